// A reader on a phone, whose taps are counted. Going into a field counts as typing, and opening its row or fold as a tap.

import assert from "node:assert/strict";

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, locale: "th-TH" };

export class Thumb {
  taps = 0;
  #typed = new Set();

  constructor(calculator) {
    this.calculator = calculator;
  }

  /** `target` is a button's name, or any part of the page. */
  async tap(target) {
    await (typeof target === "string" ? this.calculator.button(target) : target).tap();
    this.taps++;
  }

  /** Follows the link that has this title, in the list that is on show. */
  follow(title) {
    return this.tap(this.calculator.root.locator(".questions li > :visible", { hasText: title }).last());
  }

  async #reach(name) {
    await this.calculator.field(name).waitFor({ state: "attached" });
    for (const fold of await this.calculator.root.locator(`details:has([name="${name}"])`).all()) {
      if (!(await fold.evaluate(({ open }) => open))) await this.tap(fold.locator("> summary"));
    }
    return this.calculator.field(name);
  }

  /** Replaces each field's text with real keys. It fails on a figure that has been typed before. */
  async type(inputs) {
    for (const [name, text] of Object.entries(inputs)) {
      assert.ok(text.length < 3 || !this.#typed.has(text), `${text} is typed twice`);
      this.#typed.add(text);
      const field = await this.#reach(name);
      await field.tap();
      await field.press("ControlOrMeta+A");
      await field.page().keyboard.type(text);
    }
  }

  async paste(name, text) {
    await (await this.#reach(name)).fill(text);
    this.taps++;
  }

  /** One tap opens a select, and another chooses. */
  async choose(name, value) {
    await (await this.#reach(name)).selectOption(value);
    this.taps += 2;
  }
}
