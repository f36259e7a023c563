//! The choice of a fee schedule, with an editor for one's own.

use serde_json::Value;

use crate::ui::pages::prelude::*;
use crate::ui::text::words::commission::*;

pub(in crate::ui::pages) const OWN_SCHEDULE: &str = "own";
const NO_SCHEDULE: &str = "none";

/// What is charged until the reader chooses. A host's schedule for what is traded always comes first.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::pages) enum Charging {
    Nothing,
    /// The newest shipped example for what is traded, or else nothing.
    Example,
    /// Likewise, but only the exercise fee is taken from it, and without one the standard fee is paid.
    ExerciseFee,
    /// Likewise, but every schedule is offered and there must be one.
    Required,
}

const TIERS: ListSpec = ListSpec {
    key: "tiers",
    row_name: TIER_NAME,
    least: 0,
    most: 20,
    fields: specs![Spec::bare_number("from", FROM_CONTRACT), Spec::number("perContract", PER_CONTRACT, BAHT)],
    more: None,
    adders: &[(ADD_TIER, "from", "")],
};

fn example_name(example: &ExampleSchedule) -> Text {
    let product = match (example.product, &example.underlying) {
        (_, Some(underlying)) if underlying.code() != SET50 => underlying.text(),
        (Product::Options, _) => FOR_OPTIONS.text(),
        (Product::Futures, _) => FOR_FUTURES.text(),
        (Product::StockFutures, _) => FOR_STOCK_FUTURES.text(),
        (Product::Shares, _) => FOR_SHARES.text(),
    };
    match example.channel {
        Some(channel) => say!(
            "{0} {1}, {2}",
            &product,
            if channel == Channel::Online { ONLINE } else { BY_OFFICER },
            dated(example.date())
        ),
        None => say!("{0}, {1}", &product, dated(example.date())),
    }
}

/// One's own rates start as a copy of the schedule that was chosen.
pub(super) fn start_own_rates(inputs: &mut Inputs, edit: &Edit) {
    let is_started = inputs.iter().any(|(path, _)| path != edit.path && Inputs::is_under(path, edit.path));
    if inputs.get(edit.path) != OWN_SCHEDULE || is_started {
        return;
    }
    let hosted = edit.env.config.schedules.iter().find(|host| host.id == edit.previous).map(|host| &host.rates.1);
    let shipped = || EXAMPLE_SCHEDULES.iter().find(|example| example.id == edit.previous).map(|example| &example.rates);
    let mut own = Inputs::of(&[("tiers[0].from", &1)]);
    if let Some(rates) = hosted.or_else(shipped) {
        own = Inputs::of(&[("mode", &rates.mode.unwrap_or(TierMode::Marginal).code())]);
        rates
            .tiers
            .iter()
            .for_each(|tier| own.push_row("tiers", &[("from", &*tier.from), ("perContract", &*tier.per_contract)]));
        let figures = [
            ("valueRate", value_of(rates.value_rate)),
            ("abovePrice", value_of(rates.above_price)),
            ("perContractAbove", value_of(rates.per_contract_above)),
            ("exerciseFee", value_of(rates.exercise_fee)),
        ];
        figures.iter().for_each(|(key, figure)| figure.iter().for_each(|figure| own.set(key, &figure.to_string())));
    }
    inputs.merge(&[edit.path, "."].concat(), &own);
}

