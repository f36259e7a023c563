//! The finder, held against a plain search of every combination through `payoff` and `outlook`.

use std::collections::BTreeMap;

use proptest::prelude::*;
use serde_json::{Value, json};
use tfex_calc::Decimal;

use crate::support::{
    check, column, decimal, float, has_note, items, refusal, result, seeded, with,
};

const STRIKES: [i64; 6] = [950, 960, 970, 980, 1000, 1010];
const FUTURE: &str = "S50F27";

/// Each leg's contracts and letter, and which of the strategy's rising strikes it takes.
type Pattern = &'static [(i64, char, usize)];

const COVERED: [(&str, Pattern); 15] = [
    ("long-call", &[(1, 'C', 0)]),
    ("long-put", &[(1, 'P', 0)]),
    ("bull-call-spread", &[(1, 'C', 0), (-1, 'C', 1)]),
    ("bear-put-spread", &[(1, 'P', 1), (-1, 'P', 0)]),
    ("bull-put-spread", &[(-1, 'P', 1), (1, 'P', 0)]),
    ("bear-call-spread", &[(-1, 'C', 0), (1, 'C', 1)]),
    ("long-straddle", &[(1, 'C', 0), (1, 'P', 0)]),
    ("long-strangle", &[(1, 'P', 0), (1, 'C', 1)]),
    ("butterfly", &[(1, 'C', 0), (-2, 'C', 1), (1, 'C', 2)]),
    (
        "iron-butterfly",
        &[(1, 'P', 0), (-1, 'P', 1), (-1, 'C', 1), (1, 'C', 2)],
    ),
    (
        "condor",
        &[(1, 'C', 0), (-1, 'C', 1), (-1, 'C', 2), (1, 'C', 3)],
    ),
    (
        "iron-condor",
        &[(1, 'P', 0), (-1, 'P', 1), (-1, 'C', 2), (1, 'C', 3)],
    ),
    ("covered-call", &[(1, 'F', 0), (-1, 'C', 0)]),
    ("protective-put", &[(1, 'F', 0), (1, 'P', 0)]),
    ("collar", &[(1, 'F', 0), (1, 'P', 0), (-1, 'C', 1)]),
];

/// The bid and the offer of each symbol, in tenths. 0 is none.
type Board = BTreeMap<String, (i64, i64)>;

fn market() -> Value {
    json!({"date": "2026-12-21", "spot": 980, "rate": "1.25%"})
}

fn request(board: &Board, changes: Value) -> Value {
    let line = |(symbol, &(bid, offer)): (&String, &(i64, i64))| {
        format!(
            "{symbol},{},{}\n",
            Decimal::new(bid, 1),
            Decimal::new(offer, 1)
        )
    };
    let text = format!(
        "Symbol,Bid,Offer\n{}",
        board.iter().map(line).collect::<String>()
    );
    let usual =
        json!({"board": text, "expiry": "2027-01-28", "futuresPrice": 979, "maxLoss": 5000});
    with(&with(&market(), usual), changes)
}

/// Near the model's prices, each moved by its `noise`: the bid's shift, the spread, and which side is missing.
fn board(noise: &[(i64, i64, u8)]) -> Board {
    let options = STRIKES
        .iter()
        .flat_map(|strike| [("call", 'C', strike), ("put", 'P', strike)]);
    let quote = |((kind, letter, strike), &(shift, spread, missing))| {
        let terms = json!({"kind": kind, "strike": strike, "spot": 980, "days": 38, "rate": "1.25%", "volatility": "16%"});
        let bid = (float(&result("optionValue", &terms)["value"]) * 10.0) as i64 + shift;
        let sides = (
            if missing == 0 { 0 } else { bid },
            if missing == 1 { 0 } else { bid + spread },
        );
        (format!("{FUTURE}{letter}{strike}"), sides)
    };
    options.zip(noise).map(quote).collect()
}

