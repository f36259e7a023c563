// A real case for a page and mode, which need not have one. The figures are from tests/cases, or are worked out in the
// comment above them. `wrong` is a field and something that it must refuse.

import { VIEWS } from "./pages.js";

const row = (path, fields) => Object.fromEntries(Object.entries(fields).map(([key, text]) => [`${path}.${key}`, text]));

/** A row with a side, a quantity and other fields. */
export const position = (path, quantity, fields) =>
  row(path, { "quantity:side": quantity < 0 ? "short" : "long", quantity: String(Math.abs(quantity)), ...fields });

const PTT_IN_2008 = {
  spot: "186",
  date: "24/11/2008",
  rate: "4.01",
  ...row("dividends[0]", { exDate: "18 Mar 2009", amount: "5.5", rate: "4" }),
  ...row("dividends[1]", { exDate: "2 ก.ย. 2552", amount: "5.5", rate: "4.09" }),
};

export const BULL_SPREAD = {
  page: "payoff",
  rows: { legs: 2 },
  inputs: {
    ...position("legs[0]", 1, { symbol: "S50H27C980", price: "28.0" }),
    ...position("legs[1]", -1, { symbol: "S50H27C1000", price: "20.2" }),
    spot: "980",
  },
  // 7.8 points paid for a spread 20 wide, at 200 baht a point.
  figures: ["2,440.00", "1,560.00", "987.80"],
  wrong: ["legs[0].price", "1,5"],
};

export const COMMISSION = {
  page: "commission",
  inputs: { schedule: "s50-options-2010", contracts: "125" },
  // 25 × 90 + 75 × 70 + 25 × 50, and 7%.
  figures: ["9,362.50", "8,750.00", "70.00"],
  wrong: ["contracts", "2.5"],
};

export const TRADE = {
  page: "trade",
  inputs: {
    symbol: "S50H27P900",
    side: "short",
    contracts: "3",
    open: "10.1",
    close: "8.3",
    schedule: "s50-options-2010",
  },
  figures: ["+฿502.20", "577.80"],
  wrong: ["open", "0,500"],
};

const BOARD = {
  page: "option-value",
  mode: "board",
  inputs: {
    // Black-Scholes prices at 22%, 20% and 19% for the calls, and a point more for the puts.
    text: "Call Last\tStrike\tPut Last\n47.8595\t880\t-\n33.8679\t900\t31.8744\n23.2983\t920\t41.2102\n",
    spot: "900",
    expiry: "04/03/2027",
    rate: "2",
  },
  figures: ["20.00%", "21.00%", "5"],
  wrong: ["text", "nothing like a board"],
};

