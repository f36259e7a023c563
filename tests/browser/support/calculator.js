// A calculator as its reader uses it, on a page of its own or in an element.

import assert from "node:assert/strict";

import { eventually } from "./eventually.js";

/** A figure must stand whole: "560.00" is not found in "1,560.00". */
export function assertFigures(text, figures) {
  for (const figure of figures) {
    const whole = () => new RegExp(`(?<!\\d|\\d[.,])${figure.replace(/[.+]/g, "\\$&")}(?!\\d|[.,]\\d)`);
    assert.match(text, figure instanceof RegExp ? figure : whole());
  }
}

/** Runs in the browser. Opens the folds round a control, and says what kind it is. */
function reveal(control) {
  for (let fold = control.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  return control.type;
}

/** Runs in the browser. Opens the doubts, and the folds of an answer that are printed. */
function unfold(part) {
  for (const fold of part.querySelectorAll("details.printed")) fold.open = true;
  part.querySelector('.more-cautions[aria-expanded="false"]')?.click();
}

export class Calculator {
  constructor(root) {
    this.root = root;
    this.answer = root.getByRole("status");
    this.alert = root.getByRole("alert");
    this.details = root.locator(".details");
    this.cautions = root.locator(".cautions");
    this.chart = root.locator(".plot").first();
  }

  async ready() {
    // The home page has an answer only with an account.
    await this.answer.or(this.root.locator(".kept")).first().waitFor();
    return this;
  }

  field(name) {
    return this.root.locator(`[name="${name}"]`);
  }

  button(name) {
    return this.root.getByRole("button", { name });
  }

  /** Types or chooses each value, in order. */
  async type(inputs) {
    for (const [name, value] of Object.entries(inputs)) {
      const field = this.field(name);
      const kind = await field.first().evaluate(reveal);
      if (kind === "select-one") await field.selectOption(value);
      else if (kind === "radio") await this.root.locator(`label:has([name="${name}"][value="${value}"])`).click();
      else if (kind === "checkbox") await field.setChecked(value);
      else await field.fill(value);
    }
  }

  /** Replaces a field's text by way of the clipboard, which needs the `CLIPBOARD` options. */
  async paste(name, text) {
    await this.field(name).evaluate(reveal);
    await this.field(name).selectText();
    await this.field(name).evaluate((_, text) => navigator.clipboard.writeText(text), text);
    await this.field(name).press("ControlOrMeta+V");
  }

  /** Chooses a file with the button beside the field called `name`. */
  async openFile(name, content) {
    await this.field(name).evaluate(reveal);
    const chooser = this.field(name).locator("..").locator("[type=file]");
    await chooser.setInputFiles({ name: "table.txt", mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  rows(list) {
    return this.root.locator(`[data-list="${list}"] .row`);
  }

  /** Presses the list's first, or another, button that adds a row. */
  async addRow(list, which = 0) {
    const button = this.root.locator(`[data-list="${list}"] .add`).nth(which);
    await button.evaluate(reveal);
    await button.click();
  }

  async removeRow(list, index) {
    await this.rows(list).nth(index).locator(".remove").click();
  }

  async setRowCount(list, count) {
    const present = await this.rows(list).count();
    for (let rows = present; rows > count; rows--) await this.removeRow(list, rows - 1);
    for (let rows = present; rows < count; rows++) await this.addRow(list);
  }

  /** Types one of the cases in `cases.js`. */
  async enter({ rows = {}, inputs }) {
    for (const [list, count] of Object.entries(rows)) await this.setRowCount(list, count);
    await this.type(inputs);
  }

  async switchLanguage(lang) {
    await this.root.locator(`button[lang=${lang}]`).click();
    await this.speaks(lang);
  }

  /** Follows a page's tab if it is on show, and else the list of all pages. */
  async go(name) {
    const link = this.root.locator(`:is(.pages, .questions) a[href^="#/${name}?"]:not([href*="mode="]):visible`);
    if ((await link.count()) === 0) await this.root.locator(".all-pages:visible").click();
    await link.click();
  }

  /** Opens a field's row or fold, as a reader would, and returns the field. */
  async reach(name) {
    await this.field(name).waitFor({ state: "attached" });
    for (const fold of await this.root.locator(`details:has([name="${name}"])`).all()) {
      if (!(await fold.evaluate(({ open }) => open))) await fold.locator("> summary").click();
    }
    return this.field(name);
  }

  /** Opens the line of doubts, if it hides any. */
  async openDoubts() {
    await this.cautions.locator(".doubts").waitFor();
    const toggle = this.cautions.locator('.more-cautions[aria-expanded="false"]:visible');
    if ((await toggle.count()) > 0) await toggle.click();
  }

  async openFolds() {
    await this.root.locator("details").evaluateAll(async (folds) => {
      folds.forEach((fold) => (fold.open = true));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    });
  }

  /** The value of every control, by name. */
  values() {
    return this.root.locator(".work [name]").evaluateAll((controls) => {
      const counted = controls.filter((control) => control.checked || !["radio", "checkbox"].includes(control.type));
      return Object.fromEntries(counted.map((control) => [control.name, control.value]));
    });
  }

  /** Asserts that the answer, or another part, has these figures. In the details and the cautions, they may be a tap away. */
  shows(figures, part = this.answer) {
    return eventually(async () => {
      if (part === this.details || part === this.cautions) await part.evaluate(unfold);
      assertFigures(await part.innerText(), figures);
    });
  }

  /** Asserts that there is an answer, whatever it is. */
  async answers() {
    await eventually(async () => assert.ok((await this.answer.locator("dd").count()) > 0, await this.root.innerText()));
    assert.doesNotMatch(await this.root.innerText(), /NaN|undefined|Infinity|\{\d\}/);
  }

  /** Asserts that the fields hold these values. */
  holds(inputs) {
    return eventually(async () => {
      const values = await this.values();
      assert.deepEqual(Object.fromEntries(Object.keys(inputs).map((name) => [name, values[name]])), inputs);
    });
  }

  speaks(lang) {
    return eventually(async () => assert.equal(await this.root.locator(".tfex-calc").getAttribute("lang"), lang));
  }

  /** Asserts that a field is marked wrong and described by a visible message, and returns the message. */
  async faultOf(name) {
    await eventually(async () => assert.equal(await this.field(name).getAttribute("aria-invalid"), "true", name));
    const message = this.root.locator(`[id="${await this.field(name).getAttribute("aria-describedby")}"]`);
    assert.ok(await message.isVisible(), `the message for ${name} is hidden`);
    assert.match(await message.innerText(), /\p{L}/u);
    return message.innerText();
  }
}
