//! Known trades, written in random layouts. A list may be asked about, but never misread.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use serde_json::{Map, Value, json};
use tfex_calc::{Choice, Decimal, Question, QuestionKind, calculate};

use crate::support::{has_note, items, seeded};

const SERIES: [(&str, i64, i64); 5] = [
    ("S50H27", 9800, 1),
    ("S50M27", 9750, 1),
    ("GOH27", 42000, 1),
    ("PTTH27", 3200, 2),
    ("S50H27C1000", 150, 1),
];
/// Trading days of December 2026. The first ones can be read month first too.
const DAYS: [u32; 10] = [1, 2, 3, 4, 8, 9, 14, 15, 17, 18];

/// Seeded numbers to choose by.
struct Dice(std::vec::IntoIter<u16>);

impl Dice {
    fn below(&mut self, count: usize) -> usize {
        usize::from(self.0.next().expect("there are enough dice")) % count
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// One of some names with `|` between them.
    fn name(&mut self, names: &'static str) -> &'static str {
        self.pick(&names.split('|').collect::<Vec<_>>())
    }

    fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == count - 1
    }
}

#[derive(Clone)]
struct Trade {
    symbol: &'static str,
    quantity: i64,
    price: Decimal,
    day: u32,
    minute: usize,
    closes: bool,
    is_matched: bool,
}

impl Trade {
    fn contracts(&self) -> i64 {
        self.quantity.abs()
    }

    fn commission(&self) -> Decimal {
        Decimal::from(60 * self.contracts())
    }

