//! What the words in a cell say of a trade: its side, whether it opens or closes, and whether it was matched.

use super::cells::{is_symbol, words_in};
use crate::basics::text::{is_digits, plain};
use crate::basics::{Heading, Side};

#[derive(Debug, Clone, Copy, PartialEq)]
enum Word {
    Buy,
    Sell,
    Long,
    Short,
    Open,
    Close,
    /// A close that always names the position's side, as in "Exit Long".
    Exit,
}

use Word::*;

/// A Thai word comes before any shorter one that it starts with.
const WORDS: [(&str, &[Word]); 19] = [
    ("BUY|BOUGHT|BOT|BUYS|PURCHASE|PURCHASED|B|ซื้อ", &[Buy]),
    ("SELL|SOLD|SLD|SELLS|SALE|ขาย", &[Sell]),
    ("LONG|L|ลอง", &[Long]),
    ("SHORT|SHORTED|S|ชอร์ต|ช็อต|ชอต|ช๊อต", &[Short]),
    ("OPEN|OPENED|OPENING|ENTER|ENTRY|IN|O|เปิด|เข้า", &[Open]),
    ("CLOSE|CLOSED|CLOSING|OUT|OFFSET|C|ปิด|ล้าง", &[Close]),
    ("EXIT|LIQUIDATE|LIQUIDATION|ออก", &[Exit]),
    ("COVER|COVERED|BTC|BC", &[Buy, Close]),
    ("BTO|BO", &[Buy, Open]),
    ("STO|SS|SELLSHORT", &[Sell, Open]),
    ("STC", &[Sell, Close]),
    ("BUYTOOPEN", &[Buy, Open]),
    ("BUYTOCLOSE|BUYTOCOVER", &[Buy, Close]),
    ("SELLTOOPEN", &[Sell, Open]),
    ("SELLTOCLOSE", &[Sell, Close]),
    ("LO|OL|OPENLONG|LONGOPEN", &[Long, Open]),
    ("SO|OS|OPENSHORT|SHORTOPEN", &[Short, Open]),
    ("LC|CL|CLOSELONG|LONGCLOSE", &[Long, Close]),
    ("SC|CS|CLOSESHORT|SHORTCLOSE", &[Short, Close]),
];

/// Words that are known to say nothing of a side or a status: kinds of order, product and channel.
const IDLE: &str = "TO|BY|A|ORDER|ORDERS|POSITION|POSITIONS|POS|TRADE|TRADES|DEAL|TYPE|SIDE|AUTO|NORMAL|REGULAR|MANUAL|LIMIT|LMT|MARKET|MKT|STOP|MTL|MP|ATO|ATC|\
    DAY|GTC|GTD|IOC|FOK|FAK|CALL|PUT|FUTURE|FUTURES|FUT|OPTION|OPTIONS|OPT|INDEX|STOCK|GOLD|DERIVATIVES|TFEX|THB|BAHT|USD|\
    INTERNET|ONLINE|OFFLINE|MOBILE|WEB|APP|API|STREAMING|OFFICER|MARKETING|BROKER|PHONE|MAKER|TAKER|MORNING|AFTERNOON|NIGHT|\
    WIN|LOSS|รายการ|คงค้าง|เพื่อ|สถานะ|ฐานะ|สัญญา|คำสั่ง|คืน|กลับ|ใหม่|ฝั่ง|ปกติ|ออนไลน์|อินเทอร์เน็ต|มือถือ|ฟิวเจอร์ส|ออปชัน|บาท";

/// Whether a trade opens a position or closes one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Effect {
    Opens,
    Closes,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Meaning {
    /// The order's side: long for a purchase.
    pub(super) order: Option<Side>,
    /// Long or Short, which some brokers say of the order and some of the position.
    pub(super) position: Option<Side>,
    pub(super) effect: Option<Effect>,
    /// Whether one cell has the order's side and the effect, as "Buy to Close" does, which leaves no doubt.
    pub(super) is_whole: bool,
}

fn lookup(word: &str) -> Option<&'static [Word]> {
    let known = WORDS
        .iter()
        .find(|(names, _)| names.split('|').any(|name| name == word));
    let is_idle = || IDLE.split('|').any(|name| name == word);
    known
        .map(|(_, words)| *words)
        .or_else(|| is_idle().then_some(&[][..]))
}

/// Thai has no spaces, so a run of it is parted at the words that are known.
fn known_words(mut run: &str) -> Option<Vec<Word>> {
    let mut words = Vec::new();
    while !run.is_empty() {
        let length = if run.starts_with(|first: char| first.is_ascii()) {
            run.find(|letter: char| !letter.is_ascii())
                .unwrap_or(run.len())
        } else {
            let names = WORDS
                .iter()
                .map(|(names, _)| *names)
                .chain([IDLE])
                .flat_map(|names| names.split('|'));
            names
                .filter(|name| run.starts_with(name))
                .map(str::len)
                .max()?
        };
        words.extend(lookup(&run[..length])?);
        run = &run[length..];
    }
    Some(words)
}

