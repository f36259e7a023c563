//! What the columns of a pasted table are called.

use strum::VariantArray;

use crate::basics::{CalcError, Cause, ColumnRole};
use crate::ui::i18n::phrases::{common, tables as words};
use crate::ui::i18n::{Phrase, Text, ToText, error_text, text};

pub fn role_name(role: ColumnRole) -> Text {
    use ColumnRole as Role;
    let of = |first: Phrase, second: Phrase| text!("{0} {1}", first, second);
    let institution = |level| text!("{0} ({1})", role_name(level), words::FOR_INSTITUTIONS);
    match role {
        Role::Unused => words::UNUSED.to_text(),
        Role::Date => words::DATE.to_text(),
        Role::Symbol => common::SYMBOL.to_text(),
        Role::Price => common::PRICE.to_text(),
        Role::Volume => words::VOLUME.to_text(),
        Role::Side => common::SIDE.to_text(),
        Role::Quantity => common::CONTRACTS.to_text(),
        Role::Long => words::LONG_CONTRACTS.to_text(),
        Role::Short => words::SHORT_CONTRACTS.to_text(),
        Role::Matched => words::MATCHED.to_text(),
        Role::Status => words::ORDER_STATUS.to_text(),
        Role::Kind => words::CALL_OR_PUT.to_text(),
        Role::Strike => common::STRIKE.to_text(),
        Role::Last => words::LAST.to_text(),
        Role::Bid => words::BID.to_text(),
        Role::Ask => words::OFFER.to_text(),
        Role::CallLast => of(common::CALL, words::LAST),
        Role::CallBid => of(common::CALL, words::BID),
        Role::CallAsk => of(common::CALL, words::OFFER),
        Role::PutLast => of(common::PUT, words::LAST),
        Role::PutBid => of(common::PUT, words::BID),
        Role::PutAsk => of(common::PUT, words::OFFER),
        Role::Fee => words::FEE_WITH_VAT.to_text(),
        Role::Commission => common::COMMISSION.to_text(),
        Role::Vat => common::VAT.to_text(),
        Role::Time => words::TIME.to_text(),
        Role::Charge => words::OTHER_CHARGE.to_text(),
        Role::Unmatched => words::UNMATCHED.to_text(),
        Role::LongPrice => words::LONG_PRICE.to_text(),
        Role::ShortPrice => words::SHORT_PRICE.to_text(),
        Role::ExitDate => words::EXIT_DATE.to_text(),
        Role::ExitTime => words::EXIT_TIME.to_text(),
        Role::ExitQuantity => words::EXIT_QUANTITY.to_text(),
        Role::ExitPrice => words::EXIT_PRICE.to_text(),
        Role::Profit => words::STATED_PROFIT.to_text(),
        Role::Balance => words::STATED_BALANCE.to_text(),
        Role::Position => "Outright / Spread".to_text(),
        Role::Initial => "IM".to_text(),
        Role::Maintenance => "MM".to_text(),
        Role::ForceClose => "FM".to_text(),
        Role::SpreadInitial => "Spread IM".to_text(),
        Role::SpreadMaintenance => "Spread MM".to_text(),
        Role::SpreadForceClose => "Spread FM".to_text(),
        Role::InstitutionInitial => institution(Role::Initial),
        Role::InstitutionMaintenance => institution(Role::Maintenance),
        Role::InstitutionForceClose => institution(Role::ForceClose),
        Role::InstitutionSpreadInitial => institution(Role::SpreadInitial),
        Role::InstitutionSpreadMaintenance => institution(Role::SpreadMaintenance),
        Role::InstitutionSpreadForceClose => institution(Role::SpreadForceClose),
    }
}

pub fn role_coded(code: &str) -> Option<ColumnRole> {
    ColumnRole::VARIANTS
        .iter()
        .copied()
        .find(|role| role.code() == code)
}

/// A reader of tables blames a column by its role, in camel case.
pub fn column_name(field: &str) -> Text {
    let is_named = |role: &&ColumnRole| role.code().replace('-', "").eq_ignore_ascii_case(field);
    let role = ColumnRole::VARIANTS.iter().find(is_named);
    role.map_or_else(|| field.to_text(), |&role| role_name(role))
}

/// Names a missing column in the reader's language.
pub fn table_error(error: &CalcError) -> Text {
    let role = role_coded(error.detail())
        .filter(|_| matches!(error.cause(), Cause::ColumnMissing | Cause::ColumnNotFound));
    role.map_or_else(
        || error.to_text(),
        |role| error_text(error, role_name(role)),
    )
}