    fn levy(&self) -> Decimal {
        Decimal::from(7 * self.contracts())
    }
}

/// No trade goes past zero, since a list could not call that an open or a close.
fn trades(dice: &mut Dice) -> Vec<Trade> {
    let mut held = [0_i64; SERIES.len()];
    let mut day = dice.below(DAYS.len());
    let kinds = 1 + dice.below(SERIES.len());
    let trade = |number: usize| {
        let series = dice.below(kinds);
        let (symbol, usual, decimals) = SERIES[series];
        let closes = held[series] != 0 && dice.below(3) > 0;
        let quantity = match held[series] {
            0 => dice.pick(&[1, 2, 3, 5, 10, -1, -2, -4]),
            own if closes => -own.signum() * (1 + dice.below(own.unsigned_abs() as usize) as i64),
            own => own.signum() * dice.pick(&[1, 2]),
        };
        held[series] += quantity;
        day = (day + dice.below(2)).min(DAYS.len() - 1);
        let price = Decimal::new(usual + dice.below(60) as i64, decimals as u32);
        Trade {
            symbol,
            quantity,
            price,
            day: DAYS[day],
            minute: 600 + 17 * number,
            closes,
            is_matched: true,
        }
    };
    let count = 2 + kinds * 2;
    (0..count).map(trade).collect()
}

type Cell = Box<dyn Fn(&Trade) -> String>;

/// A table's columns, and what its writer would answer about them.
#[derive(Default)]
struct Layout {
    columns: Vec<(&'static str, Cell)>,
    /// By column and cell.
    truths: Vec<(&'static str, String, Choice)>,
    has_unmatched: bool,
    fee: Option<fn(&Trade) -> Decimal>,
    has_times: bool,
    is_month_first: bool,
}

impl Layout {
    fn add(&mut self, name: &'static str, cell: impl Fn(&Trade) -> String + 'static) {
        if self.columns.iter().all(|(own, _)| *own != name) {
            self.columns.push((name, Box::new(cell)));
        }
    }

    fn sides(&mut self, dice: &mut Dice) -> bool {
        let side = dice.name("Side|B/S|Action|Type|Direction|side|Trans|ซื้อ/ขาย|ประเภท|รายการ|Flag");
        let effect = dice.name("Position|O/C|Open/Close|openClose|Entry|เปิด/ปิด|สถานะ|Effect");
        let pair = |words: &'static str| words.split_once('/').unwrap();
        let (buy, sell) =
            pair(dice.name("Buy/Sell|B/S|BUY/SELL|buy/sell|ซื้อ/ขาย|Bought/Sold|BOT/SLD"));
        let (long, short) = pair(dice.name("Long/Short|L/S|LONG/SHORT"));
        let (open, close) = pair(dice.name("Open/Close|O/C|in/out|เปิด/ปิด|OPEN/CLOSE"));
        let order = move |trade: &Trade| if trade.quantity > 0 { buy } else { sell }.to_owned();
        let as_order =
            move |trade: &Trade| if trade.quantity > 0 { long } else { short }.to_owned();
        let as_held = move |trade: &Trade| {
            if (trade.quantity > 0) != trade.closes {
                long
            } else {
                short
            }
            .to_owned()
        };
        let does = move |trade: &Trade| if trade.closes { close } else { open }.to_owned();
        let whole = dice.name(
            "Buy to Open,Sell to Open,Buy to Close,Sell to Close|BTO,STO,BTC,STC|Buy,Short,Cover,Sell|ซื้อเปิด,ขายเปิด,ซื้อปิด,ขายปิด|\
             Enter Long,Enter Short,Exit Short,Exit Long|เปิด Long,เปิด Short,ปิด Short,ปิด Long|BUY_OPEN,SELL_OPEN,BUY_CLOSE,SELL_CLOSE|\
             Long Open,Short Open,Long Close,Short Close|Open Long,Open Short,Close Short,Close Long",
        );
        match dice.below(20) {
            0..4 => self.add(side, order),
            4..6 => self.add(side, as_order),
            6..10 => self.add(side, move |trade| {
                whole
                    .split(',')
                    .nth(2 * usize::from(trade.closes) + usize::from(trade.quantity < 0))
                    .unwrap()
                    .into()
            }),
            10..12 => (self.add(side, order), self.add(effect, does)).1,
            12..14 => (self.add(side, as_order), self.add(effect, does)).1,
            14..16 => (self.add(side, as_held), self.add(effect, does)).1,
            16 => (self.add(side, order), self.add("Long/Short", as_held)).1,
            17 => {
                let (buy, sell) = pair(dice.name("1st-B/2nd-S|1/2|Achat/Vente|0/1"));
                self.add(side, move |trade| {
                    if trade.quantity > 0 { buy } else { sell }.into()
                });
                self.truths.extend([
                    (side, buy.into(), Choice::Buy),
                    (side, sell.into(), Choice::Sell),
                ]);
            }
            _ => return false,
        }
        true
    }

    fn quantities(&mut self, dice: &mut Dice, has_sides: bool) {
        let name = dice.name("Qty|Quantity|Volume|Contracts|Size|Lots|qty|Vol.|จำนวน|จำนวนสัญญา|ปริมาณ|No. of Contracts");
        let signed = move |trade: &Trade, count: i64| {
            if has_sides {
                count
            } else {
                count * trade.quantity.signum()
            }
            .to_string()
        };
        match dice.below(12) {
            0 | 1 => {
                self.add(name, move |trade| {
                    signed(trade, trade.contracts() + trade.minute as i64 % 3)
                });
                let matched =
                    dice.name("Matched|Filled|matchQty|Filled Qty|Executed|จับคู่แล้ว|Matched Vol");
                self.add(matched, |trade| {
                    (trade.contracts() * i64::from(trade.is_matched)).to_string()
                });
            }
            2 | 3 => {
                self.add(name, move |trade| signed(trade, trade.contracts()));
                let status = dice.name("Status|State|Order Status|สถานะคำสั่ง|Result");
                let words = dice.name("Matched/Cancelled|Filled/Rejected|M/C|จับคู่แล้ว/ยกเลิก|FILLED/CANCELED|Done/Expired|OK/X");
                let (yes, no) = words.split_once('/').unwrap();
                self.add(status, move |trade| {
                    if trade.is_matched { yes } else { no }.into()
                });
                self.truths.extend([
                    (status, yes.into(), Choice::Matched),
                    (status, no.into(), Choice::NotMatched),
                ]);
            }
            _ => return self.add(name, move |trade| signed(trade, trade.contracts())),
        }
        self.has_unmatched = true;
    }

    fn charges(&mut self, dice: &mut Dice) {
        let sign = Decimal::from(if dice.one_in(4) { -1 } else { 1 });
        let vat_on = |amount: Decimal| amount * Decimal::new(7, 2);
        let with_levies = |trade: &Trade| {
            (trade.commission() + trade.levy() * Decimal::TWO) * Decimal::new(107, 2)
        };
        let alone = |trade: &Trade| trade.commission() * Decimal::new(107, 2);
        let commission = dice.name("Commission|Comm|comm|Brokerage|ค่าคอมมิชชัน|ค่านายหน้า|Comm.");
        let total = dice.name("Total Fee|Total Charges|Fee (incl. VAT)|totalFee|ค่าธรรมเนียมรวม");
        let style = dice.below(8);
        let mut add = |name, amount: Box<dyn Fn(&Trade) -> Decimal>| {
            self.add(name, move |trade| (amount(trade) * sign).to_string())
        };
        let fee: fn(&Trade) -> Decimal = if style > 4 { with_levies } else { alone };
        match style {
            0 | 1 => return,
            2 => add(
                dice.name("Fee|Fees|ค่าธรรมเนียม|Charges|Comm+VAT"),
                Box::new(alone),
            ),
            _ => add(commission, Box::new(Trade::commission)),
        }
        if style > 4 {
            add(
                dice.name("Trading Fee|Exchange Fee|tradingFee|ค่าธรรมเนียมตลาด"),
                Box::new(Trade::levy),
            );
            add(
                dice.name("Clearing Fee|clearingFee|ค่าธรรมเนียมชำระราคา"),
                Box::new(Trade::levy),
            );
        }
        if style > 2 && dice.one_in(2) {
            add(
                dice.name("VAT|Vat|VAT 7%|ภาษีมูลค่าเพิ่ม|Tax"),
                Box::new(move |trade| vat_on(fee(trade) / Decimal::new(107, 2))),
            );
        }
        if style > 2 && dice.one_in(3) {
            add(total, Box::new(fee));
        }
        if dice.one_in(5) {
            self.add(dice.name("Comm Rate|Fee %|อัตราค่าคอม"), |_| "0.1".into());
        }
        self.fee = Some(fee);
    }

    fn dates(&mut self, dice: &mut Dice) {
        let style = dice.below(10);
        let date = move |trade: &Trade| match (style, trade.day) {
            (0..3, day) => format!("2026-12-{day:02}"),
            (3, day) => format!("{day:02}/12/2026"),
            (4, day) => format!("{day}/12/2569"),
            (5, day) => format!("12/{day}/2026"),
            (6, day) => format!("{day} Dec 2026"),
            (7, day) => format!("{day} ธ.ค. 69"),
            (8, day) => format!("2026.12.{day:02}"),
            (_, day) => format!("202612{day:02}"),
        };
        let time = |trade: &Trade| format!("{}:{:02}:00", trade.minute / 60, trade.minute % 60);
        let name = dice.name("Date|Trade Date|tradeDate|วันที่|date|วันที่ซื้อขาย|TRADE_DATE");
        self.is_month_first = style == 5;
        match dice.below(3) {
            0 => return self.add(name, date),
            1 if style < 9 => self.add(
                dice.name("Time|Date/Time|Timestamp|วันเวลา"),
                move |trade| format!("{} {}", date(trade), time(trade)),
            ),
            _ => {
                (
                    self.add(name, date),
                    self.add(dice.name("Time|เวลา|tradeTime"), time),
                )
                    .1
            }
        }
        self.has_times = true;
    }

    fn others(&mut self, dice: &mut Dice) {
        for _ in 0..dice.below(4) {
            match dice.below(40) {
                0..6 => self.add(dice.name("Account|เลขที่บัญชี|accountNo"), |_| "0012345".into()),
                6..12 => self.add(
                    dice.name("Order No|Deal|Ticket|Ref|เลขที่คำสั่ง|Zzz"),
                    |trade| (70_000 + trade.minute).to_string(),
                ),
                12..17 => self.add(dice.name("Channel|ช่องทาง|Via"), |trade| {
                    ["Internet", "Mobile"][trade.minute % 2].into()
                }),
                17..23 => self.add(dice.name("Note|Remark|หมายเหตุ"), |trade| {
                    ["", "hedge", "sell later if it falls"][trade.minute % 3].into()
                }),
                23..28 => self.add(dice.name("Value|Amount|มูลค่า"), |trade| {
                    (trade.price * Decimal::from(200 * trade.contracts())).to_string()
                }),
                28..32 => self.add(dice.name("Settlement Date|Expiry"), |_| "2027-03-30".into()),
                32..35 => self.add(dice.name("Order Type|Price Type|Validity"), |trade| {
                    ["Limit", "Market"][trade.minute % 2].into()
                }),
                35..38 => self.add(dice.name("Currency|Book"), |_| "THB".into()),
                38 => self.add("Desk", |trade| ["North", "South"][trade.minute % 2].into()),
                _ => self.add("Mood index", |trade| format!("0.{}", 11 + trade.minute % 7)),
            }
        }
    }

    fn random(dice: &mut Dice) -> Self {
        let mut layout = Self::default();
        layout.dates(dice);
        layout.add(
            dice.name("Symbol|Series|Instrument|Contract|symbol|ชื่อย่อ|สัญญา|Ticker|What"),
            |trade| trade.symbol.into(),
        );
        let has_sides = layout.sides(dice);
        layout.quantities(dice, has_sides);
        layout.add(
            dice.name("Price|price|px|Trade Price|Matched Price|Avg Price|ราคา|ราคาจับคู่|fillPrice"),
            |trade| trade.price.to_string(),
        );
        layout.charges(dice);
        layout.others(dice);
        for at in 1..layout.columns.len() * usize::from(dice.one_in(2)) {
            layout.columns.swap(at, dice.below(at + 1));
        }
        layout
    }

    fn write(&self, rows: &[Trade], dice: &mut Dice) -> String {
        let header: Vec<String> = self
            .columns
            .iter()
            .map(|(name, _)| (*name).to_owned())
            .collect();
        let rows = rows.iter().map(|trade| {
            self.columns
                .iter()
                .map(|(_, cell)| cell(trade))
                .collect::<Vec<_>>()
        });
        let lines = [header.clone()].into_iter().chain(rows.clone());
        match dice.name(",|,|\t|\t|;|json|html") {
            "json" => {
                let record = |cells: Vec<String>| {
                    header
                        .iter()
                        .cloned()
                        .zip(cells.into_iter().map(Value::from))
                        .collect::<Map<_, _>>()
                };
                json!({"data": rows.map(record).collect::<Vec<_>>()}).to_string()
            }
            "html" => format!(
                "<table>{}</table>",
                lines
                    .map(|cells| format!("<tr><td>{}", cells.join("<td>")))
                    .collect::<String>()
            ),
            mark => {
                dice.name("|Trades of December\n|รายงานการซื้อขาย\n\n")
                    .to_owned()
                    + &lines
                        .map(|cells| cells.join(mark) + "\n")
                        .collect::<String>()
            }
        }
    }

    fn answer(&self, question: &Question, rows: &[Trade]) -> Choice {
        let cell = question.cell.as_deref().unwrap_or_default();
        let known = self
            .truths
            .iter()
            .find(|(column, own, _)| *column == question.column && own == cell);
        match (question.kind, known) {
            (_, Some(&(.., choice))) => choice,
            (QuestionKind::DateOrder, _) if self.is_month_first => Choice::MonthFirst,
            (QuestionKind::DateOrder, _) => Choice::DayFirst,
            (QuestionKind::Status, _) if ["O", "C", "OPEN", "Open"].contains(&cell) => [
                Choice::Open,
                Choice::Matched,
                Choice::Close,
                Choice::Matched,
            ][2 * usize::from(cell == "C")..]
                .iter()
                .copied()
                .find(|choice| question.choices.contains(choice))
                .unwrap(),
            (QuestionKind::Closing, _) => {
                let has_words = |trade: &&Trade| {
                    let cells: Vec<String> =
                        self.columns.iter().map(|(_, cell)| cell(trade)).collect();
                    cells.iter().any(|own| own == cell)
                        || cell
                            .split(' ')
                            .all(|word| cells.iter().any(|own| own == word))
                };
                if rows.iter().find(has_words).unwrap().quantity > 0 {
                    Choice::Buy
                } else {
                    Choice::Sell
                }
            }
            _ => Choice::Unused,
        }
    }
}

/// Reads a list, and answers each question as its writer would. Returns how many there were.
fn read(name: &str, text: &str, layout: &Layout, rows: &[Trade]) -> (Value, usize) {
    let mut answers = Vec::new();
    loop {
        match calculate(name, &json!({"text": text, "answers": answers})) {
            Ok(list) => return (list, answers.len()),
            Err(error) => {
                let question = error
                    .question()
                    .filter(|_| answers.len() < 9)
                    .unwrap_or_else(|| panic!("{error}\n{text}"));
                answers.push(json!({"column": question.column, "cell": question.cell, "choice": layout.answer(question, rows)}));
            }
        }
    }
}

/// Returns whether the list was read without a question.
fn check_one(mut dice: Dice) -> bool {
    let trades = trades(&mut dice);
    let layout = Layout::random(&mut dice);
    let mut rows = trades.clone();
    if layout.has_unmatched {
        let at = dice.below(rows.len());
        rows.insert(
            at,
            Trade {
                is_matched: false,
                ..rows[at].clone()
            },
        );
    }
    // Within one day and with no times, nothing would show that a list is newest first.
    if dice.one_in(3) && (layout.has_times || trades[0].day != trades[trades.len() - 1].day) {
        rows.reverse();
    }
    let text = layout.write(&rows, &mut dice);

    let (list, questions) = read("readTrades", &text, &layout, &rows);
    let fill = |trade: &Trade| {
        let time = layout
            .has_times
            .then(|| format!("{}:{:02}:00", trade.minute / 60, trade.minute % 60));
        json!({"symbol": trade.symbol, "quantity": trade.quantity, "price": trade.price.normalize(),
            "date": format!("2026-12-{:02}", trade.day), "time": time, "fee": layout.fee.map(|fee| fee(trade).normalize())})
    };
    assert_eq!(
        list["fills"],
        trades.iter().map(fill).collect::<Value>(),
        "\n{text}\n{}",
        list["reading"]
    );
    assert!(!has_note(&list, "profit-differs"), "{text}");

    let (portfolio, _) = read("readPortfolio", &text, &layout, &rows);
    for (symbol, ..) in &SERIES[..4] {
        let own = items(&portfolio["positions"])
            .iter()
            .filter(|position| position["symbol"] == *symbol);
        let held: i64 = own
            .map(|position| position["quantity"].as_i64().unwrap())
            .sum();
        let traded = trades
            .iter()
            .filter(|trade| trade.symbol == *symbol)
            .map(|trade| trade.quantity);
        assert_eq!(held, traded.sum::<i64>(), "{symbol}\n{text}");
    }
    questions == 0
}

/// `cargo test --test core layouts -- --nocapture` prints the share. `LISTS` and `SEED` give a longer search.
#[test]
fn no_list_is_misread_and_most_need_no_question() {
    let lists = std::env::var("LISTS").map_or(400, |lists| lists.parse().unwrap());
    let mut runner = TestRunner::new(seeded(lists));
    let dice = prop::collection::vec(any::<u16>(), 200);
    let mut roll = || Dice(dice.new_tree(&mut runner).unwrap().current().into_iter());
    let unasked = (0..lists).filter(|_| check_one(roll())).count();
    println!("{unasked} of {lists} lists were read without a question");
    assert!(unasked * 100 >= lists as usize * 85, "{unasked} of {lists}");
}
