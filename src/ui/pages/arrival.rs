//! The inputs that a page starts from when it is handed something.

use std::fmt::Display;

use super::parts::dividends::{DIVIDEND_TAX, INDIVIDUALS_TAX};
use super::parts::example_market::EXAMPLE_RATE;
use super::parts::legs::volatility_text;
use super::parts::own_rates::{OWN_SCHEDULE, rate_inputs};
use crate::account::RateOverride;
use crate::basics::text::item_path;
use crate::basics::{Date, Decimal, as_percent};
use crate::futures::Dividend;
use crate::store::{Inputs, Origin};
use crate::ui::form::MY_RATES_KEY;
use crate::ui::i18n::{Figure, Lang, typed_date};
use crate::ui::report::{
    CarriedFuture, FeeChoice, Forecast, HandedFees, HandedLeg, HandedMarket, HandedRates, Handover,
    OpenTrade, Position, Sourced,
};

/// What becomes of the inputs that the page had.
pub enum Joining {
    Replace,
    /// They stay, but for those that arrive. One that arrives empty is removed.
    Fill,
    /// They stay, and this row goes after their legs.
    AddLeg(Inputs),
}

pub struct Arrival {
    pub mode: &'static str,
    pub inputs: Inputs,
    pub joining: Joining,
}

/// Writes values as the reader would type them.
struct Writer {
    inputs: Inputs,
    lang: Lang,
    /// Of the row that is being written.
    prefix: String,
}

impl Writer {
    fn new(lang: Lang) -> Self {
        Self {
            inputs: Inputs::default(),
            lang,
            prefix: String::new(),
        }
    }

    fn write(&mut self, key: &str, value: &dyn Display, origin: Origin) {
        self.inputs
            .set_from(&[&self.prefix, key].concat(), &value.to_string(), origin);
    }

    fn set(&mut self, key: &str, value: impl Display) {
        self.write(key, &value, Origin::Handed);
    }

    fn set_any(&mut self, key: &str, value: Option<impl Display>) {
        if let Some(value) = value {
            self.set(key, value);
        }
    }

    fn figure(&mut self, key: &str, figure: Option<Sourced<Decimal>>) {
        if let Some(Sourced { value, origin }) = figure {
            self.write(key, &value, origin);
        }
    }

    fn date(&mut self, key: &str, date: Option<Date>) {
        self.set_any(key, date.map(|date| typed_date(date, self.lang)));
    }

    fn percent(&mut self, key: &str, share: Option<impl Figure>) {
        self.set_any(key, share.map(|share| as_percent(share.decimal())));
    }

    fn rows<T>(&mut self, list: &str, rows: &[T], write: fn(&mut Self, &T)) {
        for (index, row) in rows.iter().enumerate() {
            self.prefix = item_path(list, index) + ".";
            write(self, row);
        }
        self.prefix.clear();
    }

    fn leg(&mut self, leg: &HandedLeg) {
        let HandedLeg {
            symbol,
            kind,
            strike,
            expiry,
            multiplier,
            quantity,
            cost,
            price_now,
            volatility,
        } = leg;
        self.set_any("symbol", symbol.as_ref());
        self.set_any("kind", kind.map(|kind| kind.code()));
        self.set_any("strike", *strike);
        self.date("expiry", *expiry);
        self.set_any("multiplier", multiplier.map(|size| size.normalize()));
        self.set("quantity", quantity);
        self.figure("price", *cost);
        self.figure("marketPrice", *price_now);
        self.set_any("volatility", volatility.map(volatility_text));
    }

    /// For margin, which needs only the price now.
    fn leg_now(&mut self, leg: &HandedLeg) {
        self.leg(&HandedLeg {
            cost: leg.price_now.or(leg.cost),
            price_now: None,
            ..leg.clone()
        });
    }

    fn market(&mut self, market: &HandedMarket) {
        let HandedMarket {
            date,
            spot,
            rate,
            dividend_yield,
            volatility,
        } = *market;
        self.date("date", Some(date));
        self.figure("spot", spot);
        self.percent("rate", rate);
        self.percent("dividendYield", dividend_yield);
        self.percent("volatility", volatility);
    }

    fn rate_override(&mut self, rate: &RateOverride) {
        let RateOverride {
            underlying,
            initial,
            maintenance,
            force_close,
            spread_initial,
        } = rate;
        self.set("underlying", underlying);
        self.set("initial", initial);
        self.set_any("maintenance", *maintenance);
        self.set_any("forceClose", *force_close);
        self.set_any("spreadInitial", *spread_initial);
    }

    fn rates(&mut self, rates: &HandedRates) {
        let HandedRates {
            overrides,
            uses_my_rates,
            client,
            clearing_rate,
        } = rates;
        self.rows("overrides", overrides, Self::rate_override);
        self.set_any(MY_RATES_KEY, (!uses_my_rates).then_some("no"));
        self.set_any("client", client.map(|client| client.code()));
        self.set_any("clearingRate", *clearing_rate);
    }

    fn fee(&mut self, key: &str, choice: Option<&FeeChoice>) {
        match choice {
            None => {}
            Some(FeeChoice::Listed(id)) => self.set(key, id),
            Some(FeeChoice::Own(rates)) => {
                self.set(key, OWN_SCHEDULE);
                self.inputs.merge(&format!("{key}."), &rate_inputs(rates));
            }
        }
    }

