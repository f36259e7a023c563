import init, { payoff } from "tfex-calc";

await init();
const { breakEvens } = payoff({
  legs: [
    { symbol: "S50H27C980", quantity: 1, price: "28.0" },
    { symbol: "S50H27C1000", quantity: -1, price: "20.2" },
  ],
});
console.log(breakEvens[0]);
