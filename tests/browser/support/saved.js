// The list of saved calculations, under a calculator.

import assert from "node:assert/strict";

import { eventually } from "./eventually.js";

export class SavedList {
  constructor(calculator) {
    this.calculator = calculator;
    this.root = calculator.root.locator(".saved-calculations");
  }

  async #item(name) {
    await this.root.evaluate((fold) => (fold.open = true));
    return this.root.getByRole("listitem").filter({ has: this.root.page().getByText(name, { exact: true }) });
  }

  async save(name) {
    await this.calculator.type({ "saved:name": name });
    await this.calculator.field("saved:name").press("Enter");
  }

  async open(name) {
    await (await this.#item(name)).getByRole("button").first().click();
  }

  async remove(name) {
    await (await this.#item(name)).locator(".remove").click();
  }

  async import(content) {
    await this.root.evaluate((fold) => (fold.open = true));
    const file = { name: "saved.json", mimeType: "application/json", buffer: Buffer.from(content) };
    await this.root.locator("[type=file]").setInputFiles(file);
  }

  async lists(names) {
    await this.root.waitFor();
    await eventually(async () => assert.deepEqual(await this.root.locator("li .link").allTextContents(), names));
  }

  says(pattern) {
    return this.calculator.shows([pattern], this.root.locator("[aria-live]"));
  }
}
