import init, { CalcError, decodeText, optionValues, payoff, today, type Cause, type Payoff } from "tfex-calc";
import "tfex-calc/element";
import type { TfexCalcConfig } from "tfex-calc/element";

await init();
await init(new URL("https://example.com/tfex-calc_bg.wasm"));

const legs = [{ symbol: "S50H27C980", quantity: 1, price: "28.0" }] as const;
export const result: Payoff = payoff({ legs, date: today() });
export const text: string = decodeText(new Uint8Array());
const market = { kind: "call", spot: 980, days: 30, rate: "2%" } as const;
export const values: Float64Array = optionValues({ ...market, strikes: [980], volatilities: Float64Array.of(0.2) });
export const causeOf = (error: unknown): Cause | undefined => (error instanceof CalcError ? error.code : undefined);
export const choicesOf = ({ figures: [first] }: CalcError): string[] => (first?.type === "list" ? first.value : []);
export const own = new CalcError({ code: "required", field: "spot", message: "spot: This is required." });

// @ts-expect-error A misspelt field.
payoff({ legs, spto: 980 });
// @ts-expect-error A missing field.
payoff({});
// @ts-expect-error Decimals come out as text.
export const breakEvens: number[] = result.breakEvens;
// @ts-expect-error An unknown choice.
optionValues({ ...market, kind: "cal", strikes: [], volatilities: [] });
// @ts-expect-error An unknown code.
export const cause: Cause = "no-such-code";

const element = document.createElement("tfex-calc");
const config: TfexCalcConfig = {
  schedules: [{ id: "own", name: "Own", product: "options", rates: { vatRate: "7%" } }],
};
element.config = config;
element.inputs = { legs };
element.theme = "dark";
// @ts-expect-error An unknown product.
element.config = { schedules: [{ id: "own", name: "Own", product: "bonds", rates: {} }] };
// @ts-expect-error An unknown theme.
element.theme = "blue";

element.addEventListener("tfex-result", ({ detail }) => detail.calculator satisfies string);
document.addEventListener("tfex-result", ({ detail }) => {
  if (detail.function === "payoff") detail.result.breakEvens satisfies readonly string[];
  // @ts-expect-error Not every result has break-evens.
  void detail.result.breakEvens;
});
