import init, { payoff } from "tfex-calc";
import "tfex-calc/element";
import elementWasm from "tfex-calc/element.wasm?url";
import libraryWasm from "tfex-calc/library.wasm?url";

for (const element of document.querySelectorAll("tfex-calc")) element.wasm = elementWasm;
init(libraryWasm).then(() => {
  console.log(payoff({ legs: [{ symbol: "S50H27C980", quantity: 1, price: "7.8" }] }).breakEvens[0]);
});
