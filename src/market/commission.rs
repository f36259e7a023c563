//! What an order costs.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::schedule::{
    FeeRates, Product, STANDARD_EXERCISE_FEE, STANDARD_VAT, Schedule, TierMode, Traded,
};
use crate::basics::{
    Count, Decimal, Multiplier, Note, Price, Result, Share, Tally, normalized, or_zero, required,
    round, satang, value_of,
};

/// One order.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct CommissionRequest {
    /// The commission to charge.
    pub schedule: Schedule,
    /// The number of contracts.
    pub contracts: Count,
    /// Contracts traded earlier in the day, which count towards the tiers.
    pub already_traded: Option<Tally>,
    /// Required where the schedule depends on it.
    pub price: Option<Price>,
    /// 1,000 under a shipped stock futures schedule and 1 under a share schedule, unless given.
    pub multiplier: Option<Multiplier>,
    /// Overrules the schedule's.
    pub vat_rate: Option<Share>,
}

/// The contracts that pay one tier's rate.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TierCharge {
    /// The first contract of the day that the tier applies to.
    pub from: i64,
    /// `None` for the last tier.
    pub to: Option<i64>,
    /// The number of contracts.
    pub contracts: i64,
    /// Baht for each contract in the tier.
    #[serde(serialize_with = "normalized")]
    pub per_contract: Decimal,
    /// The tier's charge, in baht.
    #[serde(serialize_with = "normalized")]
    pub amount: Decimal,
}

impl TierCharge {
    fn new(from: i64, to: Option<i64>, contracts: i64, per_contract: Decimal) -> Self {
        Self {
            from,
            to,
            contracts,
            per_contract,
            amount: per_contract * Decimal::from(contracts),
        }
    }
}

/// A fee and its VAT, each rounded to the satang.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Fee {
    /// What is charged by the contract, and on the value traded. The commission is their sum.
    pub tiers: Vec<TierCharge>,
    /// The part of the commission that is a share of the order's value.
    #[serde(serialize_with = "normalized")]
    pub value_charge: Decimal,
    /// In baht, before VAT.
    #[serde(serialize_with = "normalized")]
    pub commission: Decimal,
    /// The VAT, in baht.
    #[serde(serialize_with = "normalized")]
    pub vat: Decimal,
    /// Commission and VAT together.
    #[serde(serialize_with = "normalized")]
    pub total: Decimal,
}

/// The cost of an order, tier by tier.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Commission {
    /// How the tiers were applied.
    pub mode: TierMode,
    /// The charge in each tier that the order reaches.
    pub tiers: Vec<TierCharge>,
    /// Price × multiplier × contracts, where the schedule depends on it.
    #[serde(serialize_with = "normalized")]
    pub value: Option<Decimal>,
    /// The share of the order's value that is charged.
    #[serde(serialize_with = "normalized")]
    pub value_rate: Decimal,
    /// The part of the commission that is a share of the order's value.
    #[serde(serialize_with = "normalized")]
    pub value_charge: Decimal,
    /// In baht, before VAT.
    #[serde(serialize_with = "normalized")]
    pub commission: Decimal,
    /// The rate of VAT.
    #[serde(serialize_with = "normalized")]
    pub vat_rate: Decimal,
    /// The VAT, in baht.
    #[serde(serialize_with = "normalized")]
    pub vat: Decimal,
    /// Commission and VAT together.
    #[serde(serialize_with = "normalized")]
    pub total: Decimal,
    /// Commission a contract, before VAT.
    #[serde(serialize_with = "normalized")]
    pub average: Decimal,
    /// The total for each contract.
    #[serde(serialize_with = "normalized")]
    pub average_with_vat: Decimal,
    /// Under whole tiers, how much less the day's earlier contracts now cost, before VAT. It is not in the total.
    #[serde(serialize_with = "normalized")]
    pub earlier_saving: Decimal,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

#[derive(Clone, Copy)]
pub(crate) struct Order {
    pub(crate) contracts: i64,
    pub(crate) already_traded: i64,
    pub(crate) price: Decimal,
    pub(crate) multiplier: Decimal,
}

