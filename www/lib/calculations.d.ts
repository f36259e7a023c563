// Generated from the Rust types by `REGENERATE=1 cargo test --lib generated`.

/** Exact break-evens, extremes and profit of a position at expiry. */
export function payoff(request: PayoffRequest): Payoff;

/** In, at or out of the money, intrinsic and time value, and a ladder of strikes. */
export function moneyness(request: MoneynessRequest): Moneyness;

/** Commission and VAT on one order, tier by tier. */
export function commission(request: CommissionRequest): Commission;

/** The net result of opening and closing, and the price that breaks even. */
export function tradeResult(request: TradeResultRequest): TradeResult;

/** A future's fair price, with dividends. */
export function fairPrice(request: FairPriceRequest): FairPrice;

/** The fair price of every listed series of an underlying. */
export function fairPrices(request: FairPricesRequest): FairPrices;

/** A future's arbitrage bounds, the trade to make and its profit. */
export function arbitrage(request: ArbitrageRequest): Arbitrage;

/** A symbol taken apart, with its contract's terms. */
export function contract(request: ContractRequest): Contract;

/** The series and strikes listed on a date. */
export function listedSeries(request: ListedSeriesRequest): ListedSeries;

/** The day's ceiling and floor, and whether an order fits. */
export function priceLimits(request: PriceLimitsRequest): PriceLimits;

/** A holding against the position limit and the reportable level. */
export function positionLimit(request: PositionLimitRequest): PositionLimit;

/** The trimmed, plain or volume-weighted mean of the last values. */
export function finalSettlementPrice(request: FinalSettlementPriceRequest): FinalSettlementPrice;

/** The cash from an option or future held to expiry. */
export function expirySettlement(request: ExpirySettlementRequest): ExpirySettlement;

/** A stock future after a corporate action. */
export function adjustContract(request: AdjustContractRequest): AdjustedContract;

/** Several series of one stock after a corporate action. */
export function adjustContracts(request: AdjustContractsRequest): AdjustedContracts;

/** A combination order's legs, limits, fair value and result. */
export function calendarSpread(request: CalendarSpreadRequest): CalendarSpread;

/** An inter-commodity or inter-market spread, sized to near equal value. */
export function pairSpread(request: PairSpreadRequest): PairSpread;

/** The allocation of coins and cash to gold coin options at exercise. */
export function allocateExercise(request: AllocateExerciseRequest): ExerciseAllocation;

/** Black-Scholes value and Greeks. */
export function optionValue(request: OptionValueRequest): OptionValue;

/** The volatility that a price implies, and the Greeks at it. */
export function impliedVolatility(request: OptionPriceRequest): OptionValue;

/** Implied volatility and Greeks for each quote of a pasted board. */
export function optionBoard(request: OptionBoardRequest): OptionBoard;

/** A position before expiry: its profit by price and date, its Greeks and its chance of profit. */
export function outlook(request: OutlookRequest): Outlook;

/** An option's price against its lower and upper bounds. */
export function optionBounds(request: OptionBoundsRequest): OptionBounds;

/** Put-call parity against the future, with the conversion or reversal. */
export function parity(request: ParityRequest): Parity;

/** The margin of a portfolio of futures, and how an equity stands against it. */
export function margin(request: MarginRequest): Margin;

/** An estimate of the margin for short SET50 options. */
export function optionMargin(request: OptionMarginRequest): OptionMargin;

/** A future marked to market day by day, with calls and top-ups. */
export function ledger(request: LedgerRequest): Ledger;

/** A block trade's interest, closing price, margin, result and break-even. */
export function blockTrade(request: BlockTradeRequest): BlockTrade;

/** The sheets in a broker's margin table. */
export function readMarginSheet(request: TextRequest): SheetReading;

/** The futures positions in a table. */
export function readPortfolio(request: TextRequest): Portfolio;

/** The prices in a pasted list. */
export function readPrices(request: PriceListRequest): PriceList;

/** A kind of corporate action. A reverse split is a `split` into fewer shares. */
export type ActionType = "split" | "bonus" | "special-dividend" | "rights" | "ordinary-dividend";

/** One series and an action. */
export interface AdjustContractRequest {
  symbol: string;
  price: number | string;
  size?: number | string | null;
  quantity?: number | string | null;
  action: CorporateAction;
  /** Today, for a note on an expired series. */
  date?: string | null;
  holidays?: ReadonlyArray<string>;
}

/** Several series of one stock and an action. */
export interface AdjustContractsRequest {
  series: ReadonlyArray<SeriesToAdjust>;
  action: CorporateAction;
  /** Today, for a note on an expired series. */
  date?: string | null;
  holidays?: ReadonlyArray<string>;
}

/** A series after the action. */
export interface AdjustedContract {
  factor: string;
  /** False when the action adjusts nothing. */
  changed: boolean;
  oldSymbol: string;
  oldPrice: string;
  oldSize: string;
  symbol: string;
  price: string;
  size: string;
  unroundedSize: string;
  quantity: number;
  valueBefore: string;
  valueAfter: string;
  notes: Array<Note>;
}

/** Several series after the action. */
export interface AdjustedContracts {
  factor: string;
  changed: boolean;
  series: Array<AdjustedContract>;
  valueBefore: string;
  valueAfter: string;
  notes: Array<Note>;
}

/** A client's series, and what the client handed in. */
export interface AllocateExerciseRequest {
  /** The coin's price at 15:15. */
  spot: number | string;
  coins?: number | string | null;
  /** Rials paid in, without blocked margin. */
  cash?: number | string | null;
  positions: ReadonlyArray<CoinPosition>;
}

/** The rates that some series pay. */
export interface AppliedRate {
  underlying: string;
  /** The series of the sheet's row: empty for all. */
  series: string | null;
  /** The date of the sheet. Null for an overruled rate, or a sheet without one. */
  effective: string | null;
  overruled: boolean;
  rates: MarginRates;
}

/** The bounds, and the trade that the market price calls for. */
export interface Arbitrage {
  fair: FairPrice;
  contracts: number;
  multiplier: string;
  shares: string;
  /** Baht for the round trip, when worked out from the schedules. */
  shareFees: string | null;
  futuresFees: string | null;
  costPerShare: string;
  lowerBound: string;
  upperBound: string;
  action: ArbitrageAction;
  /** How far the market price is past the bound. */
  gap: string;
  profit: string;
  notes: Array<Note>;
}

/** The futures side of the trade. The shares take the other side. */
export type ArbitrageAction = "none" | "sell-futures" | "buy-futures";

