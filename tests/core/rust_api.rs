//! The checked types work with the standard library as ordinary Rust types do.

use std::collections::{BTreeSet, HashSet};

use tfex_calc::{Cause, Count, Decimal, List, ModelRate, OptionKind, Price, Side, Volatility};

fn price(typed: &str) -> Price {
    typed.parse().unwrap()
}

#[test]
fn checked_numbers_are_keys_by_their_value() {
    let prices = ["10", "9.50", "9.5"].map(price);
    assert_eq!(HashSet::from(prices).len(), 2);
    assert_eq!(
        Vec::from_iter(BTreeSet::from(prices)),
        ["9.5", "10"].map(price)
    );

    let rates = [0.1, -0.0, 0.0, -0.2].map(|rate| ModelRate::new(rate).unwrap());
    assert_eq!(HashSet::from(rates).len(), 3);
    assert_eq!(
        Vec::from_iter(BTreeSet::from(rates).into_iter().map(f64::from)),
        [-0.2, 0.0, 0.1]
    );
}

#[test]
fn a_checked_number_is_limited_by_its_own_type_or_by_a_plain_number() {
    assert_eq!(price("2").max(price("3")), price("3"));
    assert_eq!(price("2").min(Decimal::ONE), Decimal::ONE);
    let five = Count::new(5).unwrap();
    assert_eq!(
        [five.clamp(0, 3), five.clamp(0, 9), five.clamp(7, 9)],
        [3, 5, 7]
    );
    assert_eq!(Volatility::new(0.2).unwrap().max(0.3), 0.3);
}

#[test]
fn a_list_is_collected_changed_and_consumed() {
    let mut list = List::<String, 1, 3>::try_from_iter(["a", "b"].map(String::from)).unwrap();
    for item in &mut list {
        item.push('!');
    }
    assert_eq!(list.into_iter().collect::<Vec<String>>(), ["a!", "b!"]);
}

#[test]
fn collecting_keeps_a_list_within_its_limits() {
    type Short = List<u8, 1, 3>;
    assert_eq!(Short::try_from_iter([]).unwrap_err().cause(), Cause::TooFew);
    assert_eq!(
        Short::try_from_iter(std::iter::repeat(0))
            .unwrap_err()
            .cause(),
        Cause::TooMany
    );
}

#[test]
fn a_side_and_a_kind_parse_from_what_they_display() {
    for side in [Side::Long, Side::Short] {
        assert_eq!(side.to_string().parse(), Ok(side));
    }
    for kind in [OptionKind::Call, OptionKind::Put] {
        assert_eq!(kind.to_string().parse(), Ok(kind));
    }
    assert_eq!(" PUT ".parse(), Ok(OptionKind::Put));
    assert_eq!(
        "buy".parse::<Side>().unwrap_err().message(),
        "Choose one of: long, short."
    );
}