impl Page<'_> {
    fn own_rates(&mut self, key: &str, product: Product) {
        let prefix = &[key, "."].concat();
        self.set(key, Value::Object(Default::default()));
        self.add_under(
            prefix,
            specs![Spec::toggle("mode", TIER_MODE, &[("marginal", MARGINAL), ("whole", WHOLE)]).wide(true)],
        );
        self.list_under(prefix, &TIERS);
        self.add_under(prefix, specs![Spec::percent("valueRate", VALUE_RATE)]);
        if product == Product::Options || self.was_typed(&[prefix, "exerciseFee"].concat()) {
            self.add_under(prefix, specs![Spec::number("exerciseFee", EXERCISE_FEE, BAHT).or("10")]);
        }
        self.add_under(
            prefix,
            specs![
                Spec::bare_number("abovePrice", ABOVE_PRICE),
                Spec::number("perContractAbove", PER_CONTRACT_ABOVE, BAHT)
            ],
        );
        if self.was_typed(&[prefix, "vatRate"].concat()) {
            self.add_under(prefix, specs![field::VAT_RATE]);
        }
    }

    /// Adds the choice of a schedule for what is `traded`, and returns whether anything is charged.
    pub(in crate::ui::pages) fn schedule(
        &mut self,
        prefix: &str,
        spec: &'static Spec,
        traded: &Traded,
        charging: Charging,
    ) -> bool {
        let mut field = self.prepare(spec, prefix);
        let hosted = &self.env.config.schedules;
        let key = field.key.clone();
        let typed = field.typed.clone();
        let is_offered = |id: &str, covers: bool| charging == Charging::Required || covers || *typed == *id;
        match charging {
            Charging::Required => {}
            Charging::ExerciseFee => field.choices.push((NO_SCHEDULE.into(), STANDARD_FEE.into_text())),
            Charging::Nothing | Charging::Example => field.choices.push((NO_SCHEDULE.into(), NO_FEES.into_text())),
        }
        for host in hosted.iter().filter(|host| is_offered(&host.id, host.covers(traded))) {
            field.choices.push((
                host.id.clone(),
                host.from.map_or(host.name.text(), |from| say!("{0}, {1}", &host.name, &from)),
            ));
        }
        let shipped = || EXAMPLE_SCHEDULES.iter().filter(|example| hosted.iter().all(|host| host.id != example.id));
        for example in shipped().filter(|example| is_offered(&example.id, example.covers(traded))) {
            field.choices.push((example.id.clone(), example_name(example)));
        }
        field.choices.push((OWN_SCHEDULE.into(), OWN_RATES.into_text()));

        let covering = hosted.iter().filter(|host| host.covers(traded));
        let host_default = covering
            .min_by_key(|host| host.underlying.is_none())
            .or(hosted.first().filter(|_| charging == Charging::Required));
        let newest = || shipped().rfind(|example| example.covers(traded) && charging != Charging::Nothing);
        let default = host_default.map(|host| &host.id).or_else(|| newest().map(|example| &example.id));
        let is_own = typed.is_empty() && self.has_inputs_under(&key);
        field.default = if is_own { OWN_SCHEDULE } else { default.map_or(NO_SCHEDULE, String::as_str) }.into();
        let chosen = field.value().to_owned();
        field.pinned = Some(chosen.clone());
        self.put(field);
        match (chosen.as_str(), hosted.iter().find(|host| host.id == chosen)) {
            (NO_SCHEDULE, _) => self.set(&key, Value::Null),
            (OWN_SCHEDULE, _) => self.own_rates(&key, traded.product),
            (_, Some(host)) => {
                self.set(&key, host.rates.0.clone());
                if charging != Charging::Required && !host.covers(traded) {
                    let mut notes = Vec::new();
                    notes.note_at(&key, NoteCode::ScheduleMismatch, "");
                    self.notes(&notes);
                }
            }
            (_, None) => {}
        }
        chosen != NO_SCHEDULE
    }

    /// The schedule for the symbol under `prefix`. Most contracts have no shipped example.
    pub(in crate::ui::pages) fn schedule_for_symbol(&mut self, prefix: &str, otherwise: Product) {
        let series = self.series(&[prefix, "symbol"].concat());
        let traded = series.as_ref().map_or(otherwise.into(), Traded::of);
        if !self.schedule(prefix, &field::SCHEDULE, &traded, Charging::Example) {
            self.warn(NO_FEES_NOTE);
        }
    }

    /// Where the futures of a position with options pay another schedule, or nothing.
    pub(in crate::ui::pages) fn futures_schedule(&mut self, traded: &Traded) {
        if !self.schedule("", &field::FUTURES_SCHEDULE, traded, Charging::Example) {
            self.warn(NO_FUTURES_FEES);
            self.charge_nothing("futuresSchedule");
        }
    }

    /// For a schedule that the core would miss, or fill in from another, if it were left out.
    pub(in crate::ui::pages) fn charge_nothing(&mut self, key: &str) {
        self.set(key, serde_json::json!({"valueRate": "0"}));
    }

    pub(in crate::ui::pages) fn vat_rate(&mut self) {
        self.add(specs![field::VAT_RATE]);
        let hosted = self.env.config.schedules.iter().find(|host| host.id == self.value("schedule"));
        let usual = value_of(hosted.and_then(|host| host.rates.1.vat_rate)).unwrap_or(STANDARD_VAT);
        self.imply_percent("vatRate", usual);
    }

    pub(in crate::ui::pages) fn imply_percent(&mut self, key: &str, share: impl Figure) {
        self.imply(key, Style::decimals(0, 2).of(share.decimal().saturating_mul(Decimal::ONE_HUNDRED)));
    }

    pub(in crate::ui::pages) fn fee_step(&mut self, label: Word, fee: &Fee) {
        let tiers =
            fee.tiers.iter().map(|tier| say!("{0} × {1}", &tier.contracts, Style::FINE_BAHT.of(tier.per_contract)));
        let on_value = (!fee.value_charge.is_zero()).then(|| say!(ON_VALUE, Style::FINE_BAHT.of(fee.value_charge)));
        let formula = if fee.commission.is_zero() { "{3}" } else { "{0} = {1}; {1} + VAT {2} = {3}" };
        self.step(
            label,
            say!(formula, joined(tiers.chain(on_value), " + "), baht(fee.commission), baht(fee.vat), baht(fee.total)),
        );
    }

    pub(in crate::ui::pages) fn net_step(&mut self, gross: Decimal, costs: Decimal, net: Decimal) {
        self.step(NET_RESULT, say!("{0} − {1} = {2}", baht(gross), baht(costs), gain(net)));
    }
}
