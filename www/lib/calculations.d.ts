// Generated from the Rust types by `scripts/types`.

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

/** An account's positions, profit, equity, margin and risk, from its deposits and trades. */
export function accountSummary(request: AccountSummaryRequest): AccountSummary;

/** An account after moves of its prices and its margin, and the moves that bring a call, with their chance. */
export function stressAccount(request: StressAccountRequest): AccountStress;

/** The deposit that meets a margin call, the fewest contracts to close instead, and the deadline. */
export function meetCall(request: AccountSummaryRequest): CallRemedies;

/** An account's closed trades, with their wins, losses, drawdown and fees, by month, underlying, side and day. */
export function tradingResults(request: AccountSummaryRequest): TradingResults;

/** The most futures that fit a stop, a limit on the loss and the margin. */
export function positionSize(request: PositionSizeRequest): PositionSize;

/** The futures that offset a portfolio of shares, beside no hedge and puts. */
export function hedge(request: HedgeRequest): Hedge;

/** The best combination of each option strategy for a view of SET50. */
export function findStrategies(request: FindStrategiesRequest): FoundStrategies;

/** The trades in a journal, a deal list, a list of positions or a statement. */
export function readTrades(request: TradesRequest): TradeList;

/** The sheets in a broker's margin table. */
export function readMarginSheet(request: TextRequest): SheetReading;

/** The futures positions in a table. */
export function readPortfolio(request: TextRequest): Portfolio;

/** The prices in a pasted list. */
export function readPrices(request: PriceListRequest): PriceList;

/**
 * An account once a call has been met.
 */
export interface AccountAfter {
  /**
   * In baht.
   */
  equity: string;
  /**
   * The equity less the initial margin.
   */
  excess: string;
  /**
   * Of what is still open.
   */
  margin: Levels;
}

/**
 * The fees for a product, an underlying, or both. With neither it is for everything else.
 */
export interface AccountSchedule {
  /**
   * The product that it is for.
   */
  product?: Product | null;
  /**
   * The commission to charge.
   */
  rates: string | FeeRates;
  /**
   * The underlying that it is for, which comes before a schedule for a whole product.
   */
  underlying?: string | null;
}

/**
 * An account after a scenario, and how far today's is from a call. Sums are in baht.
 */
export interface AccountStress {
  /**
   * The trading days that each chance is for.
   */
  days: number;
  /**
   * After the changes.
   */
  equity: string;
  /**
   * Before the changes.
   */
  equityNow: string;
  /**
   * In the order of their first positions.
   */
  groups: GroupRisk[];
  /**
   * After the changes, with the options valued again, and times the margin factor.
   */
  margin: Levels;
  /**
   * How many times today's margin today's equity can bear. null when no margin is needed.
   */
  marginFactorAtCall: string | null;
  /**
   * Before the changes and the factor.
   */
  marginNow: Levels;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * What the changes would make, with the options' value. null when an option that moves cannot be valued.
   */
  profit: string | null;
  /**
   * How that equity stands against that margin.
   */
  status: MarginStatus;
  /**
   * How the account stands today.
   */
  statusNow: MarginStatus;
  /**
   * The deposit that would be called for.
   */
  topUp: string;
}

/**
 * An account's positions, profit, equity, margin and risk. Sums are in baht.
 */
export interface AccountSummary {
  /**
   * Those of them whose series has been adjusted since.
   */
  adjusted: AdjustedPosition[];
  /**
   * The part of it that is adjustments.
   */
  adjustments: string;
  /**
   * In order of month.
   */
  byMonth: MonthResult[];
  /**
   * Every series traded, in the order of their first trades.
   */
  bySeries: SeriesResult[];
  /**
   * What every series has made since the end of `previousDate`, before fees. null when a price is unknown.
   */
  dayProfit: string | null;
  /**
   * Deposits less withdrawals, with the adjustments.
   */
  deposits: string;
  /**
   * `deposits` + `realisedProfit` + `futuresOpenProfit` + `premiums` − `fees`
   */
  equity: string;
  /**
   * The request's `statedEquity` less `equity`.
   */
  equityGap: string | null;
  /**
   * The equity less the initial margin.
   */
  excess: string | null;
  /**
   * For the SET50, sector and stock positions together, when the margin is known.
   */
  extremeDays: ExtremeDay[];
  /**
   * With VAT.
   */
  fees: string;
  /**
   * What each of the request's trades paid, with VAT: 0 for one that is dated later.
   */
  fillFees: string[];
  /**
   * The working of the margin for the futures that stand alone.
   */
  futuresMargin: Margin | null;
  /**
   * The part of it that is on futures.
   */
  futuresOpenProfit: string;
  /**
   * What could explain that, the likeliest first.
   */
  gapCauses: GapCause[];
  /**
   * `equity` + `optionsValue`, before the fees of closing.
   */
  liquidationValue: string;
  /**
   * For everything together. It is null, and never too low, when a part of it is unknown.
   */
  margin: Levels | null;
  /**
   * Why the margin is unknown, such as a contract without a rate.
   */
  marginProblem: CalcError | null;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * On open futures and options.
   */
  openProfit: string;
  /**
   * The working of the margin for SET50 options, with the SET50 futures.
   */
  optionMargin: OptionMargin | null;
  /**
   * What closing the options would bring; negative when it costs.
   */
  optionsValue: string;
  /**
   * In the order of their first trades.
   */
  positions: OpenPosition[];
  /**
   * Premiums received less paid, for the open options.
   */
  premiums: string;
  /**
   * The day that it is measured from, when it is known.
   */
  previousDate: string | null;
  /**
   * On closed and settled contracts, before fees.
   */
  realisedProfit: string;
  /**
   * For each underlying, when the margin is known.
   */
  risks: UnderlyingRisk[];
  /**
   * The positions that were held to their last day.
   */
  settled: SettledPosition[];
  /**
   * The credits between those SET50 futures and the other futures, which come off the sum of the two margins.
   */
  sharedCredits: CreditLine[];
  /**
   * How the equity stands against the margin.
   */
  status: MarginStatus | null;
  /**
   * The deposit that a call asks for.
   */
  topUp: string | null;
  /**
   * The same, and never under zero. A broker may also hold back open profit.
   */
  withdrawable: string | null;
}

/**
 * An account's deposits and trades, in order, and the market now.
 */
export interface AccountSummaryRequest {
  /**
   * Whose column of the sheet applies. An individual's unless given.
   */
  client?: Client | null;
  /**
   * The day to calculate for.
   */
  date: string;
  /**
   * The money that the account started with.
   */
  deposit?: number | string | null;
  /**
   * The index's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * The trades, oldest first.
   */
  fills?: ReadonlyArray<Fill>;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * `fifo` unless given.
   */
  method?: CostMethod | null;
  /**
   * Today's rates for some underlyings, in place of the sheet's.
   */
  overrides?: ReadonlyArray<RateOverride>;
  /**
   * The day of each `previousPrice`. The business day before `date` unless given.
   */
  previousDate?: string | null;
  /**
   * A position without a price is valued at its last trade's, with a note.
   */
  prices?: ReadonlyArray<SeriesPrice>;
  /**
   * The interest rate, as a fraction a year. Zero unless given, with a note.
   */
  rate?: number | string | null;
  /**
   * A trade that has no fee and no schedule is free, with a note.
   */
  schedules?: ReadonlyArray<AccountSchedule>;
  /**
   * The margin rates to use.
   */
  sheet?: string | PastedSheet;
  /**
   * The SET50 index now, for the margin of its options.
   */
  spot?: number | string | null;
  /**
   * The equity that the broker shows, to hold against the one that is worked out.
   */
  statedEquity?: number | string | null;
  /**
   * Later deposits and withdrawals.
   */
  transfers?: ReadonlyArray<Transfer>;
  /**
   * For that margin, and for every option. Each one's price implies its own unless this is given.
   */
  volatility?: number | string | null;
}

/**
 * A kind of corporate action. A reverse split is a `split` into fewer shares.
 */
export type ActionType = "split" | "bonus" | "special-dividend" | "rights" | "ordinary-dividend";

/**
 * One series and an action.
 */
export interface AdjustContractRequest {
  /**
   * What the company does.
   */
  action: CorporateAction;
  /**
   * Today, for a note on an expired series.
   */
  date?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * The contract's price before the action.
   */
  price: number | string;
  /**
   * Contracts held; negative when short.
   */
  quantity?: number | string | null;
  /**
   * Shares a contract before the action. The symbol's unless given.
   */
  size?: number | string | null;
  /**
   * The series, which gives its contract's terms.
   */
  symbol: string;
}

/**
 * Several series of one stock and an action.
 */
export interface AdjustContractsRequest {
  /**
   * What the company does.
   */
  action: CorporateAction;
  /**
   * Today, for a note on an expired series.
   */
  date?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * The series to adjust, all of one stock.
   */
  series: ReadonlyArray<SeriesToAdjust>;
}

/**
 * A series after the action.
 */
export interface AdjustedContract {
  /**
   * False when the action adjusts nothing.
   */
  changed: boolean;
  /**
   * What the price is multiplied by, and the size divided by.
   */
  factor: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Its price before the action.
   */
  oldPrice: string;
  /**
   * Its shares a contract before the action.
   */
  oldSize: string;
  /**
   * The series before the action.
   */
  oldSymbol: string;
  /**
   * Its price after the action.
   */
  price: string;
  /**
   * Contracts held; negative when short.
   */
  quantity: number;
  /**
   * Its shares a contract after the action.
   */
  size: string;
  /**
   * The series after the action.
   */
  symbol: string;
  /**
   * The size before it is rounded to whole shares.
   */
  unroundedSize: string;
  /**
   * The position's value in baht after it.
   */
  valueAfter: string;
  /**
   * The position's value in baht before the action.
   */
  valueBefore: string;
}

/**
 * Several series after the action.
 */
export interface AdjustedContracts {
  /**
   * Whether the action changes the contracts at all.
   */
  changed: boolean;
  /**
   * What the price is multiplied by, and the size divided by.
   */
  factor: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * In the request's order.
   */
  series: AdjustedContract[];
  /**
   * The position's value in baht after it.
   */
  valueAfter: string;
  /**
   * The position's value in baht before the action.
   */
  valueBefore: string;
}

/**
 * An open position whose series has been adjusted. To convert it, close it at `price` and open `becomes` at `newPrice`,
 * with no fee. That makes no profit.
 */
export interface AdjustedPosition {
  /**
   * The series that they are now. null, like the next, until the account has a trade in it that gives its size.
   */
  becomes: string | null;
  /**
   * The cost × the old size ÷ the new one.
   */
  newPrice: string | null;
  /**
   * What they cost.
   */
  price: string;
  /**
   * Contracts held, before and after; negative when short.
   */
  quantity: number;
  /**
   * The series as it was traded.
   */
  symbol: string;
}

/**
 * A client's series, and what the client handed in.
 */
export interface AllocateExerciseRequest {
  /**
   * Rials paid in, without blocked margin.
   */
  cash?: number | string | null;
  /**
   * The coins handed in.
   */
  coins?: number | string | null;
  /**
   * The series held at exercise.
   */
  positions: ReadonlyArray<CoinPosition>;
  /**
   * The coin's price at 15:15.
   */
  spot: number | string;
}

/**
 * The answer to a question, which it names by its `column` and `cell`.
 */
export interface Answer {
  /**
   * As the question has it.
   */
  cell?: string | null;
  /**
   * One of the question's choices.
   */
  choice: Choice;
  /**
   * As the question has it.
   */
  column: string;
}

/**
 * A question that the request's answers settled.
 */
export interface AnsweredQuestion {
  /**
   * What it was answered with.
   */
  choice: Choice;
  /**
   * What would have been asked.
   */
  question: Question;
}

/**
 * The rates that some series pay.
 */
export interface AppliedRate {
  /**
   * The date of the sheet. null for an overruled rate, or a sheet without one.
   */
  effective: string | null;
  /**
   * Whether it came from the request's overrides.
   */
  overruled: boolean;
  /**
   * The levels for one contract and for one spread.
   */
  rates: MarginRates;
  /**
   * The series of the sheet's row: empty for all.
   */
  series: string | null;
  /**
   * What the contract is on.
   */
  underlying: string;
}

/**
 * The bounds, and the trade that the market price calls for.
 */
export interface Arbitrage {
  /**
   * The trade to make.
   */
  action: ArbitrageAction;
  /**
   * The number of contracts.
   */
  contracts: number;
  /**
   * The cost of the whole trade, in baht a share.
   */
  costPerShare: string;
  /**
   * The fair price, with its working.
   */
  fair: FairPrice;
  /**
   * Commission and VAT on the futures.
   */
  futuresFees: string | null;
  /**
   * How far the market price is past the bound.
   */
  gap: string;
  /**
   * The least price that leaves no arbitrage.
   */
  lowerBound: string;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * In baht after costs, and zero within the bounds.
   */
  profit: string;
  /**
   * Baht for the round trip, when worked out from the schedules.
   */
  shareFees: string | null;
  /**
   * The number of shares that the contracts stand for.
   */
  shares: string;
  /**
   * The tax on the dividends, in baht a share at expiry. It raises the upper bound, since a short seller owes them in full.
   */
  taxPerShare: string;
  /**
   * The greatest price that leaves no arbitrage.
   */
  upperBound: string;
}

/**
 * The futures side of the trade. The shares take the other side.
 */
export type ArbitrageAction = "none" | "sell-futures" | "buy-futures";

/**
 * The fields of `fairPrice`, a market price, and the cost: typed, or from the two schedules.
 */
export interface ArbitrageRequest {
  /**
   * 1 unless given.
   */
  contracts?: number | string | null;
  /**
   * The round trip of shares and futures together.
   */
  costPerShare?: number | string | null;
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date: string;
  /**
   * The share of a dividend that is withheld from whoever holds the shares: 10% for an individual. None unless given.
   */
  dividendTax?: number | string | null;
  /**
   * The underlying's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * Dividends that are expected.
   */
  dividends?: ReadonlyArray<Dividend>;
  /**
   * The last trading day. The symbol's unless given.
   */
  expiry?: string | null;
  /**
   * The commission on the futures.
   */
  futuresSchedule?: string | FeeRates | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * The future's price now.
   */
  marketPrice: number | string;
  /**
   * The contract size. The symbol's unless given.
   */
  multiplier?: number | string | null;
  /**
   * The interest rate, as a fraction a year.
   */
  rate: number | string;
  /**
   * The commission on the shares.
   */
  shareSchedule?: string | FeeRates | null;
  /**
   * The underlying's price now.
   */
  spot: number | string;
  /**
   * The series, which gives its contract's terms.
   */
  symbol?: string | null;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
}

/**
 * How the final settlement price is averaged. `trimmed` drops the three highest and the three lowest.
 */
export type Averaging = "trimmed" | "mean" | "volume-weighted";

/**
 * What the options of a batch share. Give the time as `days` or `years`.
 */
export interface BatchRequest {
  /**
   * Calendar days to expiry.
   */
  days?: number | string | null;
  /**
   * The underlying's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * Call or put, for every option of the batch.
   */
  kind: OptionKind;
  /**
   * The interest rate, as a fraction a year.
   */
  rate: number | string;
  /**
   * The underlying's price now.
   */
  spot: number | string;
  /**
   * The time to expiry, in years of 365 days.
   */
  years?: number | string | null;
}

/**
 * A block trade's result.
 */