/** The fields of `fairPrice`, a market price, and the cost: typed, or from the two schedules. */
export interface ArbitrageRequest {
  spot: number | string;
  date: string;
  symbol?: string | null;
  expiry?: string | null;
  rate: number | string;
  dividends?: ReadonlyArray<Dividend>;
  dividendYield?: number | string | null;
  marketPrice: number | string;
  /** The round trip of shares and futures together. */
  costPerShare?: number | string | null;
  shareSchedule?: string | FeeRates | null;
  futuresSchedule?: string | FeeRates | null;
  vatRate?: number | string | null;
  /** The contract size. The symbol's unless given. */
  multiplier?: number | string | null;
  /** 1 unless given. */
  contracts?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** How the final settlement price is averaged. `trimmed` drops the three highest and the three lowest. */
export type Averaging = "trimmed" | "mean" | "volume-weighted";

/** What the options of a batch share. Give the time as `days` or `years`. */
export interface BatchRequest {
  kind: OptionKind;
  spot: number | string;
  days?: number | string | null;
  years?: number | string | null;
  rate: number | string;
  dividendYield?: number | string | null;
}

/** A block trade's result. */
export interface BlockTrade {
  multiplier: string;
  shares: string;
  value: string;
  daysCharged: number;
  /** Before the minimum is applied. */
  accruedInterest: string;
  interestPerShare: string;
  interest: string;
  dividendPerShare: string;
  /** The future's closing price. */
  closingPrice: string;
  /** After interest and dividend, before commission. */
  gross: string;
  openingFee: Fee;
  closingFee: Fee;
  costs: string;
  net: string;
  /** The stock's price, to the satang, at which there is no loss. Null when there is none. */
  breakEven: string | null;
  /** Initial margin. Null without a rate. */
  margin: string | null;
  marginPerContract: string | null;
  /** The value over the margin. */
  leverage: string | null;
  returnOnMargin: string | null;
  notes: Array<Note>;
}

/** A block trade, opened and closed at the stock's prices. */
export interface BlockTradeRequest {
  side: Side;
  contracts: number | string;
  open: number | string;
  /** The stock's price at closing. */
  close: number | string;
  days: number | string;
  /** Yearly interest. */
  rate: number | string;
  minimumDays?: number | string | null;
  /** Baht a share. */
  minimumInterest?: number | string | null;
  /** Baht a share that went ex while the trade was open. */
  dividend?: number | string | null;
  /** The part of it that a long receives or a short owes: all unless given. */
  dividendShare?: number | string | null;
  schedule?: string | FeeRates | null;
  vatRate?: number | string | null;
  /** For the size and the margin. */
  symbol?: string | null;
  /** The symbol's, or else 1,000, unless given. */
  multiplier?: number | string | null;
  sheet?: string | PastedSheet;
  /** Baht a contract. Overrules the sheet. */
  initialMargin?: number | string | null;
  /** Today, for a note on an expired series and for rates that rise in a series' last days. */
  date?: string | null;
  holidays?: ReadonlyArray<string>;
}

/** One option on the board. */
export interface BoardQuote {
  /** As read, or the SET50 series that ends on the board's expiry. */
  symbol: string | null;
  kind: OptionKind;
  strike: string;
  expiry: string | null;
  price: string;
  priceSource: PriceSource;
  bid: string | null;
  ask: string | null;
  impliedVolatility: number | null;
  /** Why there is no implied volatility. */
  problem: CalcError | null;
  greeks: Greeks | null;
}

/** Where a price stands against its bounds. */
export type BoundsVerdict = "within" | "below-lower-bound" | "above-upper-bound";

/** What a calculation throws, as an `Error` named "CalcError". */
export interface CalcError {
  code: Cause;
  /** The path of the field, such as `legs[0].price`. */
  field: string;
  message: string;
}

/** What a combination order does, and its result. */
export interface CalendarSpread {
  near: SpreadLeg;
  far: SpreadLeg;
  /** Far minus near. */
  price: string;
  closingPrice: string;
  limits: PriceLimits | null;
  fair: FairSpread | null;
  gross: string;
  /** For both legs. */
  openingFee: Fee;
  closingFee: Fee;
  costs: string;
  net: string;
  notes: Array<Note>;
}

/** A combination order and the prices of its two series. */
export interface CalendarSpreadRequest {
  /** Such as `PTTH27M27`. */
  symbol: string;
  /** `long` buys the far series and sells the near. */
  side: Side;
  /** 1 unless given. */
  contracts?: number | string | null;
  nearPrice: number | string;
  farPrice: number | string;
  /** The closing prices. Without them, the opening ones. */
  nearClose?: number | string | null;
  farClose?: number | string | null;
  /** With `previousFarSettlement`, gives the day's limits. */
  previousSettlement?: number | string | null;
  previousFarSettlement?: number | string | null;
  /** The limit either way, where it is unknown or has changed. */
  band?: number | string | null;
  /** With `date` and `rate`, gives the fair value. */
  spot?: number | string | null;
  date?: string | null;
  rate?: number | string | null;
  /** The far series' rate. Without it, `rate`. */
  farRate?: number | string | null;
  dividends?: ReadonlyArray<Dividend>;
  dividendYield?: number | string | null;
  multiplier?: number | string | null;
  schedule?: string | FeeRates | null;
  vatRate?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** Why an input was refused. */
export type Cause = "required"
  | "unknown-field"
  | "wrong-type"
  | "unknown-choice"
  | "conflict"
  | "not-applicable"
  | "not-a-number"
  | "ambiguous-number"
  | "unexpected-percent"
  | "too-many-decimals"
  | "not-whole"
  | "zero"
  | "not-positive"
  | "negative"
  | "too-small"
  | "too-large"
  | "too-few"
  | "too-many"
  | "too-long"
  | "length-mismatch"
  | "not-a-date"
  | "ambiguous-year"
  | "date-out-of-range"
  | "before-date"
  | "too-far-ahead"
  | "out-of-order"
  | "expired"
  | "not-a-symbol"
  | "not-an-underlying"
  | "no-options"
  | "not-a-stock-future"
  | "reversed-combination"
  | "needs-series"
  | "needs-combination"
  | "needs-future"
  | "needs-option"
  | "needs-set50"
  | "months-unknown"
  | "size-unknown"
  | "rule-unknown"
  | "mixed-underlyings"
  | "mixed-expiries"
  | "same-underlying"
  | "first-tier"
  | "dividend-too-large"
  | "no-fourth-adjustment"
  | "result-out-of-range"
  | "below-lower-bound"
  | "above-upper-bound"
  | "no-time-left"
  | "not-on-sheet"
  | "levels-out-of-order"
  | "file-too-large"
  | "not-text"
  | "unclosed-quote"
  | "nothing-read"
  | "columns-unclear"
  | "not-data"
  | "unknown-name"
  | "duplicate"
  | "no-quote"
  | "not-json"
  | "damaged"
  | "newer-version"
  | "priced-in-dollars"
  | "quote-too-wide"
  | "several-expiries"
  | "several-series"
  | "column-missing"
  | "not-matched"
  | "matched-unknown"
  | "workbook-too-large"
  | "workbook-unreadable";

/** Whose rates apply, on a sheet that has both. */
export type Client = "individual" | "institution";

/** What becomes of one series. */
export interface CoinAllocation {
  kind: OptionKind;
  strike: string;
  quantity: number;
  state: MoneyState;
  /** Null for a series that is left out. */
  needs: Resource | null;
  /** Its turn for that resource, from 1. */
  turn: number | null;
  /** Coins or rials left when its turn came. */
  available: string;
  /** Contracts exercised or met. */
  settled: number;
  /** Contracts that fall short. */
  unsettled: number;
  /** Coins or rials used. */
  used: string;
  /** Coins or rials that the unsettled contracts would take. */
  shortfall: string;
  coinsReceived: number;
  cashReceived: string;
}

/** Contracts held in one series, each for one coin. */
export interface CoinPosition {
  kind: OptionKind;
  strike: number | string;
  /** Negative when short. */
  quantity: number | string;
}

/** What a column holds. Each reader takes only its own kinds. */
export type ColumnRole = "unused"
  | "date"
  | "symbol"
  | "price"
  | "volume"
  | "side"
  | "quantity"
  | "long"
  | "short"
  | "matched"
  | "status"
  | "kind"
  | "strike"
  | "last"
  | "bid"
  | "ask"
  | "call-last"
  | "call-bid"
  | "call-ask"
  | "put-last"
  | "put-bid"
  | "put-ask"
  | "position"
  | "initial"
  | "maintenance"
  | "force-close"
  | "spread-initial"
  | "spread-maintenance"
  | "spread-force-close"
  | "institution-initial"
  | "institution-maintenance"
  | "institution-force-close"
  | "institution-spread-initial"
  | "institution-spread-maintenance"
  | "institution-spread-force-close";

/** One of the two series of a combination order. */
export interface CombinationLeg {
  symbol: string;
  month: string;
  adjustments: number;
  lastTradingDay: string;
}

/** The cost of an order, tier by tier. */
export interface Commission {
  mode: TierMode;
  tiers: Array<TierCharge>;
  /** Price × multiplier × contracts, where the schedule depends on it. */
  value: string | null;
  valueRate: string;
  valueCharge: string;
  commission: string;
  vatRate: string;
  vat: string;
  total: string;
  /** Commission a contract, before VAT. */
  average: string;
  averageWithVat: string;
  /** Under whole tiers, how much less the day's earlier contracts now cost, before VAT. It is not in the total. */
  earlierSaving: string;
  notes: Array<Note>;
}

/** One order. */
export interface CommissionRequest {
  schedule: string | FeeRates;
  contracts: number | string;
  /** Contracts traded earlier in the day, which count towards the tiers. */
  alreadyTraded?: number | string | null;
  /** Required where the schedule depends on it. */
  price?: number | string | null;
  /** 1,000 under a shipped stock futures schedule and 1 under a share schedule, unless given. */
  multiplier?: number | string | null;
  /** Overrules the schedule's. */
  vatRate?: number | string | null;
}

/** A contract's terms. What is unknown is null or empty. For a combination, they are those of its near series. */
export interface Contract {
  symbol: string;
  type: ContractType;
  underlying: string;
  market: Market;
  month: string;
  kind: OptionKind | null;
  strike: string | null;
  /** How many corporate actions the series has been through. */
  adjustments: number;
  near: CombinationLeg | null;
  far: CombinationLeg | null;
  /** Baht per 1.00 of price. */
  multiplier: string | null;
  tick: string;
  tickValue: string | null;
  lastTradingDay: string;
  /** When trading stops on the last day. */
  lastTradingTime: string | null;
  /** Calendar days from the date; negative after expiry. */
  daysLeft: number | null;
  businessDaysLeft: number | null;
  dailyLimit: string | null;
  /** The limit after the first one has been reached. */
  widenedLimit: string | null;
  sessions: Array<Session>;
  /** The falls of the SET index that halt trading. */
  haltLevels: Array<string>;
  settlement: Settlement;
  finalPriceMethod: Averaging | null;
  notes: Array<Note>;
}

/** A symbol to look up. */
export interface ContractRequest {
  symbol: string;
  /** The day whose rules apply. Without it, those of the series' last month. */
  date?: string | null;
  /** Overrules the size, or gives that of an adjusted series. */
  multiplier?: number | string | null;
  /** Gives the multiplier of Gold-D, which is priced in dollars. */
  bahtPerDollar?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** What a symbol names. `spread` is a combination order. */
export type ContractType = "future" | "option" | "spread";

/** A corporate action. */
export interface CorporateAction {
  type: ActionType;
  /** Shares held, for a split, bonus or rights. */
  old?: number | string | null;
  /** What they become in a split, or the new shares that they bring in a bonus or rights. */
  new?: number | string | null;
  dividend?: number | string | null;
  /** The price of a new share in a rights issue. */
  subscription?: number | string | null;
  /** The stock's last close before the ex-date, for a special dividend or rights. */
  close?: number | string | null;
}

/** A credit for holding two underlyings on opposite sides, in a ratio. */
export interface Credit {
  first: string;
  firstContracts: number;
  second: string;
  secondContracts: number;
  credit: string;
}

/** An inter-commodity credit that applies. */
export interface CreditLine {
  rule: Credit;
  /** Whole sets in the rule's ratio. */
  sets: number;
  /** The outright margin of both legs of those sets. */
  legsMargin: Levels;
  credit: Levels;
}

/** Which comes first in a date such as `04/12/2026`. */
export type DateOrder = "day-first" | "month-first";

/** A dividend a share. */
export interface Dividend {
  exDate: string;
  amount: number | string;
  /** Its own discount rate. Without it, the series'. */
  rate?: number | string | null;
}

/** A dividend counts when its ex-date is after the valuation date and not after expiry. */
export type DividendStatus = "counted" | "already-ex" | "after-expiry";

/** A dividend and its present value. */
export interface DividendValue {
  exDate: string;
  amount: string;
  rate: string;
  /** From the valuation date to the ex-date. */
  days: number;
  status: DividendStatus;
  counts: boolean;
  /** Null once it has gone ex, or when it is over 10 years ahead. */
  pv: string | null;
}

/** The allocation, with the series in the order given. */
export interface ExerciseAllocation {
  positions: Array<CoinAllocation>;
  /** Indexes into `positions`: those that take coins in their turns, then cash, then those left out. */
  order: Array<number>;
  coinsLeft: number;
  cashLeft: string;
  coinsReceived: number;
  cashReceived: string;
  /** To settle every series in the money. */
  coinsNeeded: number;
  cashNeeded: string;
  /** How much more than was handed in that is. */
  coinsShort: number;
  cashShort: string;
  notes: Array<Note>;
}

/** What becomes of a position at expiry. */
export type ExpiryOutcome = "exercised" | "declined" | "assigned" | "worthless" | "closed";

/** The settlement of one position. Cash is positive when received. */
export interface ExpirySettlement {
  outcome: ExpiryOutcome;
  /** Null for a future. */
  state: MoneyState | null;
  /** An option's intrinsic value, or a future's move from its opening price. */
  points: string;
  multiplier: string;
  /** Before the fee. */
  value: string;
  /** The exercise fee or the commission, before any cap. */
  listedFee: Fee;
  /** What is paid, with VAT. */
  fee: string;
  cash: string;
  /** What the other side of an option receives or pays. */
  counterpartyCash: string | null;
  /** For an option with a `price`: the premium, positive when it was received. */
  premium: string | null;
  /** The cash plus that premium. The opening commission is not counted. */
  profit: string | null;
  notes: Array<Note>;
}

/** A position and the final settlement price. */
export interface ExpirySettlementRequest {
  symbol: string;
  /** Negative when short. */
  quantity: number | string;
  finalPrice: number | string;
  /** The opening price. A future needs it; for an option it gives the result after the premium. */
  price?: number | string | null;
  /** Whether the holder of an option declines to exercise. */
  decline?: boolean;
  multiplier?: number | string | null;
  /** For a future's commission. An option's holder pays the standard exercise fee without it. */
  schedule?: string | FeeRates | null;
  vatRate?: number | string | null;
}

/** A future's fair price, to 10 decimals. */
export interface FairPrice {
  expiry: string;
  days: number;
  rate: string;
  dividends: Array<DividendValue>;
  dividendPv: string;
  /** (1 + rate)^(days/365) */
  growth: string;
  fairPrice: string;
  /** The fair price less the spot. */
  basis: string;
  notes: Array<Note>;
}

/** A future, by symbol or expiry, and its underlying today. */
export interface FairPriceRequest {
  spot: number | string;
  date: string;
  symbol?: string | null;
  /** Overrules the symbol's last trading day. */
  expiry?: string | null;
  /** Yearly, compounded yearly. */
  rate: number | string;
  dividends?: ReadonlyArray<Dividend>;
  /** For an index, in place of `dividends`. */
  dividendYield?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** The fair prices of the listed series, nearest first. */
export interface FairPrices {
  series: Array<SeriesFairPrice>;
  notes: Array<Note>;
}

/** An underlying today. */
export interface FairPricesRequest {
  underlying: string;
  spot: number | string;
  date: string;
  /** For each series that has none in `rates`. */
  rate?: number | string | null;
  rates?: ReadonlyArray<SeriesRate>;
  dividends?: ReadonlyArray<Dividend>;
  dividendYield?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** The fair prices of the two series, and far minus near. */
export interface FairSpread {
  near: FairPrice;
  far: FairPrice;
  value: string;
}

/** A fee and its VAT, each rounded to the satang. */
export interface Fee {
  /** What is charged by the contract, and on the value traded. The commission is their sum. */
  tiers: Array<TierCharge>;
  valueCharge: string;
  commission: string;
  vat: string;
  total: string;
}

/** Commission a side, before VAT. */
export interface FeeRates {
  /** `marginal` unless given. */
  mode?: TierMode | null;
  /** In rising order, the first from 1. */
  tiers?: ReadonlyArray<Tier>;
  /** A share of the value traded, on top of the tiers. */
  valueRate?: number | string | null;
  /** Above this price, `perContractAbove` replaces the tiers. */
  abovePrice?: number | string | null;
  perContractAbove?: number | string | null;
  /** 7% unless given. */
  vatRate?: number | string | null;
  /** Baht an option exercised or declined: 10 unless given. */
  exerciseFee?: number | string | null;
}

/** The average, to 2 decimals. */
export interface FinalSettlementPrice {
  price: string;
  /** Of the values used, each times its volume where that counts. */
  sum: string;
  /** How many values were used, or their total volume. */
  divisor: string;
  values: Array<SettlementValue>;
}

/** The values of the last 15 minutes and the close. */
export interface FinalSettlementPriceRequest {
  method: Averaging;
  prices: ReadonlyArray<number | string>;
  /** One for each price, for `volume-weighted`. */
  volumes?: ReadonlyArray<number | string>;
}

/** Contracts held in one future. */
export interface FuturesPosition {
  symbol: string;
  /** Negative when short. */
  quantity: number | string;
  /** The price at which `equity` was marked, for the prices at which calls come. */
  price?: number | string | null;
  /** The price now. The equity moves with its change from `price`. */
  marketPrice?: number | string | null;
  multiplier?: number | string | null;
}

/** A value and how it changes. */
export interface Greeks {
  value: number;
  /** For a rise of 1 in the spot. */
  delta: number;
  /** The change in delta for a rise of 1 in the spot. */
  gamma: number;
  /** For a day passing. */
  theta: number;
  /** For a rise of one percentage point in volatility. */
  vega: number;
  /** For a rise of one percentage point in the rate. */
  rho: number;
}

/** A leg with everything filled in. */
export interface HeldLeg {
  symbol: string | null;
  kind: LegKind;
  strike: string | null;
  quantity: number;
  price: string;
  marketPrice: string;
  multiplier: string;
  expiry: string | null;
  /** Baht received; negative when paid, and 0 for a future. */
  premium: string;
}

/** Contracts held in one series. */
export interface Holding {
  symbol: string;
  quantity: number | string;
  /** Required for an option. A put's counts as negative, with or without its sign. */
  delta?: number | string | null;
}

/** The call and the put at one strike. */
export interface LadderRung {
  strike: string;
  call: MoneyState;
  callIntrinsic: string;
  put: MoneyState;
  putIntrinsic: string;
}

/** An account over several days. Each call is met in full before the next day. */
export interface Ledger {
  /** The rate and the margin of the first day. */
  rate: AppliedRate;
  margin: Levels;
  multiplier: string;
  deposit: string;
  days: Array<LedgerDay>;
  calls: number;
  topUps: string;
  /** Before commission. */
  profit: string;
  balance: string;
  notes: Array<Note>;
}

/** One day's marking. */
export interface LedgerDay {
  /** From 1. */
  day: number;
  date: string | null;
  price: string;
  change: string;
  markToMarket: string;
  /** Before any top-up. */
  balance: string;
  /** That day's margin, which may rise in a series' last days. */
  margin: Levels;
  status: MarginStatus;
  topUp: string;
  closingBalance: string;
}

/** One future and its daily settlement prices. */
export interface LedgerRequest {
  symbol: string;
  /** Negative when short. */
  quantity: number | string;
  /** The opening price. */
  price: number | string;
  /** Oldest first. */
  prices: ReadonlyArray<number | string>;
  /** One for each price, to label the days and to choose each day's rate. */
  dates?: ReadonlyArray<string>;
  /** The opening balance: the initial margin unless given. */
  deposit?: number | string | null;
  multiplier?: number | string | null;
  sheet?: string | PastedSheet;
  client?: Client | null;
  overrides?: ReadonlyArray<RateOverride>;
  /** Today, for a note on an expired series when there are no `dates`. */
  date?: string | null;
  holidays?: ReadonlyArray<string>;
}

/** A leg, by symbol or by hand. A field that is given overrules what the symbol implies. */
export interface Leg {
  symbol?: string | null;
  kind?: LegKind | null;
  strike?: number | string | null;
  /** Negative when short. */
  quantity: number | string;
  /** What it cost: the premium, or the future's price. Profit is measured from this. */
  price: number | string;
  /** What it trades at now: `price` unless given. It implies an option's volatility and a future's carry. */
  marketPrice?: number | string | null;
  multiplier?: number | string | null;
  expiry?: string | null;
  /** For a model. Without it, the volatility that the market price implies. */
  volatility?: number | string | null;
}

/** What a leg holds. */
export type LegKind = "call" | "put" | "future";

/** The three margin levels, in baht. */
export interface Levels {
  initial: string;
  maintenance: string;
  /** Null where the sheet has none. */
  forceClose: string | null;
}

/** A listed contract month. */
export interface ListedMonth {
  /** The future's symbol, with which that month's option symbols start. */
  symbol: string;
  month: string;
  lastTradingDay: string;
  daysLeft: number;
  hasOptions: boolean;
}

/** What can be traded on the date. */
export interface ListedSeries {
  futures: Array<string>;
  months: Array<ListedMonth>;
  strikes: Array<string>;
  /** A call and a put for each strike of each month that has options. */
  options: Array<string>;
  notes: Array<Note>;
}

/** An underlying and a date. */
export interface ListedSeriesRequest {
  underlying: string;
  date: string;
  /** The index, for the strikes of SET50 options. */
  spot?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** What a portfolio must have on deposit. */
export interface Margin {
  initial: string;
  maintenance: string;
  /** Null when a rate that is used has no such level. */
  forceClose: string | null;
  lines: Array<MarginLine>;
  credits: Array<CreditLine>;
  /** What the positions have made from their `price` to their `marketPrice`. */
  markToMarket: string;
  /** The equity given, plus that. Null without `equity`, like the next three. */
  equity: string | null;
  status: MarginStatus | null;
  topUp: string | null;
  /** Equity less the initial margin. */
  excess: string | null;
  /** Empty without `equity`. */
  room: Array<SeriesRoom>;
  notes: Array<Note>;
}

/** The margin of the series that share one row of the sheet. */
export interface MarginLine {
  rate: AppliedRate;
  /** Contracts, after each series is netted. */
  long: number;
  short: number;
  /** Pairs of a long and a short month. */
  spreads: number;
  /** Contracts left over. */
  outrights: number;
  spreadMargin: Levels;
  outrightMargin: Levels;
}

/** What one contract pays alone, and what a long and a short month pay as a pair. */
export interface MarginRates {
  outright: Levels;
  spread: Levels | null;
}

/** A portfolio of futures. */
export interface MarginRequest {
  positions: ReadonlyArray<FuturesPosition>;
  /** "newest" unless given: the newest shipped figure for each contract. */
  sheet?: string | PastedSheet;
  /** `individual` unless given. */
  client?: Client | null;
  overrides?: ReadonlyArray<RateOverride>;
  equity?: number | string | null;
  /** Today, for rates that rise in a series' last days. */
  date?: string | null;
  holidays?: ReadonlyArray<string>;
}

/** One scenario. */
export interface MarginScenario {
  /** The move, in scan ranges. */
  ranges: number;
  index: number;
  volatility: number;
  weight: number;
  /** Baht against the market prices, after the weight. */
  loss: number;
  /** What would really be lost, before the weight. */
  fullLoss: number;
}

/** The rates of one date. */
export interface MarginSheet {
  /** A date, or a month where no more is known. Null when the sheet does not say. */
  effective: string | null;
  rows: Array<SheetRow>;
  credits: Array<Credit>;
  sizes: Array<SeriesSize>;
}

/** Equity under maintenance is a margin call. Under the force-close level, positions can be closed that day. */
export type MarginStatus = "ok" | "margin-call" | "force-close";

/** The market that an underlying belongs to. */
export type Market = "index"
  | "stock"
  | "metal"
  | "currency"
  | "agriculture"
  | "interest-rate"
  | "energy";

/** In, at or out of the money. */
export type MoneyState = "ITM" | "ATM" | "OTM";

/** What an option's premium is made of. */
export interface Moneyness {
  kind: OptionKind;
  strike: string;
  spot: string;
  state: MoneyState;
  /** Points between spot and strike. */
  distance: string;
  intrinsic: string;
  timeValue: string | null;
  multiplier: string;
  /** Baht a contract. */
  intrinsicBaht: string;
  timeValueBaht: string | null;
  ladder: Array<LadderRung>;
  notes: Array<Note>;
}

/** An option, by symbol or by kind and strike, and the price of its underlying. */
export interface MoneynessRequest {
  symbol?: string | null;
  kind?: OptionKind | null;
  strike?: number | string | null;
  spot: number | string;
  premium?: number | string | null;
  /** The symbol's, or else 200, unless given. */
  multiplier?: number | string | null;
  /** Selects the exchange's strike step for the ladder. The newest unless given. */
  date?: string | null;
  /** Overrules the ladder's step. */
  strikeStep?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** The net position in one month. */
export interface MonthNet {
  month: string;
  net: string;
}

/** The limit on the nearest listed month. */
export interface NearestMonthLimit {
  month: string;
  limit: number;
  /** Contracts to spare in that month; negative when over the limit. */
  room: string;
}

/** A remark on a result: something odd, old, assumed or estimated. */
export interface Note {
  code: NoteCode;
  /** The path of the field that it concerns, or empty. */
  field: string;
  message: string;
}

/** What a note is about. */
export type NoteCode = "off-tick"
  | "expired"
  | "month-not-listed"
  | "not-listed-yet"
  | "not-a-business-day"
  | "holidays-unknown"
  | "holidays-provisional"
  | "osaka-holidays"
  | "months-unknown"
  | "band-unknown"
  | "tick-change-unknown"
  | "tick-assumed"
  | "strike-change-assumed"
  | "settlement-assumed"
  | "method-change-unknown"
  | "limit-change-unknown"
  | "limit-per-stock"
  | "reportable-level-old"
  | "example-schedule"
  | "schedule-mismatch"
  | "exercise-fee-capped"
  | "below-intrinsic"
  | "yield-assumed"
  | "closing-at-spot"
  | "size-rounded"
  | "rights-above-close"
  | "coin-rules"
  | "model-figures"
  | "limit-value"
  | "old-margin-rate"
  | "no-margin-rate"
  | "under-initial-margin"
  | "spread-rate-assumed"
  | "credit-order-assumed"
  | "adjusted-rate"
  | "spot-month-assumed"
  | "one-client-type"
  | "no-force-close-level"
  | "force-close-top-up"
  | "margin-estimate"
  | "several-legs-unchecked"
  | "block-trade-unchecked"
  | "decimal-commas"
  | "dates-unread"
  | "no-header"
  | "hours-change-unknown"
  | "daily-limit-assumed"
  | "unknown-underlying"
  | "no-longer-listed"
  | "terms-assumed"
  | "option-terms-assumed"
  | "symbol-overruled"
  | "dates-ambiguous"
  | "short-years"
  | "other-series"
  | "orders-counted"
  | "sheet-rows-skipped"
  | "expiries-from-symbols"
  | "clearing-rate-derived"
  | "lots-averaged"
  | "rate-per-contract"
  | "hedge-rounded"
  | "tier-mode-assumed"
  | "spot-month-undated";

/** A board, in order of expiry, kind and strike. */
export interface OptionBoard {
  quotes: Array<BoardQuote>;
  reading: Reading;
  notes: Array<Note>;
}

/** A board as text. Give the time as for `optionValue`; a row with a symbol takes its own expiry when there is a `date`, which a board of several expiries needs. */
export interface OptionBoardRequest {
  text: string;
  spot: number | string;
  years?: number | string | null;
  days?: number | string | null;
  date?: string | null;
  expiry?: string | null;
  rate: number | string;
  dividendYield?: number | string | null;
  /** One volatility for all the Greeks, as on the exchange's board. Without it, each quote's own. */
  volatility?: number | string | null;
  holidays?: ReadonlyArray<string>;
  /** What each column holds, in place of any header. */
  columns?: ReadonlyArray<ColumnRole>;
}

/** The range that an option's price must be in, whatever the volatility. */
export interface OptionBounds {
  kind: OptionKind;
  strike: string;
  years: number;
  /** The spot less the dividends that it will pay. */
  discountedSpot: string;
  discountedStrike: string;
  lowerBound: string;
  upperBound: string;
  verdict: BoundsVerdict;
  /** Points past the bound. */
  gap: string;
  multiplier: string;
  /** The gap in baht a contract, before costs. */
  gapBaht: string;
  notes: Array<Note>;
}

/** An option and its price. Give the time as for `optionValue`. */
export interface OptionBoundsRequest {
  symbol?: string | null;
  kind?: OptionKind | null;
  strike?: number | string | null;
  spot: number | string;
  price: number | string;
  years?: number | string | null;
  days?: number | string | null;
  date?: string | null;
  expiry?: string | null;
  rate: number | string;
  dividendYield?: number | string | null;
  multiplier?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** The right to buy or the right to sell. */
export type OptionKind = "call" | "put";

/** An estimate: each level is its multiple × `risk` + `buyBackCost`, and never under zero or that of `futuresAlone`. */
export interface OptionMargin {
  initial: string;
  maintenance: string;
  forceClose: string | null;
  multiples: Levels;
  /** `scenarioRisk` + `spreadCharge`. */
  risk: string;
  /** The worst weighted loss in whole baht, and at least `leastRisk`. */
  scenarioRisk: string;
  /** Pairs of a long and a short month, with options counted by delta. */
  spreadPairs: number;
  /** The clearing house's rate for one such pair. */
  spreadRate: string;
  /** The pairs at that rate, in whole baht. */
  spreadCharge: string;
  /** The margin of the position's futures without its options. Null when it has none. */
  futuresAlone: Levels | null;
  leastRisk: string;
  /** Negative when the long options are worth more. */
  buyBackCost: string;
  clearingRate: string;
  /** That of the future which the clearing rate is for. */
  ratedMultiplier: string;
  /** In index points. */
  scanRange: number;
  volatility: number;
  raisedVolatility: number;
  scenarios: Array<MarginScenario>;
  /** Null without `equity`, like `topUp`. */
  status: MarginStatus | null;
  topUp: string | null;
  notes: Array<Note>;
}

/** SET50 options, alone or with futures, at today's prices. */
export interface OptionMarginRequest {
  /** Each is valued at its `marketPrice`, or else at its `price`. */
  legs: ReadonlyArray<Leg>;
  date: string;
  spot: number | string;
  /** Without it, that of the option nearest the money. */
  volatility?: number | string | null;
  /** Without it, 18.150/16.839 of `volatility`. It is lowered by as much. */
  raisedVolatility?: number | string | null;
  rate: number | string;
  dividendYield?: number | string | null;
  /** The clearing house's rate for SET50 futures. It overrules `sheet` and `overrides`. */
  clearingRate?: number | string | null;
  /** Where the rate of SET50 futures is from: "newest" unless given. */
  sheet?: string | PastedSheet;
  overrides?: ReadonlyArray<RateOverride>;
  /** For all legs. Without it, the symbols' own, or else 200. */
  multiplier?: number | string | null;
  equity?: number | string | null;
  /** Of the legs that have no symbol. */
  expiry?: string | null;
  holidays?: ReadonlyArray<string>;
}

/** An option and its price. The other fields are those of `optionValue`. */
export interface OptionPriceRequest {
  symbol?: string | null;
  kind?: OptionKind | null;
  strike?: number | string | null;
  spot: number | string;
  price: number | string;
  years?: number | string | null;
  days?: number | string | null;
  date?: string | null;
  expiry?: string | null;
  rate: number | string;
  dividendYield?: number | string | null;
  multiplier?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** The model's figures for one option, in points. Theta is for a day; vega and rho are for a percentage point. */
export interface OptionValue {
  kind: OptionKind;
  strike: number;
  volatility: number;
  value: number;
  delta: number;
  gamma: number;
  theta: number;
  vega: number;
  rho: number;
  multiplier: number;
  /** The same figures in baht a contract. */
  baht: Greeks;
  lowerBound: number;
  upperBound: number;
  years: number;
  days: number;
  forward: number;
  discount: number;
  /** Null when no time or volatility is left. */
  d1: number | null;
  d2: number | null;
  /** N(d₁) for a call, N(−d₁) for a put. */
  n1: number | null;
  n2: number | null;
  notes: Array<Note>;
}

/** An option and a volatility. Give the time as `years`, as `days`, or as a `date` with an `expiry` or `symbol`. */
export interface OptionValueRequest {
  symbol?: string | null;
  kind?: OptionKind | null;
  strike?: number | string | null;
  spot: number | string;
  volatility: number | string;
  years?: number | string | null;
  days?: number | string | null;
  date?: string | null;
  expiry?: string | null;
  rate: number | string;
  dividendYield?: number | string | null;
  /** The symbol's, or else 200, unless given. */
  multiplier?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** An order's price, checked. */
export interface OrderCheck {
  price: string;
  verdict: OrderVerdict;
  /** The nearest allowed price at or under it, or else the lowest allowed. */
  nearestBelow: string;
  /** The nearest allowed price at or over it, or else the highest allowed. */
  nearestAbove: string;
}

/** What the exchange would make of an order's price. */
export type OrderVerdict = "ok" | "above-ceiling" | "below-floor" | "off-tick";

/** A position by the model. Break-evens, extremes and the chance of profit are those of the first expiry. */
export interface Outlook {
  legs: Array<OutlookLeg>;
  valuationDate: string;
  firstExpiry: string;
  daysToExpiry: number;
  /** Whether a leg outlives the first expiry, which makes the figures at expiry a model's. */
  mixedExpiries: boolean;
  netPremium: string;
  openingFee: Fee;
  breakEvens: Array<number>;
  /** The end is null where there is none. */
  profitRanges: Array<[number, number | null]>;
  /** Null when unlimited. */
  maxProfit: number | null;
  /** Positive for a loss. Null when unlimited. */
  maxLoss: number | null;
  /** Under a lognormal price that drifts at the rate less the yield. Null when there is no volatility to go by. */
  probabilityOfProfit: number | null;
  /** The volatility behind that chance: the request's, or that of the option nearest the money. */
  probabilityVolatility: number | null;
  /** In baht, on the valuation date and at the shifted spot. `value` is that of the options. */
  greeks: Greeks;
  /** Futures, plus options counted by delta, as position limits count them. */
  deltaContracts: number;
  atSpot: OutlookPoint;
  /** At the spot plus `spotShift`. */
  whatIf: OutlookPoint;
  /** A round step for `spotShift`, of about a thousandth of the spot. */
  spotStep: string;
  points: Array<OutlookPoint>;
  curve: Array<OutlookPoint>;
  tableDates: Array<string>;
  table: Array<OutlookRow>;
  notes: Array<Note>;
}

/** A leg on the valuation date. */
export interface OutlookLeg {
  leg: HeldLeg;
  /** Before any shift. Null for a future. */
  volatility: number | null;
  /** Whether the volatility came from the leg's price. */
  implied: boolean;
  /** In points, for one long contract. */
  greeks: Greeks;
}

/** The profit at one price, in baht after any fees. */
export interface OutlookPoint {
  price: number;
  /** If the position is closed on the valuation date. */
  profit: number;
  /** At the first expiry. */
  profitAtExpiry: number;
}

/** A position and today's market. The legs may expire on different days. */
export interface OutlookRequest {
  legs: ReadonlyArray<Leg>;
  date: string;
  spot: number | string;
  rate: number | string;
  dividendYield?: number | string | null;
  /** For every leg that gives none of its own. Without it, each leg's market price implies its volatility. */
  volatility?: number | string | null;
  /** What if: added to each leg's volatility. */
  volatilityShift?: number | string | null;
  /** What if: added to the spot. Each leg keeps the volatility or the carry that it has at `spot`. */
  spotShift?: number | string | null;
  /** What if: days after `date`, up to the first expiry. */
  daysAhead?: number | string | null;
  /** Prices to give the profit at. */
  at?: ReadonlyArray<number | string>;
  multiplier?: number | string | null;
  /** Of the legs that have no symbol. */
  expiry?: string | null;
  schedule?: string | FeeRates | null;
  futuresSchedule?: string | FeeRates | null;
  vatRate?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** The profit at one price on each of the table's dates. */
export interface OutlookRow {
  price: number;
  profits: Array<number>;
}

/** Two underlyings of one market, or of two. */
export type PairKind = "inter-commodity" | "inter-market";

/** One side of a pair. */
export interface PairLeg {
  symbol: string;
  price: number | string;
  /** The closing price. Without it, the opening one. */
  close?: number | string | null;
  /** Without it, sized to match the other side. */
  contracts?: number | string | null;
  multiplier?: number | string | null;
  schedule?: string | FeeRates | null;
}

/** A pair, sized, and its result. */
export interface PairSpread {
  kind: PairKind;
  buy: SpreadLeg;
  sell: SpreadLeg;
  /** The difference in value, as a share of the larger. */
  mismatch: string;
  gross: string;
  /** Commission and VAT to open and close that leg. */
  buyCosts: string;
  sellCosts: string;
  costs: string;
  net: string;
  notes: Array<Note>;
}

/** A future to buy and one to sell. */
export interface PairSpreadRequest {
  buy: PairLeg;
  sell: PairLeg;
  /** How far the two values may differ: 1% unless given. */
  tolerance?: number | string | null;
  vatRate?: number | string | null;
  date?: string | null;
  holidays?: ReadonlyArray<string>;
}

/** How far a call and a put are from parity, and what that is worth. */
export interface Parity {
  strike: string;
  years: number;
  discount: string;
  /** Call minus put. */
  marketDifference: string;
  /** Futures minus strike, discounted. */
  fairDifference: string;
  /** The market's difference less the fair one, in points. */
  gap: string;
  /** The fair difference less and plus the costs in points. */
  lowerBound: string;
  upperBound: string;
  /** Of each option. */
  contracts: number;
  multiplier: string;
  /** Fewer than `contracts` where a future is larger than an option, as it was until May 2014. */
  futuresContracts: number;
  futuresMultiplier: string;
  gross: string;
  optionFees: string;
  futuresFees: string;
  /** Counted in full, though it is paid only if the long option ends in the money. */
  exerciseFee: string;
  costs: string;
  action: ParityAction;
  /** After costs, in today's baht. 0 when there is no trade. */
  profit: string;
  notes: Array<Note>;
}

/** A conversion sells the call and buys the put and the future. A reversal is the opposite. */
export type ParityAction = "none" | "conversion" | "reversal";

/** A call, a put and a future of one strike and month. Give the time as for `optionValue`. */
export interface ParityRequest {
  /** Either option, for the strike and the expiry. */
  symbol?: string | null;
  strike?: number | string | null;
  callPrice: number | string;
  putPrice: number | string;
  futuresPrice: number | string;
  years?: number | string | null;
  days?: number | string | null;
  date?: string | null;
  expiry?: string | null;
  rate: number | string;
  /** Of each option: 1 unless given. It is raised to the next number that whole futures hedge. */
  contracts?: number | string | null;
  multiplier?: number | string | null;
  schedule?: string | FeeRates | null;
  futuresSchedule?: string | FeeRates | null;
  vatRate?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** A broker's sheet as text. */
export interface PastedSheet {
  text: string;
  /** Which sheet to use when the text holds several. The newest unless given. */
  effective?: string | null;
  /** What each column holds, in place of any header. */
  columns?: ReadonlyArray<ColumnRole>;
}

/** What a position earns at expiry, after any fees. */
export interface Payoff {
  legs: Array<HeldLeg>;
  expiry: string | null;
  /** Baht received; negative when paid. */
  netPremium: string;
  openingFee: Fee;
  /** For closing the futures, if they end at their opening prices. Null without futures. */
  closingFee: Fee | null;
  /** With VAT, if every long option were exercised. */
  exerciseFee: string;
  /** In rising order, with the ends of `zeroRanges`. */
  breakEvens: Array<string>;
  /** Stretches of prices at which the profit is exactly zero. The end may be "unlimited". */
  zeroRanges: Array<[string, string]>;
  /** Stretches of prices inside which there is a profit. The end may be "unlimited". */
  profitRanges: Array<[string, string]>;
  /** Baht, or "unlimited". */
  maxProfit: string;
  /** Baht, positive for a loss, or "unlimited". */
  maxLoss: string;
  /** The profit at each price of `at`. */
  points: Array<PayoffPoint>;
  atSpot: PayoffPoint | null;
  /** The profit at zero and wherever it bends. */
  kinks: Array<PayoffPoint>;
  /** Baht a point above the last kink. */
  lastSlope: string;
  /** Points to draw, with the kinks and break-evens among them. */
  curve: Array<PayoffPoint>;
  /** The profit at round prices. */
  table: Array<PayoffPoint>;
  notes: Array<Note>;
}

/** The profit at one price at expiry. */
export interface PayoffPoint {
  price: string;
  gross: string;
  fees: string;
  profit: string;
}

/** A position whose legs expire together. */
export interface PayoffRequest {
  legs: ReadonlyArray<Leg>;
  /** For all legs. Without it, the symbols' own, or else 200. */
  multiplier?: number | string | null;
  /** Without it, no commission, VAT or exercise fee is charged. */
  schedule?: string | FeeRates | null;
  /** For the futures. Without it, they pay `schedule`. */
  futuresSchedule?: string | FeeRates | null;
  vatRate?: number | string | null;
  spot?: number | string | null;
  /** Prices to give the profit at. */
  at?: ReadonlyArray<number | string>;
  /** Today, for a note on an expired series. */
  date?: string | null;
  /** Of the legs that have no symbol. */
  expiry?: string | null;
  holidays?: ReadonlyArray<string>;
}

/** The positions in a table, and what was skipped. */
export interface Portfolio {
  positions: Array<PortfolioRow>;
  reading: Reading;
}

/** A position as read, ready for `margin`. */
export interface PortfolioRow {
  symbol: string;
  quantity: number;
  price: string | null;
}

/** How a holding stands. Options are counted by delta. */
export interface PositionLimit {
  months: Array<MonthNet>;
  /** All months together. */
  net: string;
  /** The largest net, long or short, of any month or of all together. */
  largest: string;
  limit: number;
  /** A lower limit on the nearest listed month, where the contract has one and `limit` is not overruled. */
  nearestMonth: NearestMonthLimit | null;
  withinLimit: boolean;
  /** Contracts to spare; negative when over the limit. */
  room: string;
  reportableLevel: number | null;
  reportable: boolean | null;
  notes: Array<Note>;
}

/** Holdings in one underlying. */
export interface PositionLimitRequest {
  date: string;
  positions: ReadonlyArray<Holding>;
  /** Overrules the limit, or gives one that is unknown. */
  limit?: number | string | null;
  reportableLevel?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** The range that a price may trade in today. */
export interface PriceLimits {
  /** The previous settlement; for a combination, far minus near. */
  reference: string;
  /** The share that the range is of the reference, or for an option of the index. */
  dailyLimit: string | null;
  /** How far the price may move either way. */
  range: string;
  ceiling: string;
  floor: string;
  highestOrder: string;
  lowestOrder: string;
  /** After the first limit has been reached, for contracts that have a second. */
  widenedCeiling: string | null;
  widenedFloor: string | null;
  tick: string;
  order: OrderCheck | null;
  notes: Array<Note>;
}

/** A symbol and its previous settlement. */
export interface PriceLimitsRequest {
  symbol: string;
  date?: string | null;
  /** For a combination order, that of the near series. */
  previousSettlement: number | string;
  /** For a combination order. */
  previousFarSettlement?: number | string | null;
  /** For an option: the previous index close, or for a dollar option the previous exchange rate. */
  previousIndexClose?: number | string | null;
  /** An order's price to check. */
  order?: number | string | null;
  /** Overrules the contract's limit, or gives one that is unknown. */
  dailyLimit?: number | string | null;
  /** Likewise for a combination order, in price either way. */
  band?: number | string | null;
  tick?: number | string | null;
  holidays?: ReadonlyArray<string>;
}

/** The prices in a text, oldest first where they have dates. */
export interface PriceList {
  prices: Array<string>;
  /** Empty unless asked for. */
  volumes: Array<string>;
  /** Empty unless every price has one. */
  dates: Array<string>;
  /** How the dates were read. Null when it makes no difference. */
  dateOrder: DateOrder | null;
  /** The series that was read, where the table names it. */
  symbol: string | null;
  /** Every series that the table names. */
  series: Array<string>;
  reading: Reading;
}

/** Prices as text: in a row, in a column, or in a table. */
export interface PriceListRequest {
  text: string;
  /** Whether each price has a volume after it. */
  withVolumes?: boolean;
  /** Which series to read from a history of several. */
  symbol?: string | null;
  /** Settled from the dates themselves unless given. */
  dateOrder?: DateOrder | null;
  /** What each column holds, in place of any header. */
  columns?: ReadonlyArray<ColumnRole>;
}

/** Which figure stands for a quote: the last price, or else the middle of bid and ask, or else the one there is. A quote that is too wide to have a middle gives its bid, and implies nothing. */
export type PriceSource = "last" | "mid" | "bid" | "ask";

/** Today's rate for one underlying, in baht a contract. A level that is left out keeps its proportion on the sheet. */
export interface RateOverride {
  underlying: string;
  initial: number | string;
  maintenance?: number | string | null;
  forceClose?: number | string | null;
  /** The initial margin of a calendar spread's pair. */
  spreadInitial?: number | string | null;
}

/** How a table was understood. */
export interface Reading {
  /** The header cells of the columns that were used. */
  columns: Array<string>;
  /** What each column was taken to hold. A request's `columns` can correct it. */
  roles: Array<ColumnRole>;
  skipped: Array<SkippedRow>;
  notes: Array<Note>;
}

/** What a series needs to be handed in. */
export type Resource = "coins" | "cash";

/** One listed series and its fair price. */
export interface SeriesFairPrice {
  symbol: string;
  fair: FairPrice;
}

/** The interest rate of one series. */
export interface SeriesRate {
  symbol: string;
  rate?: number | string | null;
}

/** What the equity allows in one series. Prices assume that all months of its underlying move alike, and nothing else does. */
export interface SeriesRoom {
  symbol: string;
  /** Net contracts. */
  quantity: number;
  /** How many more the excess equity would carry at the outright rate. */
  moreContracts: number | null;
  /** Baht that the account gains when the underlying rises by 1. Null when a size is unknown. */
  exposure: string | null;
  /** The price now. For lots at different prices, their average. */
  price: string | null;
  /** The change in price past which the call comes. Null when no move brings it. */
  moveToCall: string | null;
  moveToForceClose: string | null;
  /** Null without a `price`, or when it would be under zero. */
  marginCallPrice: string | null;
  forceClosePrice: string | null;
}

/** The shares a contract of some adjusted series. */
export interface SeriesSize {
  underlying: string;
  series: string;
  size: string;
}

/** A series before the action. */
export interface SeriesToAdjust {
  symbol: string;
  price: number | string;
  /** Shares a contract. The symbol's unless given. */
  size?: number | string | null;
  /** Contracts held: 1 unless given. */
  quantity?: number | string | null;
}

/** A trading session, in Bangkok time. One that closes before it opens runs overnight, and counts to the next day. */
export interface Session {
  /** Empty when unknown. */
  preOpen: string;
  open: string;
  close: string;
}

/** How a contract settles at expiry. */
export type Settlement = "cash" | "delivery-or-cash" | "delivery";

/** One value, in the order given. */
export interface SettlementValue {
  price: string;
  volume: string | null;
  status: ValueUse;
}

/** The sheets in a text, and what was skipped. */
export interface SheetReading {
  /** Newest first. */
  sheets: Array<MarginSheet>;
  reading: Reading;
}

/** A row of a margin sheet. */
export interface SheetRow {
  underlying: string;
  /** Empty for all series, or like `U23X Z23X`, `M24 onwards` or `spot month`. */
  series: string;
  individual: MarginRates;
  institution: MarginRates | null;
}

/** Whether a position was bought or sold. */
export type Side = "long" | "short";

/** A row that was not used. */
export interface SkippedRow {
  /** Counted from 1. */
  line: number;
  text: string;
  reason: CalcError;
}

/** One leg of a spread, opened and closed. */
export interface SpreadLeg {
  symbol: string;
  market: Market;
  side: Side;
  contracts: number;
  multiplier: string;
  open: string;
  close: string;
  /** At the opening price. */
  value: string;
  gross: string;
}

/** A table as text, its cells separated by tabs, commas or semicolons. */
export interface TextRequest {
  text: string;
  /** What each column holds, in place of any header. */
  columns?: ReadonlyArray<ColumnRole>;
}

/** A rate that starts at a count of the day's contracts. */
export interface Tier {
  from: number | string;
  perContract: number | string;
}

/** The contracts that pay one tier's rate. */
export interface TierCharge {
  from: number;
  /** Null for the last tier. */
  to: number | null;
  contracts: number;
  perContract: string;
  amount: string;
}

/** Under `marginal` tiers each contract pays its own tier's rate. Under `whole` tiers all pay that of the tier reached. */
export type TierMode = "marginal" | "whole";

/** A trade's result, in baht. */
export interface TradeResult {
  multiplier: string;
  tick: string;
  gross: string;
  openingFee: Fee;
  closingFee: Fee;
  costs: string;
  net: string;
  /** The nearest closing price on a tick at which there is no loss. Null when there is none. */
  breakEven: string | null;
  netAtBreakEven: string | null;
  notes: Array<Note>;
}

/** A trade in options or futures. */
export interface TradeResultRequest {
  side: Side;
  contracts: number | string;
  open: number | string;
  close: number | string;
  /** For the multiplier and the tick. */
  symbol?: string | null;
  multiplier?: number | string | null;
  /** The symbol's unless given. With neither, 0.1 for a multiplier of 200 and otherwise 0.01. */
  tick?: number | string | null;
  /** Without it, trading is free. */
  schedule?: string | FeeRates | null;
  vatRate?: number | string | null;
  /** Whether both sides fall on one day, and so count towards the same tiers. */
  sameDay?: boolean;
  date?: string | null;
  holidays?: ReadonlyArray<string>;
}

/** Whether a value counted. */
export type ValueUse = "used" | "dropped-high" | "dropped-low";