fn fair_board() -> Board {
    board(&[(-2, 4, 9); 12])
}

fn rising_strikes(count: usize) -> impl Iterator<Item = Vec<i64>> {
    let subset = |mask: u32| {
        (0..STRIKES.len())
            .filter(move |at| mask >> at & 1 == 1)
            .map(|at| STRIKES[at])
            .collect()
    };
    (0..1 << STRIKES.len())
        .map(subset)
        .filter(move |strikes: &Vec<i64>| strikes.len() == count)
}

fn combinations(name: &str, pattern: Pattern, board: &Board) -> Vec<Vec<Value>> {
    let count = pattern.iter().map(|leg| leg.2).max().unwrap() + 1;
    let has_wings = name.ends_with("butterfly") || name == "condor";
    let legs = |strikes: Vec<i64>| {
        let leg = |&(quantity, letter, at): &(i64, char, usize)| {
            if letter == 'F' {
                return Some(json!({"symbol": FUTURE, "quantity": quantity, "price": "979"}));
            }
            let symbol = format!("{FUTURE}{letter}{}", strikes[at]);
            let (bid, offer) = board[&symbol];
            let price = Decimal::new(if quantity > 0 { offer } else { bid }, 1);
            (!price.is_zero()).then(
                || json!({"symbol": symbol, "quantity": quantity, "price": price.to_string()}),
            )
        };
        pattern.iter().map(leg).collect()
    };
    rising_strikes(count)
        .filter(|at| !has_wings || at[1] - at[0] == at[count - 1] - at[count - 2])
        .filter_map(legs)
        .collect()
}

/// The profit at the target and the most that can be lost.
fn through_payoff(legs: &Value, asked: &Value) -> (Decimal, Decimal) {
    let request = json!({"legs": legs, "schedule": asked["schedule"], "at": [asked["target"]]});
    let payoff = result("payoff", &request);
    (
        decimal(&payoff["points"][0]["profit"]),
        decimal(&payoff["maxLoss"]),
    )
}

fn chance_through_outlook(legs: &Value, asked: &Value) -> f64 {
    let changes =
        json!({"legs": legs, "schedule": asked["schedule"], "volatility": asked["volatility"]});
    float(&result("outlook", &with(&market(), changes))["probabilityOfProfit"])
}

/// Every combination that makes a profit at the target and can lose something, within the limit.
fn eligible(name: &str, pattern: Pattern, board: &Board, asked: &Value) -> Vec<(Value, Decimal)> {
    let limit = Decimal::from(asked["maxLoss"].as_i64().unwrap());
    let with_return = |legs: Value| {
        let (profit, loss) = through_payoff(&legs, asked);
        (profit > Decimal::ZERO && loss > Decimal::ZERO && loss <= limit)
            .then(|| (legs, profit / loss))
    };
    combinations(name, pattern, board)
        .into_iter()
        .map(Value::from)
        .filter_map(with_return)
        .collect()
}

fn named<'a>(found: &'a Value, name: &str) -> Option<&'a Value> {
    items(&found["strategies"])
        .iter()
        .find(|one| one["strategy"] == name)
}

fn noise() -> impl Strategy<Value = Vec<(i64, i64, u8)>> {
    prop::collection::vec((-25..25_i64, 1..15_i64, 0..14_u8), 12)
}