export interface BlockTrade {
  /**
   * Before the minimum is applied.
   */
  accruedInterest: string;
  /**
   * The stock's price, to the satang, at which there is no loss. null when there is none.
   */
  breakEven: string | null;
  /**
   * Commission and VAT to close.
   */
  closingFee: Fee;
  /**
   * The future's closing price.
   */
  closingPrice: string;
  /**
   * All commission and VAT, in baht.
   */
  costs: string;
  /**
   * The days held, or the minimum if that is more.
   */
  daysCharged: number;
  /**
   * The part of the dividend that goes into the closing price.
   */
  dividendPerShare: string;
  /**
   * After interest and dividend, before commission.
   */
  gross: string;
  /**
   * On all the shares, in baht.
   */
  interest: string;
  /**
   * In baht.
   */
  interestPerShare: string;
  /**
   * The value over the margin.
   */
  leverage: string | null;
  /**
   * Initial margin. null without a rate.
   */
  margin: string | null;
  /**
   * The initial margin of one contract, where it is known.
   */
  marginPerContract: string | null;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * The result in baht after costs.
   */
  net: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Commission and VAT to open.
   */
  openingFee: Fee;
  /**
   * The net result as a fraction of the margin.
   */
  returnOnMargin: string | null;
  /**
   * The number of shares that the contracts stand for.
   */
  shares: string;
  /**
   * The position's value in baht at opening.
   */
  value: string;
}

/**
 * A block trade, opened and closed at the stock's prices.
 */
export interface BlockTradeRequest {
  /**
   * The stock's price at closing.
   */
  close: number | string;
  /**
   * The number of contracts.
   */
  contracts: number | string;
  /**
   * Today, for a note on an expired series and for rates that rise in a series' last days.
   */
  date?: string | null;
  /**
   * Calendar days held.
   */
  days: number | string;
  /**
   * Baht a share that went ex while the trade was open.
   */
  dividend?: number | string | null;
  /**
   * The part of it that a long receives or a short owes: all unless given.
   */
  dividendShare?: number | string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Baht a contract. Overrules the sheet.
   */
  initialMargin?: number | string | null;
  /**
   * The fewest days of interest that the broker charges.
   */
  minimumDays?: number | string | null;
  /**
   * Baht a share.
   */
  minimumInterest?: number | string | null;
  /**
   * The symbol's, or else 1,000, unless given.
   */
  multiplier?: number | string | null;
  /**
   * The stock's price at opening.
   */
  open: number | string;
  /**
   * Yearly interest.
   */
  rate: number | string;
  /**
   * The commission to charge.
   */
  schedule?: string | FeeRates | null;
  /**
   * The margin rates to use.
   */
  sheet?: string | PastedSheet;
  /**
   * Whether the position was opened by buying or by selling.
   */
  side: Side;
  /**
   * For the size and the margin.
   */
  symbol?: string | null;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
}

/**
 * One option on the board.
 */
export interface BoardQuote {
  /**
   * The best offer.
   */
  ask: string | null;
  /**
   * The best bid.
   */
  bid: string | null;
  /**
   * The last trading day.
   */
  expiry: string | null;
  /**
   * The option's value and Greeks, in points.
   */
  greeks: Greeks | null;
  /**
   * null when no volatility gives the price.
   */
  impliedVolatility: number | null;
  /**
   * Call or put.
   */
  kind: OptionKind;
  /**
   * The price that the model is solved for.
   */
  price: string;
  /**
   * Which of the row's prices that is.
   */
  priceSource: PriceSource;
  /**
   * Why there is no implied volatility.
   */
  problem: CalcError | null;
  /**
   * The exercise price.
   */
  strike: string;
  /**
   * As read, or the SET50 series that ends on the board's expiry.
   */
  symbol: string | null;
}

/**
 * Where a price stands against its bounds.
 */
export type BoundsVerdict = "within" | "below-lower-bound" | "above-upper-bound";

/**
 * What a calculation throws, as an `Error` named "CalcError".
 */
export interface CalcError {
  code: Cause;
  /**
   * The path of the field, such as `legs[0].price`.
   */
  field: string;
  /**
   * The numbers, dates and names that the message mentions, in its order.
   */
  figures: ReadonlyArray<Figure>;
  message: string;
  /**
   * What to ask the reader, when the code is `needs-answer`.
   */
  question?: Question | null;
}

/**
 * What a combination order does, and its result.
 */
export interface CalendarSpread {
  /**
   * Commission and VAT to close.
   */
  closingFee: Fee;
  /**
   * The far close less the near close.
   */
  closingPrice: string;
  /**
   * All commission and VAT, in baht.
   */
  costs: string;
  /**
   * The fair value, when the spot was given.
   */
  fair: FairSpread | null;
  /**
   * The leg in the later month.
   */
  far: SpreadLeg;
  /**
   * The result in baht before costs.
   */
  gross: string;
  /**
   * The day's limits, when the previous settlements were given.
   */
  limits: PriceLimits | null;
  /**
   * The leg in the nearer month.
   */
  near: SpreadLeg;
  /**
   * The result in baht after costs.
   */
  net: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * For both legs.
   */
  openingFee: Fee;
  /**
   * Far minus near.
   */
  price: string;
}

/**
 * A combination order and the prices of its two series.
 */
export interface CalendarSpreadRequest {
  /**
   * The limit either way, where it is unknown or has changed.
   */
  band?: number | string | null;
  /**
   * 1 unless given.
   */
  contracts?: number | string | null;
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date?: string | null;
  /**
   * The underlying's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * Dividends that are expected.
   */
  dividends?: ReadonlyArray<Dividend>;
  /**
   * The far series' closing price. Its opening price unless given.
   */
  farClose?: number | string | null;
  /**
   * The far series' opening price.
   */
  farPrice: number | string;
  /**
   * The far series' rate. Without it, `rate`.
   */
  farRate?: number | string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Baht for each point of price. The symbol's unless given.
   */
  multiplier?: number | string | null;
  /**
   * The closing prices. Without them, the opening ones.
   */
  nearClose?: number | string | null;
  /**
   * The near series' opening price.
   */
  nearPrice: number | string;
  /**
   * The far series' last daily settlement price.
   */
  previousFarSettlement?: number | string | null;
  /**
   * With `previousFarSettlement`, gives the day's limits.
   */
  previousSettlement?: number | string | null;
  /**
   * The interest rate, as a fraction a year.
   */
  rate?: number | string | null;
  /**
   * The commission to charge.
   */
  schedule?: string | FeeRates | null;
  /**
   * `long` buys the far series and sells the near.
   */
  side: Side;
  /**
   * With `date` and `rate`, gives the fair value.
   */
  spot?: number | string | null;
  /**
   * Such as `PTTH27M27`.
   */
  symbol: string;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
}

/**
 * The count behind a chance of a call. A span is a run of trading days, and one starts on every day.
 */
export interface CallCount {
  /**
   * The counted step at or under the fall that brings the call.
   */
  fallStep: string | null;
  /**
   * The spans in which a close fell further than that.
   */
  falls: number;
  /**
   * The first day that was counted.
   */
  from: string;
  /**
   * The counted step at or under the rise that brings the call.
   */
  riseStep: string | null;
  /**
   * The spans in which a close rose further than that.
   */
  rises: number;
  /**
   * All the spans in those years.
   */
  spans: number;
  /**
   * The last.
   */
  to: string;
}

/**
 * The ways to meet a call. Without a call, the deposit and the contracts are 0. Sums are in baht.
 */
export interface CallRemedies {
  /**
   * The account after closing them. null when there are none.
   */
  afterClosing: AccountAfter | null;
  /**
   * The account after that deposit. null without a call.
   */
  afterDeposit: AccountAfter | null;
  /**
   * Which they are, in the order of the positions.
   */
  close: ClosingTrade[];
  /**
   * The fewest contracts to close instead. null when closing everything is not enough.
   */
  contracts: number | null;
  /**
   * The next business day. null without a call. Under the force-close level, the broker need not wait for it.
   */
  deadline: string | null;
  /**
   * The time on that day.
   */
  deadlineTime: string | null;
  /**
   * What brings the equity back to the initial margin.
   */
  deposit: string;
  /**
   * Its equity now.
   */
  equity: string;
  /**
   * What closing them costs, with VAT.
   */
  fees: string;
  /**
   * Its margin now.
   */
  margin: Levels;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * What the options among them bring when sold, less what they cost to buy back.
   */
  premiums: string;
  /**
   * How the account stands now.
   */
  status: MarginStatus;
}

/**
 * Why an input was refused. Each variant's documentation is its message, with `{0}` where a figure or a name goes.
 */
export type Cause =
  | "required"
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
  | "workbook-unreadable"
  | "needs-final-price"
  | "not-below-entry"
  | "not-above-entry"
  | "after-expiry"
  | "no-bid-or-offer"
  | "not-a-time"
  | "needs-answer"
  | "column-not-found"
  | "listed-elsewhere"
  | "needs-price";

/**
 * One answer to a question.
 */
export type Choice =
  | "used"
  | "unused"
  | "buy"
  | "sell"
  | "open"
  | "close"
  | "matched"
  | "not-matched"
  | "symbol"
  | "quantity"
  | "unmatched"
  | "price"
  | "exit-price"
  | "last"
  | "charge"
  | "fee"
  | "date"
  | "day-first"
  | "month-first";

/**
 * Whose rates apply, on a sheet that has both.
 */
export type Client = "individual" | "institution";

/**
 * A position in one series, from its opening until nothing was left. Sums are in baht.
 */