impl Order {
    /// The day's first order.
    pub(crate) fn new(contracts: i64, price: Decimal, multiplier: Decimal) -> Self {
        Self {
            contracts,
            already_traded: 0,
            price,
            multiplier,
        }
    }

    pub(crate) fn value(self) -> Decimal {
        self.price * self.multiplier * Decimal::from(self.contracts)
    }
}

impl Fee {
    fn new(tiers: Vec<TierCharge>, value_charge: Decimal, vat_rate: Decimal) -> Self {
        let commission = satang(
            tiers
                .iter()
                .fold(value_charge, |sum, tier| sum + tier.amount),
        );
        let vat = satang(commission * vat_rate);
        Self {
            tiers,
            value_charge,
            commission,
            vat,
            total: commission + vat,
        }
    }

    pub(crate) fn plus(mut self, other: Self) -> Self {
        self.tiers.extend(other.tiers);
        self.value_charge += other.value_charge;
        self.commission += other.commission;
        self.vat += other.vat;
        self.total += other.total;
        self
    }
}

/// The schedule of a request, if it has one, with its VAT settled. Without a schedule, trading is free.
#[derive(Clone, Copy)]
pub(crate) struct Fees<'a> {
    rates: Option<&'a FeeRates>,
    pub(crate) vat_rate: Decimal,
}

impl<'a> Fees<'a> {
    pub(crate) fn new(schedule: Option<&'a Schedule>, vat_rate: Option<Share>) -> Self {
        let rates = schedule.map(|schedule| &schedule.rates);
        Self {
            rates,
            vat_rate: value_of(vat_rate.or(rates.and_then(|rates| rates.vat_rate)))
                .unwrap_or(STANDARD_VAT),
        }
    }