    fn forecast(&mut self, forecast: &Forecast) {
        let Forecast {
            strategy,
            spot_shift,
            days_ahead,
            chance_volatility,
            fees,
        } = forecast;
        let HandedFees {
            options,
            futures,
            vat_rate,
        } = fees;
        self.set("strategy", strategy.code());
        self.set("spotShift", spot_shift);
        self.set_any("daysAhead", *days_ahead);
        self.set_any("chanceVolatility", chance_volatility.map(volatility_text));
        self.fee("schedule", options.as_ref());
        self.fee("futuresSchedule", futures.as_ref());
        self.percent("vatRate", *vat_rate);
    }

    fn payoff(
        &mut self,
        Position {
            legs,
            market,
            rates,
        }: &Position,
    ) {
        self.rows("legs", legs, Self::leg);
        self.market(market);
        self.rates(rates);
    }

    /// Returns the mode that margins it.
    fn margin(
        &mut self,
        Position {
            legs,
            market,
            rates,
        }: &Position,
    ) -> &'static str {
        if legs.iter().any(HandedLeg::is_option) {
            self.rows("legs", legs, Self::leg_now);
            self.market(market);
            self.rates(rates);
            return "options";
        }
        // Futures are margined by their symbols and sizes, with no model.
        self.rows("positions", legs, |writer, leg| {
            writer.leg_now(&HandedLeg {
                kind: None,
                expiry: None,
                volatility: None,
                ..leg.clone()
            });
        });
        self.date("date", Some(market.date));
        self.rates(&HandedRates {
            clearing_rate: None,
            ..rates.clone()
        });
        "futures"
    }

    fn dividend(&mut self, Sourced { value, origin }: &Sourced<Dividend>) {
        let Dividend {
            ex_date,
            amount,
            rate,
        } = value;
        self.write("exDate", &typed_date(*ex_date, self.lang), *origin);
        self.write("amount", amount, *origin);
        self.percent("rate", rate.map(|rate| *rate));
    }

    fn arbitrage(&mut self, future: &CarriedFuture) {
        let CarriedFuture {
            symbol,
            price,
            contracts,
            multiplier,
            date,
            expiry,
            spot,
            rate,
            dividends,
            dividend_yield,
        } = future;
        self.set("symbol", symbol);
        self.figure("marketPrice", *price);
        self.set_any("contracts", *contracts);
        self.set_any("multiplier", *multiplier);
        self.date("date", Some(*date));
        self.date("expiry", *expiry);
        self.figure("spot", *spot);
        self.percent("rate", rate.or(Some(EXAMPLE_RATE)));
        self.rows("dividends", dividends, Self::dividend);
        self.percent("dividendYield", *dividend_yield);
        self.set(DIVIDEND_TAX.key, INDIVIDUALS_TAX);
    }

    fn trade(&mut self, trade: &OpenTrade) {
        let OpenTrade {
            symbol,
            multiplier,
            side,
            contracts,
            price,
        } = trade;
        self.set("symbol", symbol);
        self.set("multiplier", multiplier);
        self.set("side", side);
        self.set("contracts", contracts);
        self.figure("open", Some(*price));
        self.figure("close", Some(*price));
    }

    /// For a tab of the contract page. `stale` were for the contract that it had.
    fn contract(&mut self, key: &str, name: impl Display, date: Date, stale: &[&str]) {
        self.set(key, name);
        self.date("date", Some(date));
        for key in stale {
            self.set(key, "");
        }
    }
}

impl Arrival {
    pub fn of(handover: &Handover, lang: Lang) -> Self {
        let mut writer = Writer::new(lang);
        let (mode, joining) = match handover {
            Handover::Payoff(position, forecast) => {
                writer.payoff(position);
                if let Some(forecast) = forecast {
                    writer.forecast(forecast);
                }
                ("", Joining::Replace)
            }
            Handover::Leg(leg, market) => {
                writer.market(market);
                let mut row = Writer::new(lang);
                row.leg(leg);
                ("", Joining::AddLeg(row.inputs))
            }
            Handover::Margin { position, equity } => {
                writer.figure("equity", *equity);
                (writer.margin(position), Joining::Replace)
            }
            Handover::Arbitrage(future) => {
                writer.arbitrage(future);
                ("futures", Joining::Replace)
            }
            Handover::Trade(trade) => {
                writer.trade(trade);
                ("", Joining::Replace)
            }
            Handover::Adjustment {
                symbol,
                quantity,
                price,
            } => {
                writer.set("series[0].symbol", symbol);
                writer.set("series[0].quantity", quantity);
                writer.set("series[0].price", price);
                ("", Joining::Replace)
            }
            Handover::FinalPrice(price) => {
                writer.figure("finalPrice", Some(*price));
                ("cash", Joining::Fill)
            }
            Handover::Terms(series, date) => {
                writer.contract("symbol", series, *date, &["multiplier"]);
                ("terms", Joining::Fill)
            }
            Handover::ListedSeries(underlying, date) => {
                writer.contract("underlying", underlying, *date, &[]);
                ("listed", Joining::Fill)
            }
            Handover::PriceLimits(symbol, date) => {
                let prices = ["previousSettlement", "previousFarSettlement", "order"];
                writer.contract("symbol", symbol, *date, &prices);
                ("limits", Joining::Fill)
            }
            Handover::List(text) => {
                writer.set("text", text);
                (super::portfolio::ACCOUNT_TAB, Joining::Fill)
            }
            Handover::OwnPortfolio => ("", Joining::Replace),
        };
        Self {
            mode,
            inputs: writer.inputs,
            joining,
        }
    }
}