const LISTED = [
  BULL_SPREAD,
  {
    page: "finder",
    inputs: {
      board: "Symbol,Bid,Offer\nS50H27C980,27.5,28\nS50H27C1000,20.2,20.6",
      expiry: "2027-03-30",
      spot: "990",
      target: "1015",
      maxLoss: "6000",
    },
    // Only the spread: the long call returns 23%, under the example's least of 25%.
    figures: ["1,015.00", "1"],
    wrong: ["maxLoss", "-1"],
  },
  {
    page: "plan",
    mode: "size",
    inputs: { symbol: "S50H27", equity: "50000", maxLoss: "7000", entry: "985", stop: "970", sheet: "2025-09" },
    figures: ["2", "6,334.26", "20,160.00"],
    wrong: ["stop", "990"],
  },
  {
    page: "plan",
    mode: "hedge",
    inputs: { value: "2000000", beta: "1.2", symbol: "S50H27", price: "980", sheet: "2025-09" },
    // 12 × 10,080.
    figures: ["12", "120,960.00"],
    wrong: ["beta", "0"],
  },
  {
    page: "moneyness",
    inputs: { symbol: "S50H27P1000", spot: "980.5", premium: "31.2" },
    figures: ["ITM", "19.50", "11.70"],
    wrong: ["spot", "abc"],
  },
  {
    page: "option-value",
    mode: "value",
    inputs: { symbol: "S50H27C900", days: "73", spot: "900", volatility: "20", rate: "2", dividendYield: "3" },
    // Black-Scholes, with the error function of Python's library.
    figures: ["31.06", "6,211.18", "0.5059"],
    wrong: ["volatility", "-5"],
  },
  {
    page: "option-value",
    mode: "implied",
    // Likewise, priced at 25%.
    inputs: { symbol: "S50H27P1000", days: "73", spot: "950", price: "70.1994", rate: "2" },
    figures: ["25.00%"],
    wrong: ["price", "10"],
  },
  BOARD,
  {
    page: "expiry",
    mode: "cash",
    inputs: { symbol: "S50Z09C300", quantity: "2", finalPrice: "323.01", price: "10", schedule: "s50-options-2010" },
    figures: ["9,182.60", "21.40", "+฿5,182.60"],
    wrong: ["symbol", "S50A09C300"],
  },
  {
    page: "expiry",
    mode: "price",
    inputs: { method: "trimmed", text: "323.5\n322.1\n323.0\n324.9\n323.01\n321.0\n325.2\n322.4\n323.02" },
    figures: ["323.01", "9", "6"],
    wrong: ["text", "323.5\n322.1"],
  },
  {
    page: "fair-price",
    mode: "all",
    rows: { dividends: 2 },
    inputs: { underlying: "PTT", ...PTT_IN_2008, "rates[0].rate": "3.97" },
    figures: ["PTTZ08", "186.70", "PTTH09", "183.03"],
    wrong: ["dividends[0].exDate", "31/02/2009"],
  },
  {
    page: "fair-price",
    mode: "one",
    rows: { dividends: 2 },
    inputs: { symbol: "PTTH09", ...PTT_IN_2008 },
    figures: ["183.03", "5.43", "126"],
    wrong: ["spot", "-186"],
  },
  {
    page: "arbitrage",
    mode: "futures",
    rows: { dividends: 2 },
    inputs: { symbol: "PTTH09", ...PTT_IN_2008, marketPrice: "185", contracts: "1", costPerShare: "1.02" },
    // 945.60, less a tax of 10% on the dividend of 5,500, which is 550.72 by the expiry.
    figures: ["+฿394.88", "183.03"],
    wrong: ["marketPrice", "18 5x"],
  },
  {
    page: "arbitrage",
    mode: "parity",
    inputs: {
      symbol: "S50H27C980",
      callPrice: "30",
      putPrice: "20",
      futuresPrice: "985",
      contracts: "2",
      rate: "0",
      schedule: "none",
      futuresSchedule: "none",
    },
    // (30 − 20) − (985 − 980) points, twice, at 200 baht.
    figures: ["5.00", "+฿2,000.00"],
    wrong: ["putPrice", "twenty"],
  },
  {
    page: "arbitrage",
    mode: "bounds",
    inputs: { symbol: "S50H27C900", spot: "1,010", price: "95", rate: "0" },
    // With no interest, a call lies between spot less strike, and spot.
    figures: ["110.00", "1,010.00"],
    wrong: ["spot", "0"],
  },
  {
    page: "spread",
    mode: "calendar",
    inputs: {
      symbol: "PTTH27M27",
      side: "long",
      contracts: "10",
      nearPrice: "32",
      farPrice: "32.5",
      nearClose: "33",
      farClose: "33.8",
      schedule: "stock-futures-2025",
    },
    // 0.30 on 10,000 shares, less 655.20 + VAT 45.86 to open and 678.20 + VAT 47.47 to close.
    figures: ["0.50", "+฿1,573.27"],
    wrong: ["contracts", "0"],
  },
  {
    page: "spread",
    mode: "pair",
    inputs: {
      ...row("buy", { symbol: "PTTH27", price: "164", close: "170", schedule: "none" }),
      ...row("sell", { symbol: "PTTEPH27", price: "96", close: "97", schedule: "none" }),
    },
    // 7,000 × 6 − 12,000 × 1.
    figures: ["7 : 12", "+฿30,000.00"],
    wrong: ["sell.symbol", "???"],
  },
  {
    page: "adjustment",
    rows: { series: 1 },
    inputs: {
      ...row("action", { type: "split", old: "1", new: "5" }),
      ...position("series[0]", 2, { symbol: "PTTEPH27", price: "86" }),
    },
    figures: ["0.2", "PTTEPH27X", "5,000"],
    wrong: ["action.new", "0"],
  },
  {
    page: "block-trade",
    inputs: {
      symbol: "PTTH27",
      side: "long",
      contracts: "100",
      days: "4",
      open: "12",
      close: "12.1",
      rate: "5.56",
      minimumInterest: "0.0015",
      schedule: "stock-futures-2025",
    },
    figures: ["+฿6,581.94"],
    wrong: ["days", "-1"],
  },
  {
    page: "portfolio",
    mode: "account",
    inputs: { deposit: "10,000" },
    // The example's trades and its deposit of 80,000 are on the page; tests/browser/portfolio.test.js starts afresh.
    figures: ["19,589.60"],
    wrong: ["deposit", "ten"],
  },
  COMMISSION,
  TRADE,
  {
    page: "margin",
    mode: "futures",
    rows: { positions: 2 },
    inputs: {
      ...position("positions[0]", 3, { symbol: "S50H27", price: "981" }),
      ...position("positions[1]", -1, { symbol: "S50M27", price: "982" }),
      sheet: "2023-07-12",
    },
    // Two outrights at 7,595.00, 5,338.20 and 2,300.20, and a spread at a quarter of one.
    figures: ["17,088.75", "12,010.95", "5,175.45"],
    wrong: ["positions[1].symbol", "S50"],
  },
  {
    page: "margin",
    mode: "options",
    rows: { legs: 1 },
    inputs: {
      ...position("legs[0]", -1, { symbol: "S50V25C850", price: "10.2" }),
      date: "11/09/2025",
      spot: "832.81",
      volatility: "16.839",
      raisedVolatility: "18.15",
      rate: "1.276",
      dividendYield: "3.619",
      clearingRate: "5,760",
    },
    figures: ["8,222.75", "6,385.59", "3,912.49"],
    wrong: ["legs[0].quantity", "one"],
  },
  {
    page: "margin",
    mode: "ledger",
    inputs: {
      symbol: "S50H27",
      "quantity:side": "long",
      quantity: "2",
      price: "980",
      text: "975\n965\n990",
      sheet: "2023-07-12",
    },
    // The deposit of 15,190 falls to 9,190, under 10,676.40, and is topped up. The price ends 10 points up.
    figures: ["+฿4,000.00", "6,000.00"],
    wrong: ["price", "9.8.0"],
  },
  {
    page: "contract",
    mode: "terms",
    inputs: { symbol: "S50Z09", date: "01/12/2009" },
    figures: ["29", "28", "1,000"],
    wrong: ["date", "32/12/2009"],
  },
  {
    page: "contract",
    mode: "listed",
    inputs: { underlying: "PTT", date: "24/11/2008" },
    figures: ["PTTZ08", "29", "4"],
    wrong: ["underlying", "MUCHTOOLONG"],
  },
  {
    page: "contract",
    mode: "limits",
    inputs: { symbol: "S50Z08P360", date: "24/11/2008", previousSettlement: "88.9", previousIndexClose: "274.51" },
    figures: ["6.55", "171.25"],
    wrong: ["previousIndexClose", "x"],
  },
  {
    page: "contract",
    mode: "holding",
    rows: { positions: 2 },
    inputs: {
      ...position("positions[0]", 1000, { symbol: "S50H27" }),
      ...position("positions[1]", 500, { symbol: "S50H27C980", delta: "0.4" }),
    },
    // 1,000 + 500 × 0.4.
    figures: ["1,200"],
    wrong: ["positions[1].delta", "4"],
  },
  {
    page: "coin-exercise",
    rows: { positions: 2 },
    inputs: {
      spot: "12,000,000",
      coins: "1",
      cash: "15,000,000",
      ...position("positions[0]", 4, { kind: "put", strike: "12,500,000" }),
      ...position("positions[1]", 2, { kind: "call", strike: "11,000,000" }),
    },
    // The puts need 4 coins, and the calls 22,000,000 rials.
    figures: ["3", "7,000,000"],
    wrong: ["coins", "1.5"],
  },
];

/** The fields of a page's later modes are named after the mode. The margin sheet serves every mode. */
export const CASES = LISTED.map(({ page, mode, rows = {}, inputs, figures, wrong }) => {
  const view = VIEWS.find((view) => view.page === page && view.mode === mode);
  if (!view) throw new Error(`A case is for the mode ${mode} of ${page}, which does not exist`);
  const isFirst = view === VIEWS.find((view) => view.page === page);
  const path = (name) => (isFirst || name === "sheet" ? name : `${mode}.${name}`);
  const named = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [path(name), value]));
  return {
    ...view,
    rows: named(rows),
    inputs: named(inputs),
    figures,
    wrong: [path(wrong[0]), wrong[1]],
  };
});

export const caseFor = (page, mode) => CASES.find((one) => one.page === page && one.mode === mode);