impl Meaning {
    /// `None` unless every word is known. A lone S is Sell in a column that has purchases, and otherwise Short.
    pub(super) fn of(cell: &str, has_purchases: bool) -> Option<Self> {
        // Other letters part words, and would leave a stray L or S to pass for a side.
        let is_foreign = |letter: char| {
            letter.is_alphabetic() && !letter.is_ascii() && !('ก'..='๛').contains(&letter)
        };
        let heading = words_in(cell);
        if heading.is_empty() || cell.len() > 100 || plain(cell).contains(is_foreign) {
            return None;
        }
        let is_sentence = is_spelt_out(cell);
        let mut words = Vec::new();
        for run in heading.words() {
            match run {
                "S" if has_purchases => words.push(Sell),
                _ if is_sentence && (is_digits(run) || is_symbol(run)) => {}
                _ => words.extend(known_words(run)?),
            }
        }
        Self::of_words(&words)
    }

    fn of_words(words: &[Word]) -> Option<Self> {
        let has = |word| words.contains(&word);
        let one_of = |long, short| match (has(long), has(short)) {
            (true, true) => None,
            (is_long, is_short) => Some((is_long || is_short).then_some(if is_long {
                Side::Long
            } else {
                Side::Short
            })),
        };
        let (mut order, mut position) = (one_of(Buy, Sell)?, one_of(Long, Short)?);
        // MetaTrader's "in/out" does both.
        let effect = match (has(Open), has(Close) || has(Exit)) {
            (true, false) => Some(Effect::Opens),
            (false, true) => Some(Effect::Closes),
            _ => None,
        };
        let closes_first = matches!(words.first(), Some(Close | Exit));
        if closes_first && position.is_none() {
            // "Close Buy" and ปิดซื้อ may close what was bought.
            position = order.take();
        }
        if has(Exit) && order.is_none() {
            order = position.map(Side::opposite);
        }
        // "Buy Short" opens a short to some, and covers one to others.
        if (order, position, effect) == (Some(Side::Long), Some(Side::Short), None) {
            return None;
        }
        Some(Self {
            order,
            position,
            effect,
            is_whole: order.is_some() && effect.is_some(),
        })
    }

    pub(super) fn side(self) -> Option<Side> {
        self.order.or(self.position)
    }

    pub(super) fn is_idle(self) -> bool {
        self == Self::default()
    }
}

/// Whether a cell has a side, an opening or a close in full, and not only in a letter or two.
pub(super) fn is_spelt_out(cell: &str) -> bool {
    words_in(cell).has(
        "BUY|SELL|BOUGHT|SOLD|SLD|LONG|SHORT|COVER|BTO|BTC|STO|STC|OPEN|CLOSE|ENTRY|ENTER|EXIT|ซื้อ|ขาย|ปิด|ชอร์ต",
    )
}

/// How much of an order was matched.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Progress {
    Whole,
    Part,
    /// It was cancelled or is still waiting, so a part of it may have been matched.
    Unfinished,
    Nothing,
}

impl Progress {
    /// What a status says in whole words.
    pub(super) fn spelt_in(cell: &str) -> Option<Self> {
        let status: Heading = words_in(cell);
        Some(match status {
            _ if status.has("PARTIAL|PARTIALLY|PARTLY|บางส่วน") => Self::Part,
            _ if status.has("REJECT|REJECTED|FAILED|VOID|VOIDED|UNMATCHED|UNFILLED|NOT MATCHED|NOT FILLED|NOT MATCH|NO MATCH|UNMATCH|ไม่ MATCH|ไม่MATCH|ไม่แมท|ไม่ได้ของ|ปฏิเสธ|ไม่สำเร็จ|ไม่จับคู่|ไม่ได้จับคู่") => Self::Nothing,
            _ if status.has("CANCEL|CANCELLED|CANCELED|EXPIRED|PENDING|QUEUED|QUEUING|QUEUEING|WORKING|WAITING|PLACED|SUBMITTED|ยกเลิก|รอจับคู่|รอการ|รอดำเนินการ|หมดอายุ") => Self::Unfinished,
            _ if status.has("NOT|NO|ไม่|รอ") => return None,
            _ if status.has("MATCHED|MATCH M|FILLED|EXECUTED|DONE|COMPLETE|COMPLETED|SUCCESS|TRADED|CONFIRMED|จับคู่|สำเร็จ|เสร็จ") => Self::Whole,
            _ => return None,
        })
    }
}