    /// The fees of the request's `field`, with the notes that its schedule calls for.
    pub(crate) fn noted(
        (field, schedule): (&str, &'a Option<Schedule>),
        traded: Option<Traded>,
        vat_rate: Option<Share>,
        notes: &mut Vec<Note>,
    ) -> Self {
        if let Some(schedule) = schedule {
            schedule.note(field, traded, notes);
        }
        Self::new(schedule.as_ref(), vat_rate)
    }

    pub(crate) fn are_charged(self) -> bool {
        self.rates.is_some()
    }

    pub(crate) fn value_rate(self) -> Decimal {
        or_zero(self.rates.and_then(|rates| rates.value_rate))
    }

    /// The price at which the charge a contract jumps.
    pub(crate) fn price_step(self) -> Option<Decimal> {
        value_of(self.rates?.above_price)
    }

    fn mode(self) -> TierMode {
        self.rates
            .and_then(|rates| rates.mode)
            .unwrap_or(TierMode::Marginal)
    }

    fn tiers(self, order: Order) -> Vec<TierCharge> {
        let Some(rates) = self.rates else {
            return Vec::new();
        };
        if self.price_step().is_some_and(|step| order.price > step) {
            return vec![TierCharge::new(
                1,
                None,
                order.contracts,
                or_zero(rates.per_contract_above),
            )];
        }
        let first = order.already_traded + 1;
        let last = order.already_traded + order.contracts;
        let mut charges = Vec::new();
        for (index, tier) in rates.tiers.iter().enumerate() {
            let to = rates.tiers.get(index + 1).map(|next| *next.from - 1);
            let end = to.unwrap_or(last);
            let contracts = match self.mode() {
                TierMode::Marginal => end.min(last) - first.max(*tier.from) + 1,
                TierMode::Whole if (*tier.from..=end).contains(&last) => order.contracts,
                TierMode::Whole => 0,
            };
            if contracts > 0 {
                charges.push(TierCharge::new(
                    *tier.from,
                    to,
                    contracts,
                    *tier.per_contract,
                ));
            }
        }
        charges
    }

    /// The part of the commission that is charged by the contract.
    fn tiered(self, order: Order) -> Decimal {
        self.tiers(order).iter().map(|tier| tier.amount).sum()
    }

    pub(crate) fn charge(self, order: Order) -> Fee {
        Fee::new(
            self.tiers(order),
            order.value() * self.value_rate(),
            self.vat_rate,
        )
    }

    /// `orders[index]`, placed among the day's others. Whole tiers count them all; marginal ones, those before it.
    pub(crate) fn within_day(self, orders: &[Order], index: usize) -> Order {
        let counted = if self.mode() == TierMode::Whole {
            orders
        } else {
            &orders[..=index]
        };
        let day: i64 = counted.iter().map(|order| order.contracts).sum();
        Order {
            already_traded: day - orders[index].contracts,
            ..orders[index]
        }
    }

    /// Orders of one day, which climb the tiers together and are rounded once.
    pub(crate) fn charge_day(self, orders: &[Order]) -> Fee {
        let mut tiers = Vec::new();
        let mut value = Decimal::ZERO;
        for (index, order) in orders.iter().enumerate() {
            tiers.extend(self.tiers(self.within_day(orders, index)));
            value += order.value();
        }
        Fee::new(tiers, value * self.value_rate(), self.vat_rate)
    }

    /// The fee for exercising or declining, before any cap at the exercise value.
    pub(crate) fn exercise(self, contracts: i64) -> Fee {
        let each = value_of(self.rates.and_then(|rates| rates.exercise_fee))
            .unwrap_or(STANDARD_EXERCISE_FEE);
        Fee::new(
            vec![TierCharge::new(1, None, contracts, each)],
            Decimal::ZERO,
            self.vat_rate,
        )
    }
}

fn order_of(request: &CommissionRequest) -> Result<Order> {
    let usual_size = match request.schedule.product() {
        Some(Product::StockFutures) => Some(Decimal::ONE_THOUSAND),
        Some(Product::Shares) => Some(Decimal::ONE),
        _ => None,
    };
    let (price, multiplier) = if request.schedule.needs_price() {
        (
            *required(request.price, "price")?,
            required(value_of(request.multiplier).or(usual_size), "multiplier")?,
        )
    } else {
        (Decimal::ZERO, Decimal::ONE)
    };
    Ok(Order {
        contracts: *request.contracts,
        already_traded: or_zero(request.already_traded),
        price,
        multiplier,
    })
}

/// Works out the commission and VAT on one side of a trade.
///
/// Fails when the schedule depends on a price or multiplier that the request lacks.
///
/// ```
/// use tfex_calc::{CommissionRequest, Schedule, commission};
///
/// let request = CommissionRequest::builder()
///     .schedule(Schedule::shipped("s50-options-2010")?)
///     .contracts("50".parse()?)
///     .build();
/// assert_eq!(commission(&request)?.total, "4280".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn commission(request: &CommissionRequest) -> Result<Commission> {
    let fees = Fees::new(Some(&request.schedule), request.vat_rate);
    let order = order_of(request)?;
    let mut notes = Vec::new();
    request.schedule.note("schedule", None, &mut notes);
    let Fee {
        tiers,
        value_charge,
        commission,
        vat,
        total,
    } = fees.charge(order);
    let earlier = Order {
        contracts: order.already_traded,
        already_traded: 0,
        ..order
    };
    let earlier_saving = match fees.mode() {
        TierMode::Whole => {
            fees.tiered(earlier)
                - fees.tiered(Order {
                    already_traded: order.contracts,
                    ..earlier
                })
        }
        TierMode::Marginal => Decimal::ZERO,
    };
    let each = |amount: Decimal| round(amount / Decimal::from(order.contracts), 4);
    Ok(Commission {
        mode: fees.mode(),
        tiers,
        value: request.schedule.needs_price().then(|| order.value()),
        value_rate: fees.value_rate(),
        value_charge,
        commission,
        vat_rate: fees.vat_rate,
        vat,
        total,
        average: each(commission),
        average_with_vat: each(total),
        earlier_saving: satang(earlier_saving),
        notes,
    })
}
