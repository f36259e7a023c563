//! The JSON Schema of every request and result, from which `scripts/types` makes the TypeScript types.

use std::borrow::Cow;

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Value, json};

use super::calculations::{Calculation, declare_all};
use crate::basics::{
    Amount, Beta, CalcError, Count, Date, Days, Delta, FeeRate, List, LossLimit, MarginFactor,
    ModelDays, ModelLevel, ModelPrice, ModelRate, Money, Month, Multiplier, Note, PositivePrice,
    Price, PriceChange, Quantity, Rate, ReturnRate, Rials, SerializedError, SerializedNote, Share,
    SignedPrice, Tally, Time, Volatility, VolatilityShift, Years,
};
use crate::market::{
    FeeRates, PastedSheet, PriceGroup, Schedule, Scope, Series, Sheet, Symbol, Underlying,
};
use crate::options::{BatchRequest, Extent};

/// Describes types whose serde form is written by hand.
macro_rules! written_as {
    ($($($type:ty),+ => |$generator:pat_param| $schema:expr;)*) => {$($(
        impl JsonSchema for $type {
            fn schema_name() -> Cow<'static, str> {
                stringify!($type).into()
            }

            fn inline_schema() -> bool {
                true
            }

            fn json_schema($generator: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    )+)*};
}

written_as! {
    Date, Time, Month, Underlying, Series, Symbol, Scope, Extent, PriceGroup => |_| json_schema!({"type": "string"});
    Price, PositivePrice, SignedPrice, Money, Amount, Rials, Multiplier, Rate, Share, FeeRate, Delta, Count, Tally,
    Quantity, Days, ModelLevel, ModelPrice, ModelRate, Volatility, VolatilityShift, Years, ModelDays, Beta, ReturnRate, LossLimit,
    PriceChange, MarginFactor
        => |_| json_schema!({"type": ["number", "string"]});
    Schedule => |all| json_schema!({"anyOf": [{"type": "string"}, all.subschema_for::<FeeRates>()]});
    Sheet => |all| json_schema!({"anyOf": [{"type": "string"}, all.subschema_for::<PastedSheet>()]});
    CalcError => |all| all.subschema_for::<SerializedError>();
    Note => |all| all.subschema_for::<SerializedNote>();
}

impl<T: JsonSchema, const MIN: usize, const MAX: usize> JsonSchema for List<T, MIN, MAX> {
    fn schema_name() -> Cow<'static, str> {
        Vec::<T>::schema_name()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": "array", "items": generator.subschema_for::<T>(), "readOnly": true})
    }
}

pub(super) struct ApiSchema {
    functions: Vec<Value>,
    requests: SchemaGenerator,
    results: SchemaGenerator,
}

impl ApiSchema {
    pub(super) fn declare<R: JsonSchema, T: JsonSchema>(
        &mut self,
        calculation: &Calculation<R, T>,
        summary: &str,
    ) {
        self.requests.subschema_for::<R>();
        self.results.subschema_for::<T>();
        self.functions.push(json!({"name": calculation.name, "summary": summary.trim(), "request": R::schema_name(), "result": T::schema_name()}));
    }
}

/// Writes it to `SCHEMA_FILE`, if that is set.
#[test]
fn every_request_and_result_has_a_schema() {
    let mut api = ApiSchema {
        functions: Vec::new(),
        requests: SchemaSettings::default().for_deserialize().into_generator(),
        results: SchemaSettings::default().for_serialize().into_generator(),
    };
    declare_all(&mut api);
    api.requests.subschema_for::<BatchRequest>();
    let mut types = api.requests.take_definitions(true);
    types.extend(api.results.take_definitions(true));
    for name in api
        .functions
        .iter()
        .flat_map(|function| [&function["request"], &function["result"]])
    {
        assert_eq!(types[name.as_str().unwrap()]["type"], "object", "{name}");
    }
    if let Some(path) = std::env::var_os("SCHEMA_FILE") {
        std::fs::write(
            path,
            json!({"functions": api.functions, "types": types}).to_string(),
        )
        .unwrap();
    }
}
