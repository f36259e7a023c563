// The types of `import "tfex-calc/element"`, which defines <tfex-calc>.

import type * as calculations from "./lib/calculations.js";

// `scripts/types` writes these names.
export type CalculatorName =
  | "payoff"
  | "finder"
  | "moneyness"
  | "option-value"
  | "expiry"
  | "learn"
  | "plan"
  | "fair-price"
  | "arbitrage"
  | "spread"
  | "adjustment"
  | "block-trade"
  | "portfolio"
  | "commission"
  | "trade"
  | "margin"
  | "contract"
  | "coin-exercise";

/** One of the host's own fee schedules. */
export interface HostSchedule {
  id: string;
  name: string;
  /** What it is for. Give this, `underlying` or both. */
  product?: "options" | "futures" | "stock-futures" | "shares";
  /** A code such as `GF10`. A schedule for an underlying comes before one for its whole product. */
  underlying?: string;
  /** The date from which it applies. */
  from?: string;
  rates: calculations.FeeRates;
}

/** The host's own figures, which become the defaults. */
export interface TfexCalcConfig {
  schedules?: ReadonlyArray<HostSchedule>;
  /** The text of a margin table, as it would be pasted. */
  marginSheet?: string;
  holidays?: ReadonlyArray<string>;
  disclaimer?: string | { th: string; en: string };
}

type Calculations = typeof calculations;

/** A result and its request. Checking `function` narrows both. */
export type TfexResult = {
  [Name in keyof Calculations]: {
    calculator: CalculatorName;
    /** The library's function that gives `result` for `request`. */
    function: Name;
    request: Parameters<Calculations[Name]>[0];
    result: ReturnType<Calculations[Name]>;
  };
}[keyof Calculations];

export type TfexResultEvent = CustomEvent<TfexResult>;

export interface TfexCalcElement extends HTMLElement {
  /** The name of a calculator, or several names. Without it, all are shown. */
  calculator: string | null;
  theme: "light" | "dark" | "auto" | null;
  /** The starting inputs, as an object or as JSON. */
  inputs: object | string | null;
  /** An object or JSON. */
  config: TfexCalcConfig | string | null;
  /** The address of `tfex-calc/element.wasm`, where that is not beside the script. */
  wasm: string | null;
  /** Goes back to the starting inputs. */
  reset(): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "tfex-calc": TfexCalcElement;
  }

  // The event bubbles, so any element, the document and the window can hear it.
  interface GlobalEventHandlersEventMap {
    "tfex-result": TfexResultEvent;
  }
}