export interface ClosedTrade {
  /**
   * The date of its last trade, or of its settlement.
   */
  closed: string | null;
  /**
   * All the contracts that were opened, and so closed.
   */
  contracts: number;
  /**
   * The average price of opening.
   */
  entryPrice: string;
  /**
   * The average price of closing.
   */
  exitPrice: string;
  /**
   * Of its own contracts, with VAT.
   */
  fees: string;
  /**
   * The profit less the fees.
   */
  net: string;
  /**
   * The date of its first trade.
   */
  opened: string | null;
  /**
   * Before fees.
   */
  profit: string;
  /**
   * The sum of `net` over this trade and those that closed before it.
   */
  runningNet: string;
  /**
   * Whether it began with a purchase or a sale.
   */
  side: Side;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * An order that closes some of a position.
 */
export interface ClosingTrade {
  /**
   * With VAT.
   */
  fee: string;
  /**
   * The price now.
   */
  price: string;
  /**
   * Contracts to buy; negative to sell.
   */
  quantity: number;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * What becomes of one series.
 */
export interface CoinAllocation {
  /**
   * Coins or rials left when its turn came.
   */
  available: string;
  /**
   * Rials that the settled contracts bring.
   */
  cashReceived: string;
  /**
   * Coins that the settled contracts bring.
   */
  coinsReceived: number;
  /**
   * Call or put.
   */
  kind: OptionKind;
  /**
   * null for a series that is left out.
   */
  needs: Resource | null;
  /**
   * Contracts held; negative when short.
   */
  quantity: number;
  /**
   * Contracts exercised or met.
   */
  settled: number;
  /**
   * Coins or rials that the unsettled contracts would take.
   */
  shortfall: string;
  /**
   * In, at or out of the money.
   */
  state: MoneyState;
  /**
   * The exercise price.
   */
  strike: string;
  /**
   * Its turn for that resource, from 1.
   */
  turn: number | null;
  /**
   * Contracts that fall short.
   */
  unsettled: number;
  /**
   * Coins or rials used.
   */
  used: string;
}

/**
 * Contracts held in one series, each for one coin.
 */
export interface CoinPosition {
  /**
   * Call or put.
   */
  kind: OptionKind;
  /**
   * Negative when short.
   */
  quantity: number | string;
  /**
   * The exercise price.
   */
  strike: number | string;
}

/**
 * What a column holds. Each reader takes only its own kinds.
 */
export type ColumnRole =
  | "unused"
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
  | "institution-spread-force-close"
  | "fee"
  | "commission"
  | "vat"
  | "time"
  | "charge"
  | "unmatched"
  | "long-price"
  | "short-price"
  | "exit-date"
  | "exit-time"
  | "exit-quantity"
  | "exit-price"
  | "profit"
  | "balance";

/**
 * One of the two series of a combination order.
 */
export interface CombinationLeg {
  /**
   * How many times it has been adjusted for corporate actions.
   */
  adjustments: number;
  /**
   * The last day on which the series trades.
   */
  lastTradingDay: string;
  /**
   * The contract month.
   */
  month: string;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * The cost of an order, tier by tier.
 */
export interface Commission {
  /**
   * Commission a contract, before VAT.
   */
  average: string;
  /**
   * The total for each contract.
   */
  averageWithVat: string;
  /**
   * In baht, before VAT.
   */
  commission: string;
  /**
   * Under whole tiers, how much less the day's earlier contracts now cost, before VAT. It is not in the total.
   */
  earlierSaving: string;
  /**
   * How the tiers were applied.
   */
  mode: TierMode;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * The charge in each tier that the order reaches.
   */
  tiers: TierCharge[];
  /**
   * Commission and VAT together.
   */
  total: string;
  /**
   * Price × multiplier × contracts, where the schedule depends on it.
   */
  value: string | null;
  /**
   * The part of the commission that is a share of the order's value.
   */
  valueCharge: string;
  /**
   * The share of the order's value that is charged.
   */
  valueRate: string;
  /**
   * The VAT, in baht.
   */
  vat: string;
  /**
   * The rate of VAT.
   */
  vatRate: string;
}

/**
 * One order.
 */
export interface CommissionRequest {
  /**
   * Contracts traded earlier in the day, which count towards the tiers.
   */
  alreadyTraded?: number | string | null;
  /**
   * The number of contracts.
   */
  contracts: number | string;
  /**
   * 1,000 under a shipped stock futures schedule and 1 under a share schedule, unless given.
   */
  multiplier?: number | string | null;
  /**
   * Required where the schedule depends on it.
   */
  price?: number | string | null;
  /**
   * The commission to charge.
   */
  schedule: string | FeeRates;
  /**
   * Overrules the schedule's.
   */
  vatRate?: number | string | null;
}

/**
 * A contract's terms. What is unknown is null or empty. For a combination, they are those of its near series.
 */
export interface Contract {
  /**
   * How many corporate actions the series has been through.
   */
  adjustments: number;
  /**
   * Until the last trading day, when the request has a date.
   */
  businessDaysLeft: number | null;
  /**
   * How far the price may move in a day, as a fraction.
   */
  dailyLimit: string | null;
  /**
   * Calendar days from the date; negative after expiry.
   */
  daysLeft: number | null;
  /**
   * A combination's far series.
   */
  far: CombinationLeg | null;
  /**
   * How the final settlement price is averaged.
   */
  finalPriceMethod: Averaging | null;
  /**
   * The falls of the SET index that halt trading.
   */
  haltLevels: string[];
  /**
   * Call or put.
   */
  kind: OptionKind | null;
  /**
   * The last day on which the series trades.
   */
  lastTradingDay: string;
  /**
   * When trading stops on the last day.
   */
  lastTradingTime: string | null;
  /**
   * The kind of underlying.
   */
  market: Market;
  /**
   * The contract month.
   */
  month: string;
  /**
   * Baht per 1.00 of price.
   */
  multiplier: string | null;
  /**
   * A combination's near series.
   */
  near: CombinationLeg | null;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * The trading hours.
   */
  sessions: Session[];
  /**
   * Cash or delivery.
   */
  settlement: Settlement;
  /**
   * The exercise price.
   */
  strike: string | null;
  /**
   * The symbol as the exchange writes it.
   */
  symbol: string;
  /**
   * The least step of the price.
   */
  tick: string;
  /**
   * What one tick is worth, in baht.
   */
  tickValue: string | null;
  /**
   * Future, option or combination.
   */
  type: ContractType;
  /**
   * What the contract is on.
   */
  underlying: string;
  /**
   * The limit after the first one has been reached.
   */
  widenedLimit: string | null;
}

/**
 * A symbol to look up.
 */
export interface ContractRequest {
  /**
   * Gives the multiplier of Gold-D, which is priced in dollars.
   */
  bahtPerDollar?: number | string | null;
  /**
   * The day whose rules apply. Without it, those of the series' last month.
   */
  date?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Overrules the size, or gives that of an adjusted series.
   */
  multiplier?: number | string | null;
  /**
   * A series, or a combination of two.
   */
  symbol: string;
}

/**
 * What a symbol names. `spread` is a combination order.
 */
export type ContractType = "future" | "option" | "spread";

/**
 * A corporate action.
 */
export interface CorporateAction {
  /**
   * The stock's last close before the ex-date, for a special dividend or rights.
   */
  close?: number | string | null;
  /**
   * A special dividend, in baht a share.
   */
  dividend?: number | string | null;
  /**
   * What they become in a split, or the new shares that they bring in a bonus or rights.
   */
  new?: number | string | null;
  /**
   * Shares held, for a split, bonus or rights.
   */
  old?: number | string | null;
  /**
   * The price of a new share in a rights issue.
   */
  subscription?: number | string | null;
  /**
   * What the company does.
   */
  type: ActionType;
}

/**
 * Which open contracts a closing trade meets. The two agree on the total profit.
 */
export type CostMethod = "fifo" | "average";

/**
 * A credit for holding two underlyings on opposite sides, in a ratio.
 */
export interface Credit {
  /**
   * The share of a set's margin that is taken off.
   */
  credit: string;
  /**
   * One underlying of the pair.
   */
  first: string;
  /**
   * Its contracts in one set.
   */
  firstContracts: number;
  /**
   * The other underlying.
   */
  second: string;
  /**
   * Its contracts in one set.
   */
  secondContracts: number;
}

/**
 * An inter-commodity credit that applies.
 */
export interface CreditLine {
  /**
   * What is taken off each level.
   */
  credit: Levels;
  /**
   * The outright margin of both legs of those sets.
   */
  legsMargin: Levels;
  /**
   * The sheet's rule for the pair.
   */
  rule: Credit;
  /**
   * Whole sets in the rule's ratio.
   */
  sets: number;
}

/**
 * Which comes first in a date such as `04/12/2026`.
 */
export type DateOrder = "day-first" | "month-first";

/**
 * A day on which a trade closed or money moved. The running sums start with whatever has no date.
 */
export interface DayFigures {
  /**
   * The trades that closed on it.
   */
  count: number;
  /**
   * The day.
   */
  date: string;
  /**
   * Deposits less withdrawals by then, without adjustments.
   */
  deposits: string;
  /**
   * What they made after fees, in baht.
   */
  net: string;
  /**
   * The same, for every trade that had closed by then.
   */
  runningNet: string;
}

/**
 * A dividend a share.
 */
export interface Dividend {
  /**
   * Baht a share.
   */
  amount: number | string;
  /**
   * The first day on which the stock trades without it.
   */
  exDate: string;
  /**
   * Its own discount rate. Without it, the series'.
   */
  rate?: number | string | null;
}

/**
 * A dividend counts when its ex-date is after the valuation date and not after expiry.
 */
export type DividendStatus = "counted" | "already-ex" | "after-expiry";

/**
 * A dividend and its present value.
 */
export interface DividendValue {
  /**
   * Baht a share.
   */
  amount: string;
  /**
   * Whether it lowers the fair price.
   */
  counts: boolean;
  /**
   * From the valuation date to the ex-date.
   */
  days: number;
  /**
   * The first day on which the stock trades without it.
   */
  exDate: string;
  /**
   * null once it has gone ex, or when it is over 10 years ahead.
   */
  pv: string | null;
  /**
   * The rate that it is discounted at.
   */
  rate: string;
  /**
   * Why it counts or does not.
   */
  status: DividendStatus;
}

/**
 * The allocation, with the series in the order given.
 */
export interface ExerciseAllocation {
  /**
   * Rials handed in and not used.
   */
  cashLeft: string;
  /**
   * The rials that would settle every contract.
   */
  cashNeeded: string;
  /**
   * Rials that the settled contracts bring.
   */
  cashReceived: string;
  /**
   * How many of those are missing.
   */
  cashShort: string;
  /**
   * Coins handed in and not used.
   */
  coinsLeft: number;
  /**
   * To settle every series in the money.
   */
  coinsNeeded: number;
  /**
   * Coins that the settled contracts bring.
   */
  coinsReceived: number;
  /**
   * How much more than was handed in that is.
   */
  coinsShort: number;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Indexes into `positions`: those that take coins in their turns, then cash, then those left out.
   */
  order: number[];
  /**
   * In the request's order.
   */
  positions: CoinAllocation[];
}

/**
 * What becomes of a position at expiry.
 */
export type ExpiryOutcome = "exercised" | "declined" | "assigned" | "worthless" | "closed";

/**
 * The settlement of one position. Cash is positive when received.
 */
export interface ExpirySettlement {
  /**
   * Baht received after the fee; negative when paid.
   */
  cash: string;
  /**
   * What the other side of an option receives or pays.
   */
  counterpartyCash: string | null;
  /**
   * What is paid, with VAT.
   */
  fee: string;
  /**
   * The exercise fee or the commission, before any cap.
   */
  listedFee: Fee;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * What happens to the position.
   */
  outcome: ExpiryOutcome;
  /**
   * An option's intrinsic value, or a future's move from its opening price.
   */
  points: string;
  /**
   * For an option with a `price`: the premium, positive when it was received.
   */
  premium: string | null;
  /**
   * The cash plus that premium. The opening commission is not counted.
   */
  profit: string | null;
  /**
   * null for a future.
   */
  state: MoneyState | null;
  /**
   * Before the fee.
   */
  value: string;
}

/**
 * A position and the final settlement price.
 */
export interface ExpirySettlementRequest {
  /**
   * Whether the holder of an option declines to exercise.
   */
  decline?: boolean;
  /**
   * The final settlement price.
   */
  finalPrice: number | string;
  /**
   * Baht for each point of price. The symbol's unless given.
   */
  multiplier?: number | string | null;
  /**
   * The opening price. A future needs it; for an option it gives the result after the premium.
   */
  price?: number | string | null;
  /**
   * Negative when short.
   */
  quantity: number | string;
  /**
   * For a future's commission. An option's holder pays the standard exercise fee without it.
   */
  schedule?: string | FeeRates | null;
  /**
   * The series, which gives its contract's terms.
   */
  symbol: string;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
}

/**
 * What one of a group's worst or best days would do, if it came today with no change of volatility.
 */
export interface ExtremeDay {
  /**
   * The group's change, as a fraction.
   */
  change: string;
  /**
   * When it happened.
   */
  date: string;
  /**
   * The account's equity afterwards.
   */
  equity: string;
  /**
   * The price that it would bring: the index's with options, or else the nearest SET50 future's, or the first future's.
   */
  price: string;
  /**
   * What the group's contracts would make together, in baht.
   */
  profit: string;
  /**
   * How that would stand against the margin then.
   */
  status: MarginStatus;
  /**
   * The deposit that would be called for.
   */
  topUp: string;
}

/**
 * A future's fair price, to 10 decimals.
 */
export interface FairPrice {
  /**
   * The fair price less the spot.
   */
  basis: string;
  /**
   * Calendar days to expiry.
   */
  days: number;
  /**
   * The present value of those that count.
   */
  dividendPv: string;
  /**
   * In the request's order.
   */
  dividends: DividendValue[];
  /**
   * The last trading day.
   */
  expiry: string;
  /**
   * (spot − `dividendPv`) × `growth`
   */
  fairPrice: string;
  /**
   * (1 + rate)^(days/365)
   */
  growth: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * The interest rate, as a fraction a year.
   */
  rate: string;
}

/**
 * A future, by symbol or expiry, and its underlying today.
 */
export interface FairPriceRequest {
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date: string;
  /**
   * For an index, in place of `dividends`.
   */
  dividendYield?: number | string | null;
  /**
   * Dividends that are expected.
   */
  dividends?: ReadonlyArray<Dividend>;
  /**
   * Overrules the symbol's last trading day.
   */
  expiry?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Yearly, compounded yearly.
   */
  rate: number | string;
  /**
   * The underlying's price now.
   */
  spot: number | string;
  /**
   * The series, which gives its contract's terms.
   */
  symbol?: string | null;
}

/**
 * The fair prices of the listed series, nearest first.
 */
export interface FairPrices {
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Every listed series, nearest first.
   */
  series: SeriesFairPrice[];
}

/**
 * An underlying today.
 */
export interface FairPricesRequest {
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date: string;
  /**
   * The underlying's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * Dividends that are expected.
   */
  dividends?: ReadonlyArray<Dividend>;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * For each series that has none in `rates`.
   */
  rate?: number | string | null;
  /**
   * Series that have an interest rate of their own.
   */
  rates?: ReadonlyArray<SeriesRate>;
  /**
   * The underlying's price now.
   */
  spot: number | string;
  /**
   * What the contract is on.
   */
  underlying: string;
}

/**
 * The fair prices of the two series, and far minus near.
 */
export interface FairSpread {
  /**
   * The far series' fair price.
   */
  far: FairPrice;
  /**
   * The near series' fair price.
   */
  near: FairPrice;
  /**
   * The far less the near.
   */
  value: string;
}

/**
 * A fee and its VAT, each rounded to the satang.
 */
export interface Fee {
  /**
   * In baht, before VAT.
   */
  commission: string;
  /**
   * What is charged by the contract, and on the value traded. The commission is their sum.
   */
  tiers: TierCharge[];
  /**
   * Commission and VAT together.
   */
  total: string;
  /**
   * The part of the commission that is a share of the order's value.
   */
  valueCharge: string;
  /**
   * The VAT, in baht.
   */
  vat: string;
}

/**
 * Commission a side, before VAT.
 */
export interface FeeRates {
  /**
   * Above this price, `perContractAbove` replaces the tiers.
   */
  abovePrice?: number | string | null;
  /**
   * Baht an option exercised or declined: 10 unless given.
   */
  exerciseFee?: number | string | null;
  /**
   * `marginal` unless given.
   */
  mode?: TierMode | null;
  /**
   * Baht a contract when the price is over `abovePrice`.
   */
  perContractAbove?: number | string | null;
  /**
   * In rising order, the first from 1.
   */
  tiers?: ReadonlyArray<Tier>;
  /**
   * A share of the value traded, on top of the tiers.
   */
  valueRate?: number | string | null;
  /**
   * 7% unless given.
   */
  vatRate?: number | string | null;
}

/**
 * A number, date or name that the message of an error or a note mentions.
 */
export type Figure =
  | {
      type: "number";
      value: string;
    }
  | {
      type: "date";
      value: string;
    }
  | {
      type: "text";
      value: string;
    }
  | {
      type: "list";
      value: string[];
    };

/**
 * One trade.
 */
export interface Fill {
  /**
   * Trades without a date count as one day. One that is dated after the next trading day does not count.
   */
  date?: string | null;
  /**
   * What the broker charged, with VAT. Its schedule's fee unless given.
   */
  fee?: number | string | null;
  /**
   * Baht for each point of price. One trade may give it for its whole series.
   */
  multiplier?: number | string | null;
  /**
   * The price or premium.
   */
  price: number | string;
  /**
   * Contracts bought; negative when sold.
   */
  quantity: number | string;
  /**
   * The future or option traded.
   */
  symbol: string;
  /**
   * When in the day it was made. It is kept with the trade, and the list's order decides.
   */
  time?: string | null;
}

/**
 * The average, to 2 decimals.
 */
export interface FinalSettlementPrice {
  /**
   * How many values were used, or their total volume.
   */
  divisor: string;
  /**
   * The final settlement price.
   */
  price: string;
  /**
   * Of the values used, each times its volume where that counts.
   */
  sum: string;
  /**
   * In the request's order.
   */
  values: SettlementValue[];
}

/**
 * The values of the last 15 minutes and the close.
 */
export interface FinalSettlementPriceRequest {
  /**
   * How to average.
   */
  method: Averaging;
  /**
   * The values of the last day's closing period.
   */
  prices: ReadonlyArray<number | string>;
  /**
   * One for each price, for `volume-weighted`.
   */
  volumes?: ReadonlyArray<number | string>;
}

/**
 * A month of SET50 options and a forecast. Give one of `target`, `change` and `view`.
 */
export interface FindStrategiesRequest {
  /**
   * Bids and offers, as pasted or decoded from a file. Without it, the model prices the listed strikes.
   */
  board?: string | null;
  /**
   * The move that is expected, as a share of the spot.
   */
  change?: number | string | null;
  /**
   * What each column of the board holds, in place of any header.
   */
  columns?: ReadonlyArray<ColumnRole>;
  /**
   * Today.
   */
  date: string;
  /**
   * The index's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * The last trading day of the month to search.
   */
  expiry: string;
  /**
   * The price of that month's future, for the strategies that hold one. Without a board, the model's unless given.
   */
  futuresPrice?: number | string | null;
  /**
   * For the futures. Without it, they pay `schedule`.
   */
  futuresSchedule?: string | FeeRates | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * The least chance of profit to keep.
   */
  leastChance?: number | string | null;
  /**
   * The least return to keep. Ranked by chance, the likeliest would otherwise risk much to make little.
   */
  leastReturn?: number | string | null;
  /**
   * The most that one set of legs may lose, in baht. An uncovered short's initial margin is held to it instead.
   */
  maxLoss: number | string;
  /**
   * Today's rates for some underlyings, in place of the sheet's.
   */
  overrides?: ReadonlyArray<RateOverride>;
  /**
   * `return` unless given. It chooses the best of each strategy, and orders them.
   */
  rankBy?: Ranking | null;
  /**
   * The interest rate, as a fraction a year.
   */
  rate: number | string;
  /**
   * Without it, no commission, VAT or exercise fee is charged.
   */
  schedule?: string | FeeRates | null;
  /**
   * Where the margin rate of SET50 futures is from: "newest" unless given.
   */
  sheet?: string | PastedSheet;
  /**
   * The index now.
   */
  spot: number | string;
  /**
   * The index that is expected.
   */
  target?: number | string | null;
  /**
   * When it is expected: `expiry` unless given. Before that, the model values the legs.
   */
  targetDate?: string | null;
  /**
   * Whether to try short options that nothing covers.
   */
  uncovered?: boolean;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
  /**
   * The move that is expected, as the volatility sizes it.
   */
  view?: MarketView | null;
  /**
   * Required without a board. With one, that of the quotes nearest the money unless given.
   */
  volatility?: number | string | null;
}

/**
 * One leg, at the price that the board or the model gives for it.
 */
export interface FoundLeg {
  /**
   * The offer when long, and the bid when short.
   */
  price: string;
  /**
   * Negative when short.
   */
  quantity: number;
  /**
   * The series.
   */
  symbol: string;
  /**
   * What an option is valued at, for a target before expiry. Its value today then lies within its quotes.
   */
  volatility: number | null;
}

/**
 * The best of each strategy that makes a profit at the target and can lose no more than the limit.
 */
export interface FoundStrategies {
  /**
   * Its distance from the spot, as a share of that.
   */
  change: string;
  /**
   * How many combinations were tried.
   */
  combinations: number;
  /**
   * Calendar days from the request's date to then.
   */
  daysToTarget: number;
  /**
   * Spot × volatility × √(days to the target ÷ 365), in points.
   */
  expectedMove: number | null;
  /**
   * Whether the prices are the model's, for want of a board.
   */
  fromModel: boolean;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * How the board was understood, and what was skipped.
   */
  reading: Reading | null;
  /**
   * The best first, by the request's ranking.
   */
  strategies: FoundStrategy[];
  /**
   * The strikes that have a price.
   */
  strikes: string[];
  /**
   * The index that is expected.
   */
  target: string;
  /**
   * The day on which it is expected.
   */
  targetDate: string;
  /**
   * The request's, or that of the quotes nearest the money. null when no quote implies one.
   */
  volatility: number | null;
}

/**
 * One set of legs. The amounts are in baht, after fees.
 */
export interface FoundStrategy {
  /**
   * At expiry, in rising order.
   */
  breakEvens: string[];
  /**
   * The profit at expiry round the strikes, the spot and the target. It is straight between these points.
   */
  curve: PayoffPoint[];
  /**
   * An estimate, and 0 when every leg is a long option. null when it cannot be worked out, like the next.
   */
  initialMargin: string | null;
  /**
   * They can be given to `payoff` and `outlook` as they are.
   */
  legs: FoundLeg[];
  /**
   * Where it starts to lose on the target date, if the index goes on past the target. null when it never does, and
   * when the target is the spot.
   */
  losesBeyond: string | null;
  /**
   * At expiry: positive for a loss, or "unlimited".
   */
  maxLoss: string;
  /**
   * At expiry, or "unlimited".
   */
  maxProfit: string;
  /**
   * The margin, the opening fee and any net premium paid. A premium received is not counted on.
   */
  moneyNeeded: string | null;
  /**
   * Baht received; negative when paid.
   */
  netPremium: string;
  /**
   * Commission and VAT to open.
   */
  openingFee: Fee;
  /**
   * At expiry, as `outlook` gives it with the result's `volatility` as its `chanceVolatility`. null when there is no volatility to go by.
   */
  probabilityOfProfit: number | null;
  /**
   * The result on the target date if the index has not moved.
   */
  profitAtSpot: string;
  /**
   * Exact at expiry. Before it, the model's, after the commission to close.
   */
  profitAtTarget: string;
  /**
   * The profit at the target over the most that can be lost, or over the initial margin when uncovered.
   */
  returnOnRisk: string;
  /**
   * A strategy that is ranked higher, and whose profit at expiry bends at the same strikes in the same way.
   */
  sameShapeAs: Strategy | null;
  /**
   * How many times that loss, or that margin, goes into the request's limit.
   */
  setsWithinLimit: number;
  /**
   * Its name.
   */
  strategy: Strategy;
  /**
   * Whether it is short with nothing bought to limit the loss.
   */
  uncovered: boolean;
}

/**
 * Contracts held in one future.
 */
export interface FuturesPosition {
  /**
   * The price now. The equity moves with its change from `price`.
   */
  marketPrice?: number | string | null;
  /**
   * Baht for each point of price.
   */
  multiplier?: number | string | null;
  /**
   * The price at which `equity` was marked, for the prices at which calls come.
   */
  price?: number | string | null;
  /**
   * Negative when short.
   */
  quantity: number | string;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * Something that could explain a gap between the broker's equity and the one that is worked out.
 */
export type GapCause = "transfer" | "options-value" | "prices" | "fees" | "trade";

/**
 * A value and how it changes.
 */
export interface Greeks {
  /**
   * For a rise of 1 in the spot.
   */
  delta: number;
  /**
   * The change in delta for a rise of 1 in the spot.
   */
  gamma: number;
  /**
   * For a rise of one percentage point in the rate.
   */
  rho: number;
  /**
   * For a day passing.
   */
  theta: number;
  /**
   * The model's price.
   */
  value: number;
  /**
   * For a rise of one percentage point in volatility.
   */
  vega: number;
}

/**
 * A move of one group's prices.
 */
export interface GroupChange {
  /**
   * As a share of each price; negative for a fall.
   */
  change: number | string;
  /**
   * `equity`, `gold`, `silver`, `dollar`, or the code of an underlying that is in none of them.
   */
  group: string;
}

/**
 * What one group's prices can do to an account. The moves to a call are from today, with the other groups still.
 */
export interface GroupRisk {
  /**
   * Likewise, after that rise.
   */
  callAbove: string | null;
  /**
   * The price after that fall, on its tick and rounded towards the price now.
   */
  callBelow: string | null;
  /**
   * The fall that brings a call, as a positive share. null when none up to 99% does, or the call has come.
   */
  callFall: string | null;
  /**
   * The rise that brings it, up to 100%.
   */
  callRise: string | null;
  /**
   * The share of past spans of `days` that went that far. 1 when the call has come, and null without a history.
   */
  chanceOfCall: number | null;
  /**
   * The request's change for the group.
   */
  change: string;
  /**
   * The count behind it.
   */
  count: CallCount | null;
  /**
   * What each of the group's worst and best days would do.
   */
  extremeDays: ExtremeDay[];
  /**
   * Likewise, where a rise brings it.
   */
  forceCloseAbove: string | null;
  /**
   * Likewise, where a fall brings the force close.
   */
  forceCloseBelow: string | null;
  /**
   * The value of the group's futures; negative when short.
   */
  futuresValue: string;
  /**
   * What moves together.
   */
  group: string;
  /**
   * Its price now. null when the group holds only options that cannot be valued.
   */
  price: string | null;
  /**
   * The price after it.
   */
  priceAfter: string | null;
  /**
   * The future that the prices are of. null for the SET50 index itself, and when `price` is null.
   */
  symbol: string | null;
}

/**
 * The futures to sell, what they need, and what they do.
 */
export interface Hedge {
  /**
   * What the futures make as their price meets the spot at expiry: (price − spot) × multiplier × contracts sold.
   */
  basis: string;
  /**
   * Negative, since they are sold. 0 for shares worth under half a contract.
   */
  contracts: number;
  /**
   * The share of the risk that whole contracts cover.
   */
  covered: string | null;
  /**
   * The same and the put's strike, to draw.
   */
  curve: HedgePoint[];
  /**
   * Value × beta ÷ (price × multiplier).
   */
  exactContracts: string;
  /**
   * Commission and VAT to open and to close at the same price.
   */
  fees: string;
  /**
   * The margin needed to open.
   */
  initialMargin: string;
  /**
   * The cash that the futures lose for each 1% that their price rises.
   */
  lossPerPercent: string;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Commission and VAT to open.
   */
  openingFee: Fee;
  /**
   * null without a premium or a volatility, and for an underlying other than SET50.
   */
  puts: PutHedge | null;
  /**
   * For moves from -20% to 20%, in steps of 5%.
   */
  table: HedgePoint[];
}

/**
 * The portfolio's result at one level of the underlying at expiry, in baht after fees.
 */
export interface HedgePoint {
  /**
   * The underlying's move, as a share of the spot.
   */
  change: string;
  /**
   * Its price then.
   */
  price: string;
  /**
   * Value × beta × change, and never more of a loss than the value.
   */
  unhedged: string;
  /**
   * With the futures sold.
   */
  withFutures: string;
  /**
   * With the puts bought.
   */
  withPuts: string | null;
}

/**
 * A portfolio of shares, and the future that follows it.
 */
export interface HedgeRequest {
  /**
   * The percent that they move when the future's underlying moves 1%.
   */
  beta: number | string;
  /**
   * `individual` unless given.
   */
  client?: Client | null;
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Baht for each point of the future's price. The symbol's unless given.
   */
  multiplier?: number | string | null;
  /**
   * The commission on the puts. Without it, they trade free.
   */
  optionsSchedule?: string | FeeRates | null;
  /**
   * Today's rates for some underlyings, in place of the sheet's.
   */
  overrides?: ReadonlyArray<RateOverride>;
  /**
   * The future's price.
   */
  price: number | string;
  /**
   * That put's premium.
   */
  putPrice?: number | string | null;
  /**
   * Of the SET50 put to compare, which ends with the future. The strike nearest the spot unless given.
   */
  putStrike?: number | string | null;
  /**
   * The model's interest rate, as a fraction a year: 0 unless given.
   */
  rate?: number | string | null;
  /**
   * The commission on the futures. Without it, they trade free.
   */
  schedule?: string | FeeRates | null;
  /**
   * "newest" unless given: the newest shipped figure for each contract.
   */
  sheet?: string | PastedSheet;
  /**
   * The underlying's price now: `price` unless given.
   */
  spot?: number | string | null;
  /**
   * The future.
   */
  symbol: string;
  /**
   * What the shares are worth, in baht.
   */
  value: number | string;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
  /**
   * With `date`, it gives the model's premium where there is no `putPrice`. The forward is `price`.
   */
  volatility?: number | string | null;
}

/**
 * A leg with everything filled in.
 */
export interface HeldLeg {
  /**
   * The last trading day.
   */
  expiry: string | null;
  /**
   * Call, put or future.
   */
  kind: LegKind;
  /**
   * Its price now, if that was given.
   */
  marketPrice: string;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * Baht received; negative when paid, and 0 for a future.
   */
  premium: string;
  /**
   * What it was bought or sold at.
   */
  price: string;
  /**
   * Contracts held; negative when short.
   */
  quantity: number;
  /**
   * The exercise price.
   */
  strike: string | null;
  /**
   * The series.
   */
  symbol: string | null;
}

/**
 * Contracts held in one series.
 */
export interface Holding {
  /**
   * Required for an option. A put's counts as negative, with or without its sign.
   */
  delta?: number | string | null;
  /**
   * Contracts held; negative when short.
   */
  quantity: number | string;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * The call and the put at one strike.
 */
export interface LadderRung {
  /**
   * How the call stands.
   */
  call: MoneyState;
  /**
   * The call's intrinsic value, in points.
   */
  callIntrinsic: string;
  /**
   * How the put stands.
   */
  put: MoneyState;
  /**
   * The put's intrinsic value, in points.
   */
  putIntrinsic: string;
  /**
   * The exercise price.
   */
  strike: string;
}

/**
 * An account over several days. Each call is met in full before the next day.
 */
export interface Ledger {
  /**
   * At the end of the last day.
   */
  balance: string;
  /**
   * The number of days that needed a top-up.
   */
  calls: number;
  /**
   * One for each price.
   */
  days: LedgerDay[];
  /**
   * What was paid in at the start.
   */
  deposit: string;
  /**
   * The position's margin when it is opened.
   */
  margin: Levels;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Before commission.
   */
  profit: string;
  /**
   * The rate and the margin of the first day.
   */
  rate: AppliedRate;
  /**
   * Their sum, in baht.
   */
  topUps: string;
}

/**
 * One day's marking.
 */
export interface LedgerDay {
  /**
   * Before any top-up.
   */
  balance: string;
  /**
   * From the price before.
   */
  change: string;
  /**
   * The balance after any top-up.
   */
  closingBalance: string;
  /**
   * Known when the prices came with dates.
   */
  date: string | null;
  /**
   * From 1.
   */
  day: number;
  /**
   * That day's margin, which may rise in a series' last days.
   */
  margin: Levels;
  /**
   * The day's profit, in baht.
   */
  markToMarket: string;
  /**
   * The day's settlement price.
   */
  price: string;
  /**
   * How the equity stands against the margin.
   */
  status: MarginStatus;
  /**
   * The deposit that brings the equity back to the initial margin.
   */
  topUp: string;
}

/**
 * One future and its daily settlement prices.
 */
export interface LedgerRequest {
  /**
   * Whose column of the sheet applies. An individual's unless given.
   */
  client?: Client | null;
  /**
   * Today, for a note on an expired series when there are no `dates`.
   */
  date?: string | null;
  /**
   * One for each price, to label the days and to choose each day's rate.
   */
  dates?: ReadonlyArray<string>;
  /**
   * The opening balance: the initial margin unless given.
   */
  deposit?: number | string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Baht for each point of price. The symbol's unless given.
   */
  multiplier?: number | string | null;
  /**
   * Today's rates for some underlyings, in place of the sheet's.
   */
  overrides?: ReadonlyArray<RateOverride>;
  /**
   * The opening price.
   */
  price: number | string;
  /**
   * Oldest first.
   */
  prices: ReadonlyArray<number | string>;
  /**
   * Negative when short.
   */
  quantity: number | string;
  /**
   * The margin rates to use.
   */
  sheet?: string | PastedSheet;
  /**
   * The series, which gives its contract's terms.
   */
  symbol: string;
}

/**
 * A leg, by symbol or by hand. A field that is given overrules what the symbol implies.
 */
export interface Leg {
  /**
   * The last trading day.
   */
  expiry?: string | null;
  /**
   * Call, put or future.
   */
  kind?: LegKind | null;
  /**
   * What it trades at now: `price` unless given. It implies an option's volatility and a future's carry.
   */
  marketPrice?: number | string | null;
  /**
   * Baht for each point of price.
   */
  multiplier?: number | string | null;
  /**
   * What it cost: the premium, or the future's price. Profit is measured from this.
   */
  price: number | string;
  /**
   * Negative when short.
   */
  quantity: number | string;
  /**
   * The exercise price.
   */
  strike?: number | string | null;
  /**
   * The series, which gives the kind, strike, multiplier and expiry unless they are given.
   */
  symbol?: string | null;
  /**
   * For a model. Without it, the volatility that the market price implies.
   */
  volatility?: number | string | null;
}

/**
 * What a leg holds.
 */
export type LegKind = "call" | "put" | "future";

/**
 * The three margin levels, in baht.
 */
export interface Levels {
  /**
   * null where the sheet has none.
   */
  forceClose: string | null;
  /**
   * The margin needed to open.
   */
  initial: string;
  /**
   * Equity under this brings a margin call.
   */
  maintenance: string;
}

/**
 * A listed contract month.
 */
export interface ListedMonth {
  /**
   * Calendar days to the last trading day.
   */
  daysLeft: number;
  /**
   * Whether options are listed for the month.
   */
  hasOptions: boolean;
  /**
   * The last day on which the series trades.
   */
  lastTradingDay: string;
  /**
   * The contract month.
   */
  month: string;
  /**
   * The future's symbol, with which that month's option symbols start.
   */
  symbol: string;
}

/**
 * What can be traded on the date.
 */
export interface ListedSeries {
  /**
   * The listed futures, nearest first.
   */
  futures: string[];
  /**
   * The listed months, nearest first.
   */
  months: ListedMonth[];
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * A call and a put for each strike of each month that has options.
   */
  options: string[];
  /**
   * The strikes round the spot, in rising order.
   */
  strikes: string[];
}

/**
 * An underlying and a date.
 */
export interface ListedSeriesRequest {
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date: string;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * The index, for the strikes of SET50 options.
   */
  spot?: number | string | null;
  /**
   * What the contract is on.
   */
  underlying: string;
}

/**
 * What a portfolio must have on deposit.
 */
export interface Margin {
  /**
   * What offsetting underlyings take off.
   */
  credits: CreditLine[];
  /**
   * The equity given, plus that. null without `equity`, like the next three.
   */
  equity: string | null;
  /**
   * Equity less the initial margin.
   */
  excess: string | null;
  /**
   * null when a rate that is used has no such level.
   */
  forceClose: string | null;
  /**
   * The margin needed to open.
   */
  initial: string;
  /**
   * The margin for each rate of the sheet, before credits.
   */
  lines: MarginLine[];
  /**
   * Equity under this brings a margin call.
   */
  maintenance: string;
  /**
   * What the positions have made from their `price` to their `marketPrice`.
   */
  markToMarket: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Empty without `equity`.
   */
  room: SeriesRoom[];
  /**
   * How the equity stands against the margin.
   */
  status: MarginStatus | null;
  /**
   * The deposit that brings the equity back to the initial margin.
   */
  topUp: string | null;
}

/**
 * The margin of the series that share one row of the sheet.
 */
export interface MarginLine {
  /**
   * Contracts, after each series is netted.
   */
  long: number;
  /**
   * For the contracts that are left over.
   */
  outrightMargin: Levels;
  /**
   * Contracts left over.
   */
  outrights: number;
  /**
   * The rate charged, and where it is from.
   */
  rate: AppliedRate;
  /**
   * Contracts held short.
   */
  short: number;
  /**
   * For the pairs of a long and a short month.
   */
  spreadMargin: Levels;
  /**
   * Pairs of a long and a short month.
   */
  spreads: number;
}

/**
 * What one contract pays alone, and what a long and a short month pay as a pair.
 */
export interface MarginRates {
  /**
   * For one contract.
   */
  outright: Levels;
  /**
   * For a long and a short in two months.
   */
  spread: Levels | null;
}

/**
 * A portfolio of futures.
 */
export interface MarginRequest {
  /**
   * `individual` unless given.
   */
  client?: Client | null;
  /**
   * Today, for rates that rise in a series' last days.
   */
  date?: string | null;
  /**
   * The account's equity in baht, to judge against the margin.
   */
  equity?: number | string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Today's rates for some underlyings, in place of the sheet's.
   */
  overrides?: ReadonlyArray<RateOverride>;
  /**
   * The futures held. Rows of one series are netted.
   */
  positions: ReadonlyArray<FuturesPosition>;
  /**
   * "newest" unless given: the newest shipped figure for each contract.
   */
  sheet?: string | PastedSheet;
}

/**
 * One scenario.
 */
export interface MarginScenario {
  /**
   * What would really be lost, before the weight.
   */
  fullLoss: number;
  /**
   * The underlying's price in this scenario.
   */
  index: number;
  /**
   * Baht against the market prices, after the weight.
   */
  loss: number;
  /**
   * The move, in scan ranges.
   */
  ranges: number;
  /**
   * What the result's `volatility` becomes. Each leg's changes in the same proportion.
   */
  volatility: number;
  /**
   * The share of its loss that counts.
   */
  weight: number;
}

/**
 * The rates of one date.
 */
export interface MarginSheet {
  /**
   * The pairs of underlyings that offset each other.
   */
  credits: Credit[];
  /**
   * A date, or a month where no more is known. null when the sheet does not say.
   */
  effective: string | null;
  /**
   * The rates, by underlying and series.
   */
  rows: SheetRow[];
  /**
   * The sizes of adjusted series.
   */
  sizes: SeriesSize[];
}

/**
 * Equity under maintenance is a margin call. Under the force-close level, positions can be closed that day.
 */
export type MarginStatus = "ok" | "margin-call" | "force-close";

/**
 * The market that an underlying belongs to.
 */
export type Market = "index" | "stock" | "metal" | "currency" | "agriculture" | "interest-rate" | "energy";

/**
 * A view of the index, in expected moves from the spot.
 */
export type MarketView = "sharp-fall" | "fall" | "flat" | "rise" | "sharp-rise";

/**
 * In, at or out of the money.
 */
export type MoneyState = "ITM" | "ATM" | "OTM";

/**
 * What an option's premium is made of.
 */
export interface Moneyness {
  /**
   * Points between spot and strike.
   */
  distance: string;
  /**
   * What exercise now would bring, in points.
   */
  intrinsic: string;
  /**
   * Baht a contract.
   */
  intrinsicBaht: string;
  /**
   * Call or put.
   */
  kind: OptionKind;
  /**
   * The strikes round the spot.
   */
  ladder: LadderRung[];
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * The underlying's price now.
   */
  spot: string;
  /**
   * In, at or out of the money.
   */
  state: MoneyState;
  /**
   * The exercise price.
   */
  strike: string;
  /**
   * The premium less the intrinsic value, when the premium was given.
   */
  timeValue: string | null;
  /**
   * The time value of one contract.
   */
  timeValueBaht: string | null;
}

/**
 * An option, by symbol or by kind and strike, and the price of its underlying.
 */
export interface MoneynessRequest {
  /**
   * Selects the exchange's strike step for the ladder. The newest unless given.
   */
  date?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Call or put. The symbol's unless given.
   */
  kind?: OptionKind | null;
  /**
   * The symbol's, or else 200, unless given.
   */
  multiplier?: number | string | null;
  /**
   * The option's price, which gives its time value.
   */
  premium?: number | string | null;
  /**
   * The underlying's price now.
   */
  spot: number | string;
  /**
   * The exercise price. The symbol's unless given.
   */
  strike?: number | string | null;
  /**
   * Overrules the ladder's step.
   */
  strikeStep?: number | string | null;
  /**
   * The series, which gives its contract's terms.
   */
  symbol?: string | null;
}

/**
 * The trades that closed in one calendar month.
 */
export interface MonthFigures {
  /**
   * null without a loss.
   */
  averageLoss: string | null;
  /**
   * null without a win.
   */
  averageWin: string | null;
  /**
   * How many there are. One that made exactly nothing is neither a win nor a loss.
   */
  count: number;
  /**
   * `fees` ÷ `profit`. null unless there was a profit before fees.
   */
  feeShare: string | null;
  /**
   * With VAT.
   */
  fees: string;
  /**
   * 0 without a loss.
   */
  largestLoss: string;
  /**
   * Those that lost money.
   */
  losses: number;
  /**
   * The sum of the losses.
   */
  lost: string;
  /**
   * The greatest fall of their running total from its peak, which starts at zero.
   */
  maxDrawdown: string;
  /**
   * null for those without a date.
   */
  month: string | null;
  /**
   * The profit less the fees.
   */
  net: string;
  /**
   * Before fees.
   */
  profit: string;
  /**
   * `won` ÷ `lost`. null without a loss.
   */
  profitFactor: string | null;
  /**
   * `wins` ÷ `count`.
   */
  winRate: string | null;
  /**
   * Those that made money.
   */
  wins: number;
  /**
   * The sum of the wins.
   */
  won: string;
}

/**
 * The net position in one month.
 */
export interface MonthNet {
  /**
   * The contract month.
   */
  month: string;
  /**
   * In futures, with options at their delta; negative when short.
   */
  net: string;
}

/**
 * Profit that was taken, and the fees paid, in one calendar month.
 */
export interface MonthResult {
  /**
   * With VAT.
   */
  fees: string;
  /**
   * null for trades without a date.
   */
  month: string | null;
  /**
   * The profit less the fees.
   */
  net: string;
  /**
   * In baht, before fees.
   */
  realisedProfit: string;
}

/**
 * The limit on the nearest listed month.
 */
export interface NearestMonthLimit {
  /**
   * The most contracts that may be held in it.
   */
  limit: number;
  /**
   * The contract month.
   */
  month: string;
  /**
   * Contracts to spare in that month; negative when over the limit.
   */
  room: string;
}

/**
 * A remark on a result: something odd, old, assumed or estimated.
 */
export interface Note {
  code: NoteCode;
  /**
   * The path of the field that it concerns, or empty.
   */
  field: string;
  /**
   * The numbers, dates and names that the message mentions, in its order.
   */
  figures: ReadonlyArray<Figure>;
  message: string;
}

/**
 * What a note is about. Each variant's documentation is its message, with `{0}` where a figure or a name goes.
 */
export type NoteCode =
  | "off-tick"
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
  | "spot-month-undated"
  | "fees-left-out"
  | "price-assumed"
  | "margin-unknown"
  | "rate-assumed"
  | "options-outside-equity"
  | "fifo-assumed"
  | "vat-added"
  | "fees-unread"
  | "model-prices"
  | "stale-quotes"
  | "board-month-assumed"
  | "no-futures-price"
  | "beta-assumed"
  | "far-from-entry"
  | "rate-reported"
  | "gold-rate-behind"
  | "dated-later"
  | "series-adjusted"
  | "quote-crossed"
  | "quotes-unfitted"
  | "side-assumed"
  | "night-session"
  | "profit-differs"
  | "date-from-above"
  | "long-holiday"
  | "chance-from-history"
  | "group-moves-alike"
  | "deadline-assumed"
  | "fewest-unproven"
  | "few-trades"
  | "partly-closed";

/**
 * What is held in one series.
 */
export interface OpenPosition {
  /**
   * What the open contracts cost, before fees.
   */
  averagePrice: string;
  /**
   * What its series has made since the account's `previousDate`, before fees. null when a price is unknown.
   */
  dayProfit: string | null;
  /**
   * Whether that is only its last trade's price, for want of another.
   */
  isPriceAssumed: boolean;
  /**
   * What closing an option would bring; negative when short, and zero for a future.
   */
  marketValue: string;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * In baht, from its cost to its price now.
   */
  openProfit: string;
  /**
   * Its price now.
   */
  price: string;
  /**
   * Contracts held; negative when short.
   */
  quantity: number;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * A board, in order of expiry, kind and strike.
 */
export interface OptionBoard {
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * By expiry, then kind, then strike.
   */
  quotes: BoardQuote[];
  /**
   * How the table was understood, and what was skipped.
   */
  reading: Reading;
}

/**
 * A board as text. Give the time as for `optionValue`; a row with a symbol takes its own expiry when there is a `date`,
 * which a board of several expiries needs.
 */
export interface OptionBoardRequest {
  /**
   * What each column holds, in place of any header.
   */
  columns?: ReadonlyArray<ColumnRole>;
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date?: string | null;
  /**
   * Calendar days to expiry.
   */
  days?: number | string | null;
  /**
   * The underlying's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * The last trading day. The symbol's unless given.
   */
  expiry?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * The interest rate, as a fraction a year.
   */
  rate: number | string;
  /**
   * The underlying's price now.
   */
  spot: number | string;
  /**
   * The table, as pasted or decoded from a file.
   */
  text: string;
  /**
   * One volatility for all the Greeks, as on the exchange's board. Without it, each quote's own.
   */
  volatility?: number | string | null;
  /**
   * The time to expiry, in years of 365 days.
   */
  years?: number | string | null;
}

/**
 * The range that an option's price must be in, whatever the volatility.
 */
export interface OptionBounds {
  /**
   * The spot less the dividends that it will pay.
   */
  discountedSpot: string;
  /**
   * The strike's present value.
   */
  discountedStrike: string;
  /**
   * Points past the bound.
   */
  gap: string;
  /**
   * The gap in baht a contract, before costs.
   */
  gapBaht: string;
  /**
   * Call or put.
   */
  kind: OptionKind;
  /**
   * The least price that leaves no arbitrage.
   */
  lowerBound: string;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * The exercise price.
   */
  strike: string;
  /**
   * The greatest price that leaves no arbitrage.
   */
  upperBound: string;
  /**
   * How the price stands against the bounds.
   */
  verdict: BoundsVerdict;
  /**
   * The time to expiry, in years of 365 days.
   */
  years: number;
}

/**
 * An option and its price. Give the time as for `optionValue`.
 */
export interface OptionBoundsRequest {
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date?: string | null;
  /**
   * Calendar days to expiry.
   */
  days?: number | string | null;
  /**
   * The underlying's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * The last trading day. The symbol's unless given.
   */
  expiry?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Call or put. The symbol's unless given.
   */
  kind?: OptionKind | null;
  /**
   * Baht for each point of price. The symbol's unless given.
   */
  multiplier?: number | string | null;
  /**
   * The option's price now.
   */
  price: number | string;
  /**
   * The interest rate, as a fraction a year.
   */
  rate: number | string;
  /**
   * The underlying's price now.
   */
  spot: number | string;
  /**
   * The exercise price. The symbol's unless given.
   */
  strike?: number | string | null;
  /**
   * The series, which gives its contract's terms.
   */
  symbol?: string | null;
  /**
   * The time to expiry, in years of 365 days.
   */
  years?: number | string | null;
}

/**
 * The right to buy or the right to sell.
 */
export type OptionKind = "call" | "put";

/**
 * An estimate: each level is its multiple × `risk` + `buyBackCost`, and never under zero or that of `futuresAlone`.
 */
export interface OptionMargin {
  /**
   * Negative when the long options are worth more.
   */
  buyBackCost: string;
  /**
   * The clearing house's margin for one future, which sets the scan range.
   */
  clearingRate: string;
  /**
   * Equity under this lets the broker close positions.
   */
  forceClose: string | null;
  /**
   * The margin of the position's futures without its options. null when it has none.
   */
  futuresAlone: Levels | null;
  /**
   * The margin needed to open.
   */
  initial: string;
  /**
   * The least risk that the short contracts are charged.
   */
  leastRisk: string;
  /**
   * Where each leg's scenarios start. null for a future.
   */
  legVolatilities: (number | null)[];
  /**
   * Equity under this brings a margin call.
   */
  maintenance: string;
  /**
   * What the risk is multiplied by for each level.
   */
  multiples: Levels;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * What that becomes in the scenarios in which it rises.
   */
  raisedVolatility: number;
  /**
   * That of the future which the clearing rate is for.
   */
  ratedMultiplier: string;
  /**
   * `scenarioRisk` + `spreadCharge`.
   */
  risk: string;
  /**
   * In index points.
   */
  scanRange: number;
  /**
   * The worst weighted loss in whole baht, and at least `leastRisk`.
   */
  scenarioRisk: string;
  /**
   * Each move of price and volatility that was tried.
   */
  scenarios: MarginScenario[];
  /**
   * The pairs at that rate, in whole baht.
   */
  spreadCharge: string;
  /**
   * Pairs of a long and a short month, with options counted by delta.
   */
  spreadPairs: number;
  /**
   * The clearing house's rate for one such pair.
   */
  spreadRate: string;
  /**
   * null without `equity`, like `topUp`.
   */
  status: MarginStatus | null;
  /**
   * The deposit that brings the equity back to the initial margin.
   */
  topUp: string | null;
  /**
   * The request's, or that of the option whose value depends on it most.
   */
  volatility: number;
}

/**
 * SET50 options, alone or with futures, at today's prices.
 */
export interface OptionMarginRequest {
  /**
   * The clearing house's rate for SET50 futures. It overrules `sheet` and `overrides`.
   */
  clearingRate?: number | string | null;
  /**
   * Whose multiples apply: `individual` unless given.
   */
  client?: Client | null;
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date: string;
  /**
   * The underlying's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * The account's equity in baht, to judge against the margin.
   */
  equity?: number | string | null;
  /**
   * Of the legs that have no symbol.
   */
  expiry?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Each is valued at its `marketPrice`, or else at its `price`.
   */
  legs: ReadonlyArray<Leg>;
  /**
   * For all legs. Without it, the symbols' own, or else 200.
   */
  multiplier?: number | string | null;
  /**
   * Today's rates for some underlyings, in place of the sheet's.
   */
  overrides?: ReadonlyArray<RateOverride>;
  /**
   * What the result's `volatility` is raised to: 18.150/16.839 of it unless given. It is lowered by as much.
   */
  raisedVolatility?: number | string | null;
  /**
   * The interest rate, as a fraction a year.
   */
  rate: number | string;
  /**
   * Where the rate of SET50 futures is from: "newest" unless given.
   */
  sheet?: string | PastedSheet;
  /**
   * The underlying's price now.
   */
  spot: number | string;
  /**
   * For every leg. Without it, each starts from its own, or from the one that its price implies.
   */
  volatility?: number | string | null;
}

/**
 * An option and its price. The other fields are those of `optionValue`.
 */
export interface OptionPriceRequest {
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date?: string | null;
  /**
   * Calendar days to expiry.
   */
  days?: number | string | null;
  /**
   * The underlying's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * The last trading day. The symbol's unless given.
   */
  expiry?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Call or put. The symbol's unless given.
   */
  kind?: OptionKind | null;
  /**
   * Baht for each point of price. The symbol's unless given.
   */
  multiplier?: number | string | null;
  /**
   * The option's price now.
   */
  price: number | string;
  /**
   * The interest rate, as a fraction a year.
   */
  rate: number | string;
  /**
   * The underlying's price now.
   */
  spot: number | string;
  /**
   * The exercise price. The symbol's unless given.
   */
  strike?: number | string | null;
  /**
   * The series, which gives its contract's terms.
   */
  symbol?: string | null;
  /**
   * The time to expiry, in years of 365 days.
   */
  years?: number | string | null;
}

/**
 * The model's figures for one option, in points. Theta is for a day; vega and rho are for a percentage point.
 */
export interface OptionValue {
  /**
   * The same figures in baht a contract.
   */
  baht: Greeks;
  /**
   * null when no time or volatility is left.
   */
  d1: number | null;
  /**
   * `d1` − volatility × √years
   */
  d2: number | null;
  /**
   * Calendar days to expiry.
   */
  days: number;
  /**
   * The change of value for one point of the underlying.
   */
  delta: number;
  /**
   * What one baht at expiry is worth today.
   */
  discount: number;
  /**
   * The underlying's forward price at expiry.
   */
  forward: number;
  /**
   * The change of delta for one point of the underlying.
   */
  gamma: number;
  /**
   * Call or put.
   */
  kind: OptionKind;
  /**
   * The least price that leaves no arbitrage.
   */
  lowerBound: number;
  /**
   * Baht for each point of price.
   */
  multiplier: number;
  /**
   * N(d₁) for a call, N(−d₁) for a put.
   */
  n1: number | null;
  /**
   * N(`d2`) for a call, and N(−`d2`) for a put.
   */
  n2: number | null;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * The change of value for one percentage point of interest.
   */
  rho: number;
  /**
   * The exercise price.
   */
  strike: number;
  /**
   * The change of value in one calendar day.
   */
  theta: number;
  /**
   * The greatest price that leaves no arbitrage.
   */
  upperBound: number;
  /**
   * The model's price, in points.
   */
  value: number;
  /**
   * The change of value for one percentage point of volatility.
   */
  vega: number;
  /**
   * The volatility, as a fraction a year.
   */
  volatility: number;
  /**
   * The time to expiry, in years of 365 days.
   */
  years: number;
}

/**
 * An option and a volatility. Give the time as `years`, as `days`, or as a `date` with an `expiry` or `symbol`.
 */
export interface OptionValueRequest {
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date?: string | null;
  /**
   * Calendar days to expiry.
   */
  days?: number | string | null;
  /**
   * The underlying's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * The last trading day. The symbol's unless given.
   */
  expiry?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Call or put. The symbol's unless given.
   */
  kind?: OptionKind | null;
  /**
   * The symbol's, or else 200, unless given.
   */
  multiplier?: number | string | null;
  /**
   * The interest rate, as a fraction a year.
   */
  rate: number | string;
  /**
   * The underlying's price now.
   */
  spot: number | string;
  /**
   * The exercise price. The symbol's unless given.
   */
  strike?: number | string | null;
  /**
   * The series, which gives its contract's terms.
   */
  symbol?: string | null;
  /**
   * The volatility, as a fraction a year.
   */
  volatility: number | string;
  /**
   * The time to expiry, in years of 365 days.
   */
  years?: number | string | null;
}

/**
 * An order's price, checked.
 */
export interface OrderCheck {
  /**
   * The nearest allowed price at or over it, or else the highest allowed.
   */
  nearestAbove: string;
  /**
   * The nearest allowed price at or under it, or else the lowest allowed.
   */
  nearestBelow: string;
  /**
   * The order's price.
   */
  price: string;
  /**
   * Whether it is allowed.
   */
  verdict: OrderVerdict;
}

/**
 * What the exchange would make of an order's price.
 */
export type OrderVerdict = "ok" | "above-ceiling" | "below-floor" | "off-tick";

/**
 * A position by the model. Break-evens, extremes and the chance of profit are those of the first expiry.
 */
export interface Outlook {
  /**
   * The profit if the underlying stays where it is.
   */
  atSpot: OutlookPoint;
  /**
   * At the first expiry, in rising order.
   */
  breakEvens: number[];
  /**
   * Points to draw, in rising order of price.
   */
  curve: OutlookPoint[];
  /**
   * Calendar days from the request's date to then.
   */
  daysToExpiry: number;
  /**
   * Futures, plus options counted by delta, as position limits count them.
   */
  deltaContracts: number;
  /**
   * The spot, less and plus spot × that volatility × √(days to the first expiry ÷ 365).
   *
   * @minItems 2
   * @maxItems 2
   */
  expectedRange: [number, number] | null;
  /**
   * When the first leg expires.
   */
  firstExpiry: string;
  /**
   * In baht, on the valuation date and at the shifted spot. `value` is that of the options.
   */
  greeks: Greeks;
  /**
   * The options and futures of the position.
   */
  legs: OutlookLeg[];
  /**
   * Positive for a loss. null when unlimited.
   */
  maxLoss: number | null;
  /**
   * null when unlimited.
   */
  maxProfit: number | null;
  /**
   * Whether a leg outlives the first expiry, which makes the figures at expiry a model's.
   */
  mixedExpiries: boolean;
  /**
   * In baht; positive when it is received.
   */
  netPremium: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Commission and VAT to open.
   */
  openingFee: Fee;
  /**
   * One for each price in the request's `at`.
   */
  points: OutlookPoint[];
  /**
   * Under a lognormal price that drifts at the rate less the yield. null when there is no volatility to go by.
   */
  probabilityOfProfit: number | null;
  /**
   * The volatility behind that chance: the request's, or that of the option nearest the money.
   */
  probabilityVolatility: number | null;
  /**
   * The end is null where there is none.
   */
  profitRanges: [number, number | null][];
  /**
   * A round step for `spotShift`, of about a thousandth of the spot.
   */
  spotStep: string;
  /**
   * The profit by price and date.
   */
  table: OutlookRow[];
  /**
   * The columns of `table`.
   */
  tableDates: string[];
  /**
   * The request's date plus `daysAhead`.
   */
  valuationDate: string;
  /**
   * At the spot plus `spotShift`.
   */
  whatIf: OutlookPoint;
}

/**
 * A leg on the valuation date.
 */
export interface OutlookLeg {
  /**
   * In points, for one long contract.
   */
  greeks: Greeks;
  /**
   * Whether the volatility came from the leg's price.
   */
  implied: boolean;
  /**
   * The leg, with what its symbol implies.
   */
  leg: HeldLeg;
  /**
   * Before any shift. null for a future.
   */
  volatility: number | null;
}

/**
 * The profit at one price, in baht after any fees.
 */
export interface OutlookPoint {
  /**
   * The underlying's price.
   */
  price: number;
  /**
   * If the position is closed on the valuation date.
   */
  profit: number;
  /**
   * At the first expiry.
   */
  profitAtExpiry: number;
}

/**
 * A position and today's market. The legs may expire on different days.
 */
export interface OutlookRequest {
  /**
   * Prices to give the profit at.
   */
  at?: ReadonlyArray<number | string>;
  /**
   * For the chance of profit and the expected range alone, such as a whole board's. It comes before `volatility`.
   */
  chanceVolatility?: number | string | null;
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date: string;
  /**
   * What if: days after `date`, up to the first expiry.
   */
  daysAhead?: number | string | null;
  /**
   * The underlying's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * Of the legs that have no symbol.
   */
  expiry?: string | null;
  /**
   * The commission on the futures.
   */
  futuresSchedule?: string | FeeRates | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * The options and futures of the position.
   */
  legs: ReadonlyArray<Leg>;
  /**
   * Baht for each point of price. The symbol's unless given.
   */
  multiplier?: number | string | null;
  /**
   * The interest rate, as a fraction a year.
   */
  rate: number | string;
  /**
   * The commission to charge.
   */
  schedule?: string | FeeRates | null;
  /**
   * The underlying's price now.
   */
  spot: number | string;
  /**
   * What if: added to the spot. Each leg keeps the volatility or the carry that it has at `spot`.
   */
  spotShift?: number | string | null;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
  /**
   * For every leg that gives none of its own. Without it, each leg's market price implies its volatility.
   */
  volatility?: number | string | null;
  /**
   * What if: added to each leg's volatility.
   */
  volatilityShift?: number | string | null;
}

/**
 * The profit at one price on each of the table's dates.
 */
export interface OutlookRow {
  /**
   * The underlying's price.
   */
  price: number;
  /**
   * In baht, one for each of the table's dates.
   */
  profits: number[];
}

/**
 * Two underlyings of one market, or of two.
 */
export type PairKind = "inter-commodity" | "inter-market";

/**
 * One side of a pair.
 */
export interface PairLeg {
  /**
   * The closing price. Without it, the opening one.
   */
  close?: number | string | null;
  /**
   * Without it, sized to match the other side.
   */
  contracts?: number | string | null;
  /**
   * Baht for each point of price.
   */
  multiplier?: number | string | null;
  /**
   * The opening price.
   */
  price: number | string;
  /**
   * The commission to charge.
   */
  schedule?: string | FeeRates | null;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * A pair, sized, and its result.
 */
export interface PairSpread {
  /**
   * The leg bought.
   */
  buy: SpreadLeg;
  /**
   * Commission and VAT to open and close that leg.
   */
  buyCosts: string;
  /**
   * All commission and VAT, in baht.
   */
  costs: string;
  /**
   * The result in baht before costs.
   */
  gross: string;
  /**
   * Whether the two are of one market.
   */
  kind: PairKind;
  /**
   * The difference in value, as a share of the larger.
   */
  mismatch: string;
  /**
   * The result in baht after costs.
   */
  net: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * The leg sold.
   */
  sell: SpreadLeg;
  /**
   * Commission and VAT to open and close the leg sold.
   */
  sellCosts: string;
}

/**
 * A future to buy and one to sell.
 */
export interface PairSpreadRequest {
  /**
   * The future to buy.
   */
  buy: PairLeg;
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * The future to sell.
   */
  sell: PairLeg;
  /**
   * How far the two values may differ: 1% unless given.
   */
  tolerance?: number | string | null;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
}

/**
 * How far a call and a put are from parity, and what that is worth.
 */
export interface Parity {
  /**
   * The trade to make.
   */
  action: ParityAction;
  /**
   * Of each option.
   */
  contracts: number;
  /**
   * All commission and VAT, in baht.
   */
  costs: string;
  /**
   * What one baht at expiry is worth today.
   */
  discount: string;
  /**
   * Counted in full, though it is paid only if the long option ends in the money.
   */
  exerciseFee: string;
  /**
   * Futures minus strike, discounted.
   */
  fairDifference: string;
  /**
   * Fewer than `contracts` where a future is larger than an option, as it was until May 2014.
   */
  futuresContracts: number;
  /**
   * Commission and VAT on the futures.
   */
  futuresFees: string;
  /**
   * Baht for each point of the future.
   */
  futuresMultiplier: string;
  /**
   * The market's difference less the fair one, in points.
   */
  gap: string;
  /**
   * The result in baht before costs.
   */
  gross: string;
  /**
   * The fair difference less and plus the costs in points.
   */
  lowerBound: string;
  /**
   * Call minus put.
   */
  marketDifference: string;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Commission and VAT on the calls and the puts.
   */
  optionFees: string;
  /**
   * After costs, in today's baht. 0 when there is no trade.
   */
  profit: string;
  /**
   * The exercise price.
   */
  strike: string;
  /**
   * The greatest call less put that leaves no arbitrage.
   */
  upperBound: string;
  /**
   * The time to expiry, in years of 365 days.
   */
  years: number;
}

/**
 * A conversion sells the call and buys the put and the future. A reversal is the opposite.
 */
export type ParityAction = "none" | "conversion" | "reversal";

/**
 * A call, a put and a future of one strike and month. Give the time as for `optionValue`.
 */
export interface ParityRequest {
  /**
   * The call's price now.
   */
  callPrice: number | string;
  /**
   * Of each option: 1 unless given. It is raised to the next number that whole futures hedge.
   */
  contracts?: number | string | null;
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date?: string | null;
  /**
   * Calendar days to expiry.
   */
  days?: number | string | null;
  /**
   * The last trading day. The symbol's unless given.
   */
  expiry?: string | null;
  /**
   * The future's price now.
   */
  futuresPrice: number | string;
  /**
   * The commission on the futures.
   */
  futuresSchedule?: string | FeeRates | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Baht for each point of price. The symbol's unless given.
   */
  multiplier?: number | string | null;
  /**
   * The put's price now.
   */
  putPrice: number | string;
  /**
   * The interest rate, as a fraction a year.
   */
  rate: number | string;
  /**
   * The commission on the options.
   */
  schedule?: string | FeeRates | null;
  /**
   * The exercise price. The symbol's unless given.
   */
  strike?: number | string | null;
  /**
   * Either option, for the strike and the expiry.
   */
  symbol?: string | null;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
  /**
   * The time to expiry, in years of 365 days.
   */
  years?: number | string | null;
}

/**
 * A broker's sheet as text.
 */
export interface PastedSheet {
  /**
   * What each column holds, in place of any header.
   */
  columns?: ReadonlyArray<ColumnRole>;
  /**
   * Which sheet to use when the text holds several. The newest unless given.
   */
  effective?: string | null;
  /**
   * The table, as pasted or decoded from a file.
   */
  text: string;
}

/**
 * What a position earns at expiry, after any fees.
 */
export interface Payoff {
  /**
   * The profit if the underlying ends at the request's spot.
   */
  atSpot: PayoffPoint | null;
  /**
   * In rising order, with the ends of `zeroRanges`.
   */
  breakEvens: string[];
  /**
   * For closing the futures, if they end at their opening prices. null without futures.
   */
  closingFee: Fee | null;
  /**
   * Points to draw, with the kinks and break-evens among them.
   */
  curve: PayoffPoint[];
  /**
   * With VAT, if every long option were exercised.
   */
  exerciseFee: string;
  /**
   * The last trading day.
   */
  expiry: string | null;
  /**
   * The profit at zero and wherever it bends.
   */
  kinks: PayoffPoint[];
  /**
   * Baht a point above the last kink.
   */
  lastSlope: string;
  /**
   * The options and futures of the position.
   */
  legs: HeldLeg[];
  /**
   * Baht, positive for a loss, or "unlimited".
   */
  maxLoss: string;
  /**
   * Baht, or "unlimited".
   */
  maxProfit: string;
  /**
   * Baht received; negative when paid.
   */
  netPremium: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Commission and VAT to open.
   */
  openingFee: Fee;
  /**
   * The profit at each price of `at`.
   */
  points: PayoffPoint[];
  /**
   * Stretches of prices inside which there is a profit. The end may be "unlimited".
   */
  profitRanges: [string, string][];
  /**
   * The profit at round prices.
   */
  table: PayoffPoint[];
  /**
   * Stretches of prices at which the profit is exactly zero. The end may be "unlimited".
   */
  zeroRanges: [string, string][];
}

/**
 * The profit at one price at expiry.
 */
export interface PayoffPoint {
  /**
   * Commission, exercise fees and VAT, in baht.
   */
  fees: string;
  /**
   * The result in baht before costs.
   */
  gross: string;
  /**
   * The underlying's price at expiry.
   */
  price: string;
  /**
   * In baht, after the fees.
   */
  profit: string;
}

/**
 * A position whose legs expire together.
 */
export interface PayoffRequest {
  /**
   * Prices to give the profit at.
   */
  at?: ReadonlyArray<number | string>;
  /**
   * Today, for a note on an expired series.
   */
  date?: string | null;
  /**
   * Of the legs that have no symbol.
   */
  expiry?: string | null;
  /**
   * For the futures. Without it, they pay `schedule`.
   */
  futuresSchedule?: string | FeeRates | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * The options and futures of the position.
   */
  legs: ReadonlyArray<Leg>;
  /**
   * For all legs. Without it, the symbols' own, or else 200.
   */
  multiplier?: number | string | null;
  /**
   * Without it, no commission, VAT or exercise fee is charged.
   */
  schedule?: string | FeeRates | null;
  /**
   * The underlying's price now.
   */
  spot?: number | string | null;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
}

/**
 * The positions in a table, and what was skipped.
 */
export interface Portfolio {
  /**
   * In the table's order.
   */
  positions: PortfolioRow[];
  /**
   * How the table was understood, and what was skipped.
   */
  reading: Reading;
}

/**
 * A position as read, ready for `margin`.
 */
export interface PortfolioRow {
  /**
   * The price at which the position stands, if the table has one.
   */
  price: string | null;
  /**
   * Contracts held; negative when short.
   */
  quantity: number;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * How a holding stands. Options are counted by delta.
 */
export interface PositionLimit {
  /**
   * The largest net, long or short, of any month or of all together.
   */
  largest: string;
  /**
   * The most contracts that may be held.
   */
  limit: number;
  /**
   * The net holding in each month.
   */
  months: MonthNet[];
  /**
   * A lower limit on the nearest listed month, where the contract has one and `limit` is not overruled.
   */
  nearestMonth: NearestMonthLimit | null;
  /**
   * All months together.
   */
  net: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Whether this holding reaches that level.
   */
  reportable: boolean | null;
  /**
   * Contracts from which a holding is reported, where that is known.
   */
  reportableLevel: number | null;
  /**
   * Contracts to spare; negative when over the limit.
   */
  room: string;
  /**
   * Whether the holding is allowed.
   */
  withinLimit: boolean;
}

/**
 * Holdings in one underlying.
 */
export interface PositionLimitRequest {
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date: string;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Overrules the limit, or gives one that is unknown.
   */
  limit?: number | string | null;
  /**
   * The futures and options held, all on one underlying.
   */
  positions: ReadonlyArray<Holding>;
  /**
   * Contracts from which a holding is reported. The exchange's unless given.
   */
  reportableLevel?: number | string | null;
}

/**
 * The most contracts that fit, and what they risk. With no contracts, the amounts are 0 and the prices null.
 */
export interface PositionSize {
  /**
   * The nearest closing price on a tick at which there is no loss.
   */
  breakEven: string | null;
  /**
   * Whether the equity is under the maintenance margin by the time that the price reaches the stop.
   */
  callBeforeStop: boolean;
  /**
   * Commission and VAT to close at the stop.
   */
  closingFee: Fee;
  /**
   * The number of contracts.
   */
  contracts: number;
  /**
   * Both of them.
   */
  fees: string;
  /**
   * Past this price, the broker may close the position.
   */
  forceClosePrice: string | null;
  /**
   * What gaps of 1, 2, 5 and 10% through the stop would cost.
   */
  gaps: StopGap[];
  /**
   * The margin needed to open.
   */
  initialMargin: string;
  /**
   * The value over the equity.
   */
  leverage: string | null;
  /**
   * What keeps it from being one more.
   */
  limitedBy: SizeLimit;
  /**
   * In baht, with both commissions as on two days.
   */
  lossAtStop: string;
  /**
   * The most to lose, in baht.
   */
  lossLimit: string;
  /**
   * That loss with one more contract.
   */
  lossWithOneMore: string;
  /**
   * Equity under this brings a margin call.
   */
  maintenanceMargin: string;
  /**
   * Past this price, the call comes. null when it would be under zero.
   */
  marginCallPrice: string | null;
  /**
   * The margin levels of one contract.
   */
  marginPerContract: Levels;
  /**
   * The initial margin and the opening commission.
   */
  moneyNeeded: string;
  /**
   * That money with one more contract.
   */
  moneyWithOneMore: string;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Commission and VAT to open.
   */
  openingFee: Fee;
  /**
   * In baht, after both commissions. null without a target, like the next two.
   */
  profitAtTarget: string | null;
  /**
   * The result at the stop over the money needed, which is negative.
   */
  returnAtStop: string | null;
  /**
   * That profit over the money needed.
   */
  returnAtTarget: string | null;
  /**
   * That profit over the loss at the stop.
   */
  rewardToRisk: string | null;
  /**
   * For a stock future that is bought.
   */
  sharePurchase: SharePurchase | null;
  /**
   * Entry price × multiplier × contracts.
   */
  value: string;
}

/**
 * A trade in one future, and the account that is to carry it.
 */
export interface PositionSizeRequest {
  /**
   * `individual` unless given.
   */
  client?: Client | null;
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date?: string | null;
  /**
   * The opening price.
   */
  entry: number | string;
  /**
   * The baht in the account that no other position uses.
   */
  equity: number | string;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * The most to lose at the stop: baht, or a share of the equity such as "2%".
   */
  maxLoss: number | string;
  /**
   * Baht for each point of price. The symbol's unless given.
   */
  multiplier?: number | string | null;
  /**
   * Today's rates for some underlyings, in place of the sheet's.
   */
  overrides?: ReadonlyArray<RateOverride>;
  /**
   * Without it, trading is free.
   */
  schedule?: string | FeeRates | null;
  /**
   * The price of a stock future's share: `entry` unless given.
   */
  sharePrice?: number | string | null;
  /**
   * The commission on those shares. Without it, they trade free.
   */
  sharesSchedule?: string | FeeRates | null;
  /**
   * "newest" unless given: the newest shipped figure for each contract.
   */
  sheet?: string | PastedSheet;
  /**
   * Whether it is to be bought or sold.
   */
  side: Side;
  /**
   * The price at which a loss is taken.
   */
  stop: number | string;
  /**
   * The future.
   */
  symbol: string;
  /**
   * The price at which a profit is taken.
   */
  target?: number | string | null;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
}

/**
 * The range that a price may trade in today.
 */
export interface PriceLimits {
  /**
   * The day's upper limit.
   */
  ceiling: string;
  /**
   * The share that the range is of the reference, or for an option of the index.
   */
  dailyLimit: string | null;
  /**
   * The day's lower limit.
   */
  floor: string;
  /**
   * The highest price that is on a tick and within the limits.
   */
  highestOrder: string;
  /**
   * The lowest such price.
   */
  lowestOrder: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * The verdict on the request's order.
   */
  order: OrderCheck | null;
  /**
   * How far the price may move either way.
   */
  range: string;
  /**
   * The previous settlement; for a combination, far minus near.
   */
  reference: string;
  /**
   * The least step of the price.
   */
  tick: string;
  /**
   * After the first limit has been reached, for contracts that have a second.
   */
  widenedCeiling: string | null;
  /**
   * The floor once the limits have been widened, for contracts that have a second step.
   */
  widenedFloor: string | null;
}

/**
 * A symbol and its previous settlement.
 */
export interface PriceLimitsRequest {
  /**
   * Likewise for a combination order, in price either way.
   */
  band?: number | string | null;
  /**
   * Overrules the contract's limit, or gives one that is unknown.
   */
  dailyLimit?: number | string | null;
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * An order's price to check.
   */
  order?: number | string | null;
  /**
   * For a combination order.
   */
  previousFarSettlement?: number | string | null;
  /**
   * For an option: the previous index close, or for a dollar option the previous exchange rate.
   */
  previousIndexClose?: number | string | null;
  /**
   * For a combination order, that of the near series.
   */
  previousSettlement: number | string;
  /**
   * A series, or a combination of two.
   */
  symbol: string;
  /**
   * The least step of the price. The symbol's unless given.
   */
  tick?: number | string | null;
}

/**
 * The prices in a text, oldest first where they have dates.
 */
export interface PriceList {
  /**
   * How the dates were read. null when it makes no difference.
   */
  dateOrder: DateOrder | null;
  /**
   * Empty unless every price has one.
   */
  dates: string[];
  /**
   * Oldest first where there are dates, or else in the table's order.
   */
  prices: string[];
  /**
   * How the table was understood, and what was skipped.
   */
  reading: Reading;
  /**
   * Every series that the table names.
   */
  series: string[];
  /**
   * The series that was read, where the table names it.
   */
  symbol: string | null;
  /**
   * Empty unless asked for.
   */
  volumes: string[];
}

/**
 * Prices as text: in a row, in a column, or in a table.
 */
export interface PriceListRequest {
  /**
   * What each column holds, in place of any header.
   */
  columns?: ReadonlyArray<ColumnRole>;
  /**
   * Settled from the dates themselves unless given.
   */
  dateOrder?: DateOrder | null;
  /**
   * Which series to read from a history of several.
   */
  symbol?: string | null;
  /**
   * The table, as pasted or decoded from a file.
   */
  text: string;
  /**
   * Whether each price has a volume after it.
   */
  withVolumes?: boolean;
}

/**
 * A series' price now as read, ready to be one of an account's `prices`.
 */
export interface PriceRow {
  /**
   * Its last price.
   */
  price: string;
  /**
   * The future or option held.
   */
  symbol: string;
}

/**
 * Which figure stands for a quote: the last price, or else the middle of bid and ask, or else the one there is.
 * A quote that is too wide to have a middle gives its bid, and implies nothing.
 */
export type PriceSource = "last" | "mid" | "bid" | "ask";

/**
 * What a schedule is meant for.
 */
export type Product = "options" | "futures" | "stock-futures" | "shares";

/**
 * The puts that cover as much of the index as the shares follow.
 */
export interface PutHedge {
  /**
   * To buy: value × beta ÷ (spot × multiplier), to the nearest contract.
   */
  contracts: number;
  /**
   * The premiums and that fee, in baht.
   */
  cost: string;
  /**
   * Whether that premium is the model's.
   */
  fromModel: boolean;
  /**
   * Baht for each point of it.
   */
  multiplier: string;
  /**
   * Commission and VAT to open.
   */
  openingFee: Fee;
  /**
   * The premium of one, in points.
   */
  price: string;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * Something that a list does not settle.
 */
export interface Question {
  /**
   * The cell, where the question is about one word and not the whole column.
   */
  cell: string | null;
  /**
   * What it can be answered with.
   */
  choices: Choice[];
  /**
   * The column's heading. One without a heading is `#3`, and the second of two alike is `Price #2`.
   */
  column: string;
  /**
   * Some cells of the column.
   */
  examples: string[];
  /**
   * What it is about.
   */
  kind: QuestionKind;
}

/**
 * What a question is about.
 */
export type QuestionKind = "column" | "side" | "status" | "closing" | "conflict" | "date-order" | "section";

/**
 * What makes one combination better than another.
 */
export type Ranking = "return" | "chance";

/**
 * Today's rate for one underlying, in baht a contract. A level that is left out keeps its proportion on the sheet.
 */
export interface RateOverride {
  /**
   * Equity under this lets the broker close positions.
   */
  forceClose?: number | string | null;
  /**
   * The margin needed to open.
   */
  initial: number | string;
  /**
   * Equity under this brings a margin call.
   */
  maintenance?: number | string | null;
  /**
   * The initial margin of a calendar spread's pair.
   */
  spreadInitial?: number | string | null;
  /**
   * What the contract is on.
   */
  underlying: string;
}

/**
 * How a table was understood.
 */
export interface Reading {
  /**
   * Of such a list: the questions that the request's answers settled.
   */
  answered: AnsweredQuestion[];
  /**
   * The header cells of the columns that were used.
   */
  columns: string[];
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * What each column was taken to hold. A request's `columns` can correct it.
   */
  roles: ColumnRole[];
  /**
   * The rows that were not used.
   */
  skipped: SkippedRow[];
  /**
   * Of a list of trades or positions: the columns that hold anything and were not used.
   */
  unusedColumns: UnusedColumn[];
}

/**
 * What a series needs to be handed in.
 */
export type Resource = "coins" | "cash";

/**
 * The account at one price of an underlying.
 */
export interface RiskPoint {
  /**
   * The account's equity there.
   */
  equity: string;
  /**
   * The equity with the options' market value.
   */
  liquidationValue: string;
  /**
   * The account's margin there.
   */
  margin: Levels;
  /**
   * The underlying's price.
   */
  price: string;
}

/**
 * One listed series and its fair price.
 */
export interface SeriesFairPrice {
  /**
   * Its fair price, with the working.
   */
  fair: FairPrice;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * What a series is worth now.
 */
export interface SeriesPrice {
  /**
   * The underlying's final settlement price, from the last trading day on. It settles every series of that month.
   */
  finalPrice?: number | string | null;
  /**
   * Its price at the end of the account's `previousDate`, for the day's profit.
   */
  previousPrice?: number | string | null;
  /**
   * Its price now.
   */
  price?: number | string | null;
  /**
   * The future or option.
   */
  symbol: string;
}

/**
 * The interest rate of one series.
 */
export interface SeriesRate {
  /**
   * The interest rate, as a fraction a year.
   */
  rate?: number | string | null;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * Profit that has been taken, and the fees paid, in one series.
 */
export interface SeriesResult {
  /**
   * With VAT, on opening and closing trades alike.
   */
  fees: string;
  /**
   * The profit less the fees.
   */
  net: string;
  /**
   * In baht, before fees.
   */
  realisedProfit: string;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * What the equity allows in one series. Prices assume that all months of its underlying move alike, and nothing else does.
 */
export interface SeriesRoom {
  /**
   * Baht that the account gains when the underlying rises by 1. null when a size is unknown.
   */
  exposure: string | null;
  /**
   * The price at which the force close comes.
   */
  forceClosePrice: string | null;
  /**
   * null without a `price`, or when it would be under zero.
   */
  marginCallPrice: string | null;
  /**
   * How many more the excess equity would carry at the outright rate.
   */
  moreContracts: number | null;
  /**
   * The change in price past which the call comes. null when no move brings it.
   */
  moveToCall: string | null;
  /**
   * The change of price that brings the force close.
   */
  moveToForceClose: string | null;
  /**
   * The price now. For lots at different prices, their average.
   */
  price: string | null;
  /**
   * Net contracts.
   */
  quantity: number;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * The shares a contract of some adjusted series.
 */
export interface SeriesSize {
  /**
   * The series that have this size.
   */
  series: string;
  /**
   * Shares a contract.
   */
  size: string;
  /**
   * What the contract is on.
   */
  underlying: string;
}

/**
 * A series before the action.
 */
export interface SeriesToAdjust {
  /**
   * The contract's price before the action.
   */
  price: number | string;
  /**
   * Contracts held: 1 unless given.
   */
  quantity?: number | string | null;
  /**
   * Shares a contract. The symbol's unless given.
   */
  size?: number | string | null;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * A trading session, in Bangkok time. One that closes before it opens runs overnight, and counts to the next day.
 */
export interface Session {
  /**
   * In Bangkok time. Earlier than `open` when it is on the next day.
   */
  close: string;
  /**
   * In Bangkok time, as `09:45`.
   */
  open: string;
  /**
   * Empty when unknown.
   */
  preOpen: string;
}

/**
 * A position that was held to its last day.
 */
export interface SettledPosition {
  /**
   * Its last trading day.
   */
  date: string;
  /**
   * The commission or exercise fee, with VAT.
   */
  fee: string;
  /**
   * What it was closed at: the final price of a future, or an option's intrinsic value.
   */
  price: string;
  /**
   * Contracts held; negative when short.
   */
  quantity: number;
  /**
   * The series.
   */
  symbol: string;
}

/**
 * How a contract settles at expiry.
 */
export type Settlement = "cash" | "delivery-or-cash" | "delivery";

/**
 * One value, in the order given.
 */
export interface SettlementValue {
  /**
   * The value as given.
   */
  price: string;
  /**
   * Whether it counted.
   */
  status: ValueUse;
  /**
   * Its weight, for a volume-weighted mean.
   */
  volume: string | null;
}

/**
 * Buying the shares in place of a stock future. Their price is taken to move by as many baht as the future's.
 */
export interface SharePurchase {
  /**
   * Commission and VAT to buy them and to sell at the stop.
   */
  fees: string;
  /**
   * In baht, with the fees.
   */
  lossAtStop: string;
  /**
   * Their price and the opening commission.
   */
  moneyNeeded: string;
  /**
   * In baht, after both commissions. null without a target, like the next.
   */
  profitAtTarget: string | null;
  /**
   * The result at the stop over the money needed, which is negative.
   */
  returnAtStop: string | null;
  /**
   * That profit over the money needed.
   */
  returnAtTarget: string | null;
  /**
   * As many as the contracts stand for.
   */
  shares: string;
}

/**
 * The sheets in a text, and what was skipped.
 */
export interface SheetReading {
  /**
   * How the table was understood, and what was skipped.
   */
  reading: Reading;
  /**
   * Newest first.
   */
  sheets: MarginSheet[];
}

/**
 * A row of a margin sheet.
 */
export interface SheetRow {
  /**
   * The rates for retail clients.
   */
  individual: MarginRates;
  /**
   * The rates for institutions, where the sheet has them.
   */
  institution: MarginRates | null;
  /**
   * Empty for all series, or like `U23X Z23X`, `M24 onwards` or `spot month`.
   */
  series: string;
  /**
   * What the contract is on.
   */
  underlying: string;
}

/**
 * Whether a position was bought or sold.
 */
export type Side = "long" | "short";

/**
 * The closed trades that were long, or those that were short.
 */
export interface SideFigures {
  /**
   * null without a loss.
   */
  averageLoss: string | null;
  /**
   * null without a win.
   */
  averageWin: string | null;
  /**
   * How many there are. One that made exactly nothing is neither a win nor a loss.
   */
  count: number;
  /**
   * `fees` ÷ `profit`. null unless there was a profit before fees.
   */
  feeShare: string | null;
  /**
   * With VAT.
   */
  fees: string;
  /**
   * 0 without a loss.
   */
  largestLoss: string;
  /**
   * Those that lost money.
   */
  losses: number;
  /**
   * The sum of the losses.
   */
  lost: string;
  /**
   * The greatest fall of their running total from its peak, which starts at zero.
   */
  maxDrawdown: string;
  /**
   * The profit less the fees.
   */
  net: string;
  /**
   * Before fees.
   */
  profit: string;
  /**
   * `won` ÷ `lost`. null without a loss.
   */
  profitFactor: string | null;
  /**
   * Which they are.
   */
  side: Side;
  /**
   * `wins` ÷ `count`.
   */
  winRate: string | null;
  /**
   * Those that made money.
   */
  wins: number;
  /**
   * The sum of the wins.
   */
  won: string;
}

/**
 * What one more contract would exceed. Where it would exceed both, the risk.
 */
export type SizeLimit = "risk" | "margin";

/**
 * A row that was not used.
 */
export interface SkippedRow {
  /**
   * Counted from 1.
   */
  line: number;
  /**
   * Why it was not used.
   */
  reason: CalcError;
  /**
   * The row as it was read.
   */
  text: string;
}

/**
 * One leg of a spread, opened and closed.
 */
export interface SpreadLeg {
  /**
   * The closing price.
   */
  close: string;
  /**
   * The number of contracts.
   */
  contracts: number;
  /**
   * The result in baht before costs.
   */
  gross: string;
  /**
   * The kind of underlying.
   */
  market: Market;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * The opening price.
   */
  open: string;
  /**
   * Whether the position was opened by buying or by selling.
   */
  side: Side;
  /**
   * The series.
   */
  symbol: string;
  /**
   * At the opening price.
   */
  value: string;
}

/**
 * The position closed past its stop, because the price jumped over it.
 */
export interface StopGap {
  /**
   * Negative when the account owes money.
   */
  equityLeft: string;
  /**
   * In baht, with both commissions.
   */
  loss: string;
  /**
   * The closing price, on a tick.
   */
  price: string;
  /**
   * How far past the stop, as a share of it.
   */
  share: string;
}

/**
 * A named combination of SET50 options and futures.
 */
export type Strategy =
  | "long-call"
  | "short-call"
  | "long-put"
  | "short-put"
  | "bull-call-spread"
  | "bear-put-spread"
  | "bull-put-spread"
  | "bear-call-spread"
  | "long-straddle"
  | "short-straddle"
  | "long-strangle"
  | "short-strangle"
  | "butterfly"
  | "iron-butterfly"
  | "condor"
  | "iron-condor"
  | "covered-call"
  | "covered-put"
  | "protective-put"
  | "collar"
  | "calendar-spread";

/**
 * An account, and what might happen to it. `From` makes one of an `AccountSummaryRequest`.
 */
export interface StressAccountRequest {
  /**
   * A group that is left out stays where it is.
   */
  changes?: ReadonlyArray<GroupChange>;
  /**
   * Whose column of the sheet applies. An individual's unless given.
   */
  client?: Client | null;
  /**
   * The day to calculate for.
   */
  date: string;
  /**
   * The trading days that the chance of a call is for: 1, 2, 3, 5, 10 or 20. 5 unless given.
   */
  days?: number | string | null;
  /**
   * The money that the account started with.
   */
  deposit?: number | string | null;
  /**
   * The index's dividends, as a fraction of its price a year.
   */
  dividendYield?: number | string | null;
  /**
   * The trades, oldest first.
   */
  fills?: ReadonlyArray<Fill>;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * What the margin is multiplied by. 1 unless given.
   */
  marginFactor?: number | string | null;
  /**
   * `fifo` unless given.
   */
  method?: CostMethod | null;
  /**
   * Today's rates for some underlyings, in place of the sheet's.
   */
  overrides?: ReadonlyArray<RateOverride>;
  /**
   * The day of each `previousPrice`. The business day before `date` unless given.
   */
  previousDate?: string | null;
  /**
   * A position without a price is valued at its last trade's, with a note.
   */
  prices?: ReadonlyArray<SeriesPrice>;
  /**
   * The interest rate, as a fraction a year. Zero unless given, with a note.
   */
  rate?: number | string | null;
  /**
   * A trade that has no fee and no schedule is free, with a note.
   */
  schedules?: ReadonlyArray<AccountSchedule>;
  /**
   * The margin rates to use.
   */
  sheet?: string | PastedSheet;
  /**
   * The SET50 index now, for the margin of its options.
   */
  spot?: number | string | null;
  /**
   * The equity that the broker shows, to hold against the one that is worked out.
   */
  statedEquity?: number | string | null;
  /**
   * Later deposits and withdrawals.
   */
  transfers?: ReadonlyArray<Transfer>;
  /**
   * For that margin, and for every option. Each one's price implies its own unless this is given.
   */
  volatility?: number | string | null;
}

/**
 * A table as text: cells separated by tabs, commas or semicolons, or JSON, or HTML.
 */
export interface TextRequest {
  /**
   * The answers to the questions that reading a list of positions has raised.
   */
  answers?: ReadonlyArray<Answer>;
  /**
   * What each column holds, in place of any header.
   */
  columns?: ReadonlyArray<ColumnRole>;
  /**
   * The table, as pasted or decoded from a file.
   */
  text: string;
}

/**
 * A rate that starts at a count of the day's contracts.
 */
export interface Tier {
  /**
   * The first contract of the day that the tier applies to.
   */
  from: number | string;
  /**
   * Baht for each contract in the tier.
   */
  perContract: number | string;
}

/**
 * The contracts that pay one tier's rate.
 */
export interface TierCharge {
  /**
   * The tier's charge, in baht.
   */
  amount: string;
  /**
   * The number of contracts.
   */
  contracts: number;
  /**
   * The first contract of the day that the tier applies to.
   */
  from: number;
  /**
   * Baht for each contract in the tier.
   */
  perContract: string;
  /**
   * null for the last tier.
   */
  to: number | null;
}

/**
 * Under `marginal` tiers each contract pays its own tier's rate. Under `whole` tiers all pay that of the tier reached.
 */
export type TierMode = "marginal" | "whole";

/**
 * The trades in a table, and what was skipped.
 */
export interface TradeList {
  /**
   * null when the order of day and month makes no difference.
   */
  dateOrder: DateOrder | null;
  /**
   * Oldest first.
   */
  fills: TradeRow[];
  /**
   * The prices now, where a list of positions has them beside its costs.
   */
  prices: PriceRow[];
  /**
   * How the table was understood, and what was skipped.
   */
  reading: Reading;
  /**
   * The deposits and withdrawals among them, oldest first.
   */
  transfers: TransferRow[];
}

/**
 * A trade's result, in baht.
 */
export interface TradeResult {
  /**
   * The nearest closing price on a tick at which there is no loss. null when there is none.
   */
  breakEven: string | null;
  /**
   * Commission and VAT to close.
   */
  closingFee: Fee;
  /**
   * All commission and VAT, in baht.
   */
  costs: string;
  /**
   * The result in baht before costs.
   */
  gross: string;
  /**
   * Baht for each point of price.
   */
  multiplier: string;
  /**
   * The result in baht after costs.
   */
  net: string;
  /**
   * The net result at the break-even price, which is on a tick.
   */
  netAtBreakEven: string | null;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Commission and VAT to open.
   */
  openingFee: Fee;
  /**
   * The least step of the price.
   */
  tick: string;
}

/**
 * A trade in options or futures.
 */
export interface TradeResultRequest {
  /**
   * The closing price.
   */
  close: number | string;
  /**
   * The number of contracts.
   */
  contracts: number | string;
  /**
   * The day to calculate for, which chooses the rules in force.
   */
  date?: string | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * Baht for each point of price. The symbol's unless given.
   */
  multiplier?: number | string | null;
  /**
   * The opening price.
   */
  open: number | string;
  /**
   * Whether both sides fall on one day, and so count towards the same tiers.
   */
  sameDay?: boolean;
  /**
   * Without it, trading is free.
   */
  schedule?: string | FeeRates | null;
  /**
   * Whether the position was opened by buying or by selling.
   */
  side: Side;
  /**
   * For the multiplier and the tick.
   */
  symbol?: string | null;
  /**
   * The symbol's unless given. With neither, 0.1 for a multiplier of 200 and otherwise 0.01.
   */
  tick?: number | string | null;
  /**
   * VAT on commission. The schedule's rate, or 7%, unless given.
   */
  vatRate?: number | string | null;
}

/**
 * A trade as read, ready to be one of an account's `fills`.
 */
export interface TradeRow {
  /**
   * The trading day, where the table has a date.
   */
  date: string | null;
  /**
   * With VAT, where the table has one.
   */
  fee: string | null;
  /**
   * The price, or for a position its average cost.
   */
  price: string;
  /**
   * Contracts bought; negative when sold.
   */
  quantity: number;
  /**
   * The future or option traded.
   */
  symbol: string;
  /**
   * In Bangkok, where the table has one.
   */
  time: string | null;
}

/**
 * A table of trades as text.
 */
export interface TradesRequest {
  /**
   * The answers to the questions that reading it has raised.
   */
  answers?: ReadonlyArray<Answer>;
  /**
   * What each column holds, in place of any header.
   */
  columns?: ReadonlyArray<ColumnRole>;
  /**
   * How to read a date such as 01/02/2027. It is settled from all the dates unless given.
   */
  dateOrder?: DateOrder | null;
  /**
   * Days on which the exchange is closed, besides the shipped ones. A night's trades go to the next trading day.
   */
  holidays?: ReadonlyArray<string>;
  /**
   * The table, as pasted or decoded from a file.
   */
  text: string;
}

/**
 * How an account's closed trades have done. Deposits and adjustments are no part of a result.
 */
export interface TradingResults {
  /**
   * null without a loss.
   */
  averageLoss: string | null;
  /**
   * null without a win.
   */
  averageWin: string | null;
  /**
   * In order of date.
   */
  byDay: DayFigures[];
  /**
   * In order of month.
   */
  byMonth: MonthFigures[];
  /**
   * Long before short.
   */
  bySide: SideFigures[];
  /**
   * In order of code.
   */
  byUnderlying: UnderlyingFigures[];
  /**
   * How many there are. One that made exactly nothing is neither a win nor a loss.
   */
  count: number;
  /**
   * `fees` ÷ `profit`. null unless there was a profit before fees.
   */
  feeShare: string | null;
  /**
   * With VAT.
   */
  fees: string;
  /**
   * 0 without a loss.
   */
  largestLoss: string;
  /**
   * The month before it.
   */
  lastMonth: MonthFigures;
  /**
   * Those that lost money.
   */
  losses: number;
  /**
   * The sum of the losses.
   */
  lost: string;
  /**
   * The greatest fall of their running total from its peak, which starts at zero.
   */
  maxDrawdown: string;
  /**
   * The profit less the fees.
   */
  net: string;
  /**
   * What is old, assumed or an estimate.
   */
  notes: Note[];
  /**
   * Before fees.
   */
  profit: string;
  /**
   * `won` ÷ `lost`. null without a loss.
   */
  profitFactor: string | null;
  /**
   * The month of the request's date.
   */
  thisMonth: MonthFigures;
  /**
   * In the order that they closed.
   */
  trades: ClosedTrade[];
  /**
   * `wins` ÷ `count`.
   */
  winRate: string | null;
  /**
   * Those that made money.
   */
  wins: number;
  /**
   * The sum of the wins.
   */
  won: string;
}

/**
 * Money paid into the account, or taken out.
 */
export interface Transfer {
  /**
   * In baht; negative for a withdrawal.
   */
  amount: number | string;
  /**
   * One that is dated after today does not count.
   */
  date?: string | null;
  /**
   * Whether it only brings the equity into line with the broker's, and no money moved.
   */
  isAdjustment?: boolean;
}

/**
 * A deposit or a withdrawal as read, ready to be one of an account's `transfers`.
 */
export interface TransferRow {
  /**
   * In baht; negative for a withdrawal.
   */
  amount: string;
  /**
   * The day on which it was made.
   */
  date: string;
}

/**
 * The closed trades in one underlying's futures and options.
 */
export interface UnderlyingFigures {
  /**
   * null without a loss.
   */
  averageLoss: string | null;
  /**
   * null without a win.
   */
  averageWin: string | null;
  /**
   * How many there are. One that made exactly nothing is neither a win nor a loss.
   */
  count: number;
  /**
   * `fees` ÷ `profit`. null unless there was a profit before fees.
   */
  feeShare: string | null;
  /**
   * With VAT.
   */
  fees: string;
  /**
   * 0 without a loss.
   */
  largestLoss: string;
  /**
   * Those that lost money.
   */
  losses: number;
  /**
   * The sum of the losses.
   */
  lost: string;
  /**
   * The greatest fall of their running total from its peak, which starts at zero.
   */
  maxDrawdown: string;
  /**
   * The profit less the fees.
   */
  net: string;
  /**
   * Before fees.
   */
  profit: string;
  /**
   * `won` ÷ `lost`. null without a loss.
   */
  profitFactor: string | null;
  /**
   * What the contracts are on.
   */
  underlying: string;
  /**
   * `wins` ÷ `count`.
   */
  winRate: string | null;
  /**
   * Those that made money.
   */
  wins: number;
  /**
   * The sum of the wins.
   */
  won: string;
}

/**
 * The prices of one underlying that bring a call. One is null when no price on that side does, or it has come already.
 */
export interface UnderlyingRisk {
  /**
   * Where a rise brings it.
   */
  callAbove: string | null;
  /**
   * Where a fall brings the margin call.
   */
  callBelow: string | null;
  /**
   * Points to draw, in rising order of price.
   */
  curve: RiskPoint[];
  /**
   * Where a rise brings it.
   */
  forceCloseAbove: string | null;
  /**
   * Where a fall brings the force close.
   */
  forceCloseBelow: string | null;
  /**
   * The price now.
   */
  price: string;
  /**
   * The future that the prices are of, or null for the index itself.
   */
  symbol: string | null;
  /**
   * What moves. All its futures move by the same number of points, and its options are valued again.
   */
  underlying: string;
}

/**
 * A column that was not used.
 */
export interface UnusedColumn {
  /**
   * Its heading, or `#3` for the third column when it has none.
   */
  column: string;
  /**
   * Why it was not used.
   */
  reason: UnusedReason;
}

/**
 * Why a column of a list was not used.
 */
export type UnusedReason = "not-needed" | "unknown" | "repeats" | "rate" | "total" | "in-total" | "answered";

/**
 * Whether a value counted.
 */
export type ValueUse = "used" | "dropped-high" | "dropped-low";