fn schedule() -> impl Strategy<Value = Value> {
    let stepped = json!({"tiers": [{"from": 1, "perContract": 30}, {"from": 3, "perContract": 10}],
        "abovePrice": 20, "perContractAbove": "55.55", "exerciseFee": 400});
    prop_oneof![
        Just(Value::Null),
        Just(json!("s50-options-2010")),
        Just(stepped)
    ]
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn it_finds_the_best_return_of_a_plain_search(
        noise in noise(),
        schedule in schedule(),
        target in 93_000..104_000_i64,
        limit in prop_oneof![300..9000_i64, Just(300_000)],
    ) {
        let board = board(&noise);
        let target = Decimal::new(target, 2).to_string();
        let asked = request(&board, json!({"target": target, "maxLoss": limit, "schedule": schedule}));
        let found = result("findStrategies", &asked);

        let mut returns = Vec::new();
        for (name, pattern) in COVERED {
            let best = eligible(name, pattern, &board, &asked).into_iter().map(|(_, gain)| gain).max();
            let own = named(&found, name);
            let figures = own.map(|own| (decimal(&own["profitAtTarget"]), decimal(&own["maxLoss"])));
            prop_assert_eq!(figures.map(|(profit, loss)| profit / loss), best, "{}", name);
            prop_assert_eq!(figures, own.map(|own| through_payoff(&own["legs"], &asked)));
            returns.extend(best.map(|best| best.round_dp(4)));
        }
        returns.sort_by(|one, other| other.cmp(one));
        let in_order = items(&found["strategies"]).iter();
        let in_order = in_order.map(|one| (decimal(&one["profitAtTarget"]) / decimal(&one["maxLoss"])).round_dp(4));
        prop_assert_eq!(in_order.collect::<Vec<_>>(), returns);
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn chance_ranks_and_filters_as_outlook_would(noise in noise(), schedule in schedule(), target in 950..1020_i64) {
        let board = board(&noise);
        let asked = request(&board, json!({"target": target, "schedule": schedule, "volatility": "16%"}));
        let likeliest = result("findStrategies", &with(&asked, json!({"rankBy": "chance"})));
        let worth_it = result("findStrategies", &with(&asked, json!({"rankBy": "chance", "leastReturn": "50%"})));
        let likely_enough = result("findStrategies", &with(&asked, json!({"leastChance": "35%"})));

        for (name, pattern) in COVERED {
            let all: Vec<(f64, Decimal)> = eligible(name, pattern, &board, &asked)
                .iter()
                .map(|(legs, gain)| (chance_through_outlook(legs, &asked), *gain))
                .collect();
            let best_chance = all.iter().map(|one| one.0).reduce(f64::max).unwrap_or(-1.0);
            let chance = named(&likeliest, name).map_or(-1.0, |own| float(&own["probabilityOfProfit"]));
            prop_assert!((chance - best_chance).abs() < 1e-9, "{name}: {chance}, not {best_chance}");

            let best_chance = all.iter().filter(|one| one.1 >= Decimal::new(5, 1)).map(|one| one.0).reduce(f64::max);
            let chance = named(&worth_it, name).map_or(-1.0, |own| float(&own["probabilityOfProfit"]));
            prop_assert!((chance - best_chance.unwrap_or(-1.0)).abs() < 1e-9, "{name}: {chance}, not {best_chance:?}");

            let best_return = all.iter().filter(|one| one.0 >= 0.35).map(|one| one.1).max();
            let gain = |own: &Value| decimal(&own["profitAtTarget"]) / decimal(&own["maxLoss"]);
            prop_assert_eq!(named(&likely_enough, name).map(gain), best_return, "{}", name);
        }
    }
}

#[test]
fn before_expiry_the_profit_is_outlooks() {
    let changes = json!({"target": 1005, "targetDate": "2027-01-08", "schedule": "s50-options-2010", "maxLoss": 9000});
    let found = result("findStrategies", &request(&fair_board(), changes));
    assert!(items(&found["strategies"]).len() >= 5);
    for one in items(&found["strategies"]) {
        let changes = json!({"legs": one["legs"], "schedule": "s50-options-2010", "daysAhead": 18, "at": [1005, 980]});
        let points = &result("outlook", &with(&market(), changes))["points"];
        for (at, field) in ["profitAtTarget", "profitAtSpot"].into_iter().enumerate() {
            let error = float(&one[field]) - float(&points[at]["profit"]);
            assert!(error.abs() < 0.0051, "{field} of {one}");
        }
    }
}

#[test]
fn uncovered_shorts_come_when_asked_for_and_earn_on_their_margin() {
    let asked = request(&fair_board(), json!({"target": 980, "maxLoss": 25000}));
    let without = result("findStrategies", &asked);
    assert!(!items(&column(&without["strategies"], "uncovered")).contains(&json!(true)));

    let found = result("findStrategies", &with(&asked, json!({"uncovered": true})));
    for name in [
        "short-call",
        "short-put",
        "short-straddle",
        "short-strangle",
        "covered-put",
    ] {
        let one = named(&found, name).expect(name);
        let margin = &result(
            "optionMargin",
            &with(&market(), json!({"legs": one["legs"]})),
        )["initial"];
        assert_eq!(&one["initialMargin"], margin);
        let gain = decimal(&one["profitAtTarget"]) / decimal(margin);
        assert_eq!(decimal(&one["returnOnRisk"]), gain.round_dp(6));
    }
}

#[test]
fn a_spread_that_cannot_lose_is_left_out_and_said() {
    let mut board = fair_board();
    let asked = |board: &Board| result("findStrategies", &request(board, json!({"target": 1005})));
    assert!(!has_note(&asked(&board), "stale-quotes"));

    // The higher call is bid over the offer of the lower.
    board.insert("S50F27C1000".into(), (300, 310));
    let found = asked(&board);
    assert!(has_note(&found, "stale-quotes"));
    let losses = column(&found["strategies"], "maxLoss");
    assert!(
        items(&losses)
            .iter()
            .all(|loss| decimal(loss) > Decimal::ZERO)
    );
}

#[test]
fn a_view_is_a_number_of_expected_moves() {
    // 980 × 0.16 × √(38/365) = 50.593
    let modelled = with(
        &market(),
        json!({"expiry": "2027-01-28", "volatility": "16%", "maxLoss": 5000}),
    );
    for (forecast, target) in [
        (json!({"view": "sharp-fall"}), "878.81"),
        (json!({"view": "fall"}), "929.41"),
        (json!({"view": "flat"}), "980"),
        (json!({"view": "rise"}), "1030.59"),
        (json!({"view": "sharp-rise"}), "1081.19"),
        (json!({"change": "3%"}), "1009.4"),
    ] {
        let want = json!({"target": target, "fromModel": true, "expectedMove": "~50.593"});
        check("findStrategies", with(&modelled, forecast), want);
    }
}

#[test]
fn what_cannot_be_searched_is_refused() {
    let strikes = (0..81).map(|at| (format!("{FUTURE}C{}", 600 + 10 * at), (10, 12)));
    let too_many = request(&strikes.collect(), json!({"target": 1000}));
    check("findStrategies", too_many, refusal("too-many", "board"));

    let asked = request(&fair_board(), json!({"target": 1000}));
    for (changes, code, field) in [
        (json!({"expiry": "2027-02-25"}), "no-bid-or-offer", "board"),
        (
            json!({"board": "Symbol,Last\nS50F27C980,20"}),
            "no-bid-or-offer",
            "board",
        ),
        (json!({"board": "hello"}), "nothing-read", "board"),
        (json!({"board": null}), "required", "volatility"),
        (json!({"target": null}), "required", "target"),
        (json!({"view": "rise"}), "conflict", "view"),
        (
            json!({"targetDate": "2027-01-29"}),
            "after-expiry",
            "targetDate",
        ),
        (
            json!({"targetDate": "2026-12-20"}),
            "before-date",
            "targetDate",
        ),
        (json!({"expiry": "2026-11-27"}), "before-date", "expiry"),
    ] {
        check(
            "findStrategies",
            with(&asked, changes),
            refusal(code, field),
        );
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn with_no_move_and_no_time_nothing_makes_a_profit(
        noise in prop::collection::vec((-150..150_i64, -20..300_i64, 0..6_u8), 12),
        volatility in 5..60_u32,
        has_board in prop::bool::weighted(0.8),
    ) {
        let mut board = board(&noise);
        board.retain(|_, &mut (bid, offer)| bid >= 0 && offer >= 0);
        let now = json!({"target": 980, "targetDate": "2026-12-21", "volatility": format!("{volatility}%"),
            "maxLoss": 900_000, "uncovered": true});
        let mut asked = request(&board, now);
        if !has_board {
            asked["board"] = Value::Null;
        }
        let found = result("findStrategies", &asked);
        prop_assert!(found["combinations"].as_u64() > Some(0));
        prop_assert_eq!(&found["strategies"], &json!([]));
    }
}

#[test]
fn a_cards_chance_is_outlooks_at_the_boards_volatility() {
    let skewed: Vec<_> = (0..12).map(|at| (20 - 4 * at, 12, 9)).collect();
    let found = result(
        "findStrategies",
        &request(&board(&skewed), json!({"target": 1005})),
    );
    assert!(items(&found["strategies"]).len() >= 5);
    for one in items(&found["strategies"]) {
        let changes = json!({"legs": one["legs"], "chanceVolatility": found["volatility"]});
        let chance = float(&result("outlook", &with(&market(), changes))["probabilityOfProfit"]);
        assert!(
            (chance - float(&one["probabilityOfProfit"])).abs() < 1e-9,
            "{one}"
        );
    }
}

#[test]
fn a_strategy_that_loses_further_the_same_way_says_where() {
    for forecast in [
        json!({"change": "1.5%"}),
        json!({"target": 965}),
        json!({"view": "rise", "volatility": "5%"}),
        json!({"change": "-1%", "targetDate": "2027-01-18"}),
    ] {
        let found = result("findStrategies", &request(&fair_board(), forecast));
        let (target, way) = (float(&found["target"]), float(&found["change"]).signum());
        let mut have_a_limit = Vec::new();
        for one in items(&found["strategies"]) {
            let at: Vec<f64> = (0..500)
                .map(|step| target + way * f64::from(step) * 0.5)
                .collect();
            let changes = json!({"legs": one["legs"], "daysAhead": found["daysToTarget"], "at": at, "volatility": "16%"});
            let points = &result("outlook", &with(&market(), changes))["points"];
            let first_loss = items(points)
                .iter()
                .find(|point| float(&point["profit"]) <= 0.0);
            match first_loss {
                Some(point) => assert!(
                    (float(&point["price"]) - float(&one["losesBeyond"])).abs() <= 0.51,
                    "{one}"
                ),
                None => assert!(one["losesBeyond"].is_null(), "{one}"),
            }
            have_a_limit.push(first_loss.is_some());
        }
        assert!(
            have_a_limit.contains(&false) && have_a_limit.contains(&true),
            "{target}"
        );
    }
}

#[test]
fn strategies_of_one_shape_point_to_the_best_of_them() {
    let mut board = fair_board();
    board.retain(|symbol, _| symbol.ends_with("980") || symbol.ends_with("1000"));
    let found = result(
        "findStrategies",
        &request(&board, json!({"target": 1030, "maxLoss": 9000})),
    );
    let leader = |name| {
        let one = named(&found, name).expect(name);
        one["sameShapeAs"].as_str().unwrap_or(name)
    };
    let spreads = ["bull-call-spread", "bull-put-spread", "collar"];
    let first = items(&found["strategies"])
        .iter()
        .find(|one| spreads.iter().any(|name| one["strategy"] == *name));
    assert_eq!(
        spreads.map(leader),
        [first.unwrap()["strategy"].as_str().unwrap(); 3]
    );
    assert_eq!(leader("long-call"), leader("protective-put"));
    assert_ne!(leader("long-call"), leader("collar"));
    assert_eq!(leader("long-straddle"), "long-straddle");
}
