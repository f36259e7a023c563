//! What each strategy is called, and when it is used.

use crate::options::Strategy;
use crate::ui::i18n::Phrase;
use crate::ui::i18n::phrases::strategy as words;

pub fn name_and_use(strategy: Strategy) -> (Phrase, Phrase) {
    match strategy {
        Strategy::LongCall => (words::LONG_CALL, words::LONG_CALL_USE),
        Strategy::ShortCall => (words::SHORT_CALL, words::SHORT_CALL_USE),
        Strategy::LongPut => (words::LONG_PUT, words::LONG_PUT_USE),
        Strategy::ShortPut => (words::SHORT_PUT, words::SHORT_PUT_USE),
        Strategy::BullCallSpread => (words::BULL_CALL, words::BULL_CALL_USE),
        Strategy::BearPutSpread => (words::BEAR_PUT, words::BEAR_PUT_USE),
        Strategy::BullPutSpread => (words::BULL_PUT, words::BULL_PUT_USE),
        Strategy::BearCallSpread => (words::BEAR_CALL, words::BEAR_CALL_USE),
        Strategy::LongStraddle => (words::LONG_STRADDLE, words::LONG_STRADDLE_USE),
        Strategy::ShortStraddle => (words::SHORT_STRADDLE, words::SHORT_STRADDLE_USE),
        Strategy::LongStrangle => (words::LONG_STRANGLE, words::LONG_STRANGLE_USE),
        Strategy::ShortStrangle => (words::SHORT_STRANGLE, words::SHORT_STRANGLE_USE),
        Strategy::Butterfly => (words::BUTTERFLY, words::BUTTERFLY_USE),
        Strategy::IronButterfly => (words::IRON_BUTTERFLY, words::IRON_BUTTERFLY_USE),
        Strategy::Condor => (words::CONDOR, words::CONDOR_USE),
        Strategy::IronCondor => (words::IRON_CONDOR, words::IRON_CONDOR_USE),
        Strategy::CoveredCall => (words::COVERED_CALL, words::COVERED_CALL_USE),
        Strategy::CoveredPut => (words::COVERED_PUT, words::COVERED_PUT_USE),
        Strategy::ProtectivePut => (words::PROTECTIVE_PUT, words::PROTECTIVE_PUT_USE),
        Strategy::Collar => (words::COLLAR, words::COLLAR_USE),
        Strategy::CalendarSpread => (words::CALENDAR, words::CALENDAR_USE),
    }
}
