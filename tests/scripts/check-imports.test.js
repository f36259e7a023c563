import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test } from "node:test";

/** A project with no circle, in which `shop/order.rs` takes from `price.rs`. */
const PROJECT = {
  "src/lib.rs": "mod price; mod shop; pub use shop::Order;",
  "src/price.rs": "pub struct Price;",
  "src/shop/mod.rs": "mod order; pub use order::{Order, order}; pub struct Shop;",
  "src/shop/order.rs": "use super::Shop; use crate::price::Price; pub struct Order; pub fn order() {}",
  "www/a.js": 'import "./b.js";',
  "www/b.js": "",
  "scripts/c.js": "",
};

/** Checks the project with more text at the end of some files. */
function check(additions) {
  const cwd = mkdtempSync(join(tmpdir(), "imports-"));
  for (const file of Object.keys({ ...PROJECT, ...additions })) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), `${PROJECT[file] ?? ""}\n${additions[file] ?? ""}`);
  }
  const { status, stdout, stderr } = spawnSync("node", [resolve("scripts/imports/main.js")], { cwd, encoding: "utf8" });
  rmSync(cwd, { recursive: true });
  assert.equal(stderr, "");
  return { status, steps: stdout.match(/\S+ -> \S+/g) ?? [] };
}

for (const code of [
  "use crate::Order;",
  "use crate::{shop::{Order as Bought}};",
  "use crate::shop::{self as store}; fn f() { store::order(); }",
  "fn f() -> Vec<super::shop::Order> { Vec::new() }",
  "fn f() { html! { <crate::Order /> } }",
  "macro_rules! m { () => { $crate::shop::order() } }",
  "mod inner { use super::super::Order; }",
]) {
  test(`a circle is found through ${code}`, () => {
    const steps = ["src/price.rs -> src/shop/order.rs", "src/shop/order.rs -> src/price.rs"];
    assert.deepEqual(check({ "src/price.rs": code }), { status: 1, steps });
  });
}

test("a mod.rs whose own code uses what it re-exports is in the circle", () => {
  const steps = ["src/shop/mod.rs -> src/shop/order.rs", "src/shop/order.rs -> src/shop/mod.rs"];
  assert.deepEqual(check({ "src/shop/mod.rs": "fn f(_: Order) {}" }), { status: 1, steps });
});

test("a circle of three scripts is found", () => {
  const additions = { "www/b.js": 'export * from "../scripts/c.js";', "scripts/c.js": 'await import("../www/a.js");' };
  const steps = ["scripts/c.js -> www/a.js", "www/a.js -> www/b.js", "www/b.js -> scripts/c.js"];
  assert.deepEqual(check(additions), { status: 1, steps });
});

test("tests, comments, strings and re-exports make no circle", () => {
  const additions = {
    "src/price.rs": `
      /// See [crate::Order].
      const NAME: &str = "crate::Order";
      #[cfg(test)] mod tests { use crate::Order; }
      #[cfg(test)] mod more_tests;
      #[test] #[ignore] fn f() { crate::shop::order(); }`,
    "src/price/more_tests.rs": "use crate::Order;",
    "www/b.js": '/** @type {import("./a.js").A} */',
  };
  assert.deepEqual(check(additions), { status: 0, steps: [] });
});
