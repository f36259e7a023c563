// Generated from the Rust types by `scripts/types`.

import { calculation } from "./call.js";

export const payoff = calculation("payoff");
export const moneyness = calculation("moneyness");
export const commission = calculation("commission");
export const tradeResult = calculation("tradeResult");
export const fairPrice = calculation("fairPrice");
export const fairPrices = calculation("fairPrices");
export const arbitrage = calculation("arbitrage");
export const contract = calculation("contract");
export const listedSeries = calculation("listedSeries");
export const priceLimits = calculation("priceLimits");
export const positionLimit = calculation("positionLimit");
export const finalSettlementPrice = calculation("finalSettlementPrice");
export const expirySettlement = calculation("expirySettlement");
export const adjustContract = calculation("adjustContract");
export const adjustContracts = calculation("adjustContracts");
export const calendarSpread = calculation("calendarSpread");
export const pairSpread = calculation("pairSpread");
export const allocateExercise = calculation("allocateExercise");
export const optionValue = calculation("optionValue");
export const impliedVolatility = calculation("impliedVolatility");
export const optionBoard = calculation("optionBoard");
export const outlook = calculation("outlook");
export const optionBounds = calculation("optionBounds");
export const parity = calculation("parity");
export const margin = calculation("margin");
export const optionMargin = calculation("optionMargin");
export const ledger = calculation("ledger");
export const blockTrade = calculation("blockTrade");
export const accountSummary = calculation("accountSummary");
export const readTrades = calculation("readTrades");
export const readMarginSheet = calculation("readMarginSheet");
export const readPortfolio = calculation("readPortfolio");
export const readPrices = calculation("readPrices");
