//! What a heading says that its column holds. The cells decide between figures, dates and words, and the heading does the rest.

use crate::basics::Heading;

pub(super) const SYMBOL: &str =
    "SYMBOL|SYM|SERIES|INSTRUMENT|TICKER|ITEM|SECURITY|ชื่อย่อ|ซีรีส์|สัญลักษณ์|หลักทรัพย์|ชื่อสัญญา";
const LOOSE_SYMBOL: &str = "CONTRACT|NAME|PRODUCT|สัญญา|สินค้า";
const QUANTITY: &str =
    "QUANTITY|QTY|CONTRACTS|VOLUME|VOL|LOTS|LOT|SIZE|UNITS|UNIT|SHARES|จำนวน|ปริมาณ";
const HOLDING: &str =
    "POSITION|POSITIONS|POS|ACTUAL|HOLDING|HOLDINGS|HELD|OUTSTANDING|ถือ|ฐานะ|สถานะ";
const PRICE: &str = "PRICE|PX|PRC|ราคา";
const COST: &str = "COST|AVG|AVERAGE|VWAP|ทุน|เฉลี่ย";
const MATCHED: &str = "MATCHED|MATCH|FILLED|FILL|EXECUTED|EXECUTION|EXEC|DONE|จับคู่";
const DEALT: &str = "DEAL|DEALT|TRADE|TRADED|TRADING|TRANSACTION|TRANS|TRANSACT|TXN|ซื้อขาย|ทำรายการ";
const ORDERED: &str =
    "ORDER|ORDERED|LIMIT|SUBMIT|SUBMITTED|CREATE|CREATED|PLACED|PLACING|REQUESTED|คำสั่ง|สั่ง|เสนอ|ตั้ง";
const ENTRY: &str = "ENTRY|ENTER|OPEN|OPENED|OPENING|IN|เข้า|เปิด";
const EXIT: &str = "EXIT|OUT|ออก";
const CLOSE: &str = "CLOSE|CLOSED|CLOSING";
const LONG: &str = "LONG|L|BUY|B|BOUGHT|ซื้อ";
const SHORT: &str = "SHORT|S|SELL|SOLD|ขาย";
const MARKET: &str = "LAST|MARKET|MKT|MARK|CURRENT|NOW|SETTLE|SETTLEMENT|ล่าสุด|ตลาด|ชำระ|ปัจจุบัน";
const MONEY: &str =
    "VALUE|AMOUNT|AMT|TOTAL|NET|GROSS|NOTIONAL|TURNOVER|PROCEEDS|CASH|มูลค่า|เงิน|รวม|สุทธิ";
const WHEN: &str = "DATE|DAY|DATETIME|TIME|TIMESTAMP|TS|DT|วัน|เวลา|ว ด ป";
const REFERENCE: &str = "NO|ID|NUMBER|NUM|REF|REFERENCE|TICKET|SEQ|ACCOUNT|ACCT|ACC|LOGIN|MAGIC|CODE|เลขที่|ลำดับ|บัญชี|หมายเลข|รหัส|อ้างอิง";
/// Figures that brokers list beside a trade or a position, and that are neither its quantity nor its price.
const BESIDE: &str = "S L|T P|SL|TP|STOP|TRIGGER|TARGET|TAKE PROFIT|MARGIN|IM|MM|FM|EQUITY|MULTIPLIER|CONTRACT SIZE|LOT SIZE|TICK|\
    BID|ASK|OFFER|HIGH|LOW|CHANGE|CHG|PRIOR|PREV|PREVIOUS|START|BEGIN|AVAIL|AVAILABLE|SELLABLE|ICEBERG|PUBLISH|VERSION|YEAR|MONTH|\
    DAYS|DURATION|BARS|MAE|MFE|RUN UP|DRAWDOWN|DELTA|GAMMA|THETA|VEGA|IV|OI|SPOT|UNDERLYING|RISK|SCORE|SWAP|WHT|WITHHOLDING|CUMULATIVE|RUNNING|\
    หลักประกัน|ตัวคูณ|ขนาดสัญญา|ต้นวัน|ยกมา|ตัดขาดทุน|เป้า|สูง|ต่ำ|ก่อนหน้า|เปลี่ยนแปลง|สะสม|ณ ที่จ่าย";
const SIDE: &str = "SIDE|L S|B S|BS|LS|O C|OC|LONG SHORT|BUY SELL|OPEN CLOSE|IN OUT|DIRECTION|DIR|ACTION|EFFECT|POSITION|ซื้อ ขาย|ฝั่ง|ด้าน|ฐานะ|ทิศทาง";
const STATUS: &str = "STATUS|STATE|RESULT|CANCELLED|CANCELED|FILLED|MATCHED|สถานะ";
const NOTES: &str = "COMMENT|COMMENTS|NOTE|NOTES|REMARK|REMARKS|MEMO|DESCRIPTION|DETAIL|DETAILS|REASON|STRATEGY|SETUP|SYSTEM|SIGNAL|TAG|TAGS|LABEL|\
    หมายเหตุ|บันทึก|รายละเอียด|เหตุผล|กลยุทธ์";
const ABOUT: &str = "NAME|CLIENT|CUSTOMER|USER|TRADER|BROKER|BRANCH|CHANNEL|SOURCE|PLATFORM|TERMINAL|DEVICE|CURRENCY|CCY|EXCHANGE|MARKET|VENUE|BOARD|\
    SESSION|VALIDITY|TIF|FORCE|CONDITION|PRODUCT|ASSET|CLASS|SECTOR|GROUP|UNDERLYING|SECURITY|INSTRUMENT|CONTRACT|PORTFOLIO|PORT|EXPIRY|MONTH|WEEKDAY|\
    ORDER|DEAL|EMOTION|MOOD|TIMEFRAME|ชื่อ|ลูกค้า|โบรก|สาขา|ช่องทาง|สกุล|ตลาด|สินค้า|พอร์ต|ผู้|เดือน|รอบ|เงื่อนไข";

/// "ปิด" is part of "เปิด".
fn says_close(heading: &Heading) -> bool {
    heading.has(CLOSE) || (heading.has("ปิด") && !heading.has("เปิด"))
}

/// The side that a heading is for, such as that of "Long Avg Price".
fn side_named(heading: &Heading) -> Option<Half> {
    match (heading.has(LONG), heading.has(SHORT)) {
        (true, false) => Some(Half::Long),
        (false, true) => Some(Half::Short),
        _ => None,
    }
}

/// Whether a heading is of the second trade in a row that has two.
pub(super) fn is_of_second_trade(heading: &Heading) -> bool {
    heading.has(EXIT) || says_close(heading) || side_named(heading) == Some(Half::Short)
}

pub(super) fn is_of_first_trade(heading: &Heading) -> bool {
    heading.has(ENTRY) || side_named(heading) == Some(Half::Long)
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Half {
    Long,
    Short,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum PriceName {
    Dealt,
    Cost,
    Plain,
    Entry,
    Ordered,
    /// A price of some kind that is not known.
    Odd,
    Exit,
    /// An exit, or the day's close.
    Close,
    Market,
    Of(Half),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum QuantityName {
    Matched,
    Dealt,
    Plain,
    Ordered,
    Holding,
    Cancelled,
    /// What is left of an order, or of a position.
    Remaining,
    Exit,
    Of(Half),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum ChargeName {
    Commission,
    /// The exchange's, the clearing house's or the regulator's.
    Levy,
    /// "Fee", which may be a part or the whole.
    Fee,
    Total,
    WithVat,
    Vat,
}

/// What a column of figures is called.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum FigureName {
    Price(PriceName),
    Quantity(QuantityName),
    Charge(ChargeName),
    Rate,
    Profit,
    Balance,
    Strike,
    When,
    Reference,
    Money,
    Beside,
    Unknown,
}

pub(super) fn says_before_vat(heading: &Heading) -> bool {
    heading.has("EXCL|EX|EXCLUDING|BEFORE|PRE|WITHOUT|W O|ไม่รวม|ก่อน")
}

fn charge_name(heading: &Heading) -> Option<ChargeName> {
    let is_commission = heading
        .has("COMMISSION|COMMISSIONS|COMM|COMMS|COM|BROKERAGE|BROKER FEE|ค่าคอม|คอมมิ|ค่านายหน้า");
    let is_fee = heading
        .has("FEE|FEES|CHARGE|CHARGES|COSTS|EXPENSE|EXPENSES|LEVY|ค่าธรรมเนียม|ค่าใช้จ่าย|ค่าบริการ");
    let is_levy = heading.has("EXCHANGE|EXCH|TRADING|CLEARING|CLEAR|REGULATORY|REG|SETTLEMENT|TFEX|TCH|SEC|OTHER|ตลาด|ซื้อขาย|ชำระ|หักบัญชี|กำกับ|อื่น");
    let is_vat = heading.has("VAT|TAX|TAXES|ภาษี") && !heading.has("WHT|WITHHOLDING|ณ ที่จ่าย");
    let is_without = says_before_vat(heading);
    let is_total = heading.has("TOTAL|ALL|SUM|NET|รวม|ทั้งหมด|สุทธิ");
    let is_tax_on = heading
        .words()
        .next()
        .is_some_and(|first| ["VAT", "TAX"].contains(&first) || first.starts_with("ภาษี"));
    Some(match () {
        () if !is_commission && !is_fee => match () {
            () if is_vat && !heading.has(MONEY) || is_tax_on => ChargeName::Vat,
            () if heading.is("CLEARING|REGULATORY|TCH") => ChargeName::Levy,
            () => return None,
        },
        () if is_tax_on => ChargeName::Vat,
        () if is_without && (is_commission || !is_total) => ChargeName::Commission,
        () if is_vat && !is_without => ChargeName::WithVat,
        () if is_total => ChargeName::Total,
        () if is_commission => ChargeName::Commission,
        () if is_levy => ChargeName::Levy,
        () => ChargeName::Fee,
    })
}

fn price_name(heading: &Heading) -> Option<PriceName> {
    let is_bare = heading
        .is("LAST|MARKET|MKT|MARK|SETTLE|SETTLEMENT|ENTRY|EXIT|OPEN|CLOSE|ล่าสุด|เข้า|ออก|เปิด|ปิด|จุดเข้า|จุดออก");
    let is_premium = heading.has("PREMIUM|พรีเมียม");
    if !(heading.has(PRICE) || heading.has(COST) || is_premium || is_bare) || heading.has(MONEY) {
        return None;
    }
    Some(match side_named(heading) {
        _ if heading.has(MARKET) => PriceName::Market,
        Some(half) => PriceName::Of(half),
        None if heading.has(EXIT) => PriceName::Exit,
        None if says_close(heading) => PriceName::Close,
        None if heading.has(ENTRY) => PriceName::Entry,
        None if heading.has(MATCHED) || heading.has(DEALT) => PriceName::Dealt,
        None if heading.has(COST) => PriceName::Cost,
        None if heading.has(ORDERED) || is_premium => PriceName::Ordered,
        None if heading.has_only("PRICE|PX|PRC|UNIT|PER|CONTRACT|THB|BAHT|USD|PTS|POINTS|ราคา|ราคาต่อหน่วย|ราคาต่อสัญญา|บาท|จุด") => PriceName::Plain,
        None => PriceName::Odd,
    })
}

fn quantity_name(heading: &Heading) -> Option<QuantityName> {
    let is_count = heading.has(QUANTITY) && !heading.has("เงิน|วัน");
    if heading.has("VALUE|มูลค่า|เงิน") {
        return None;
    }
    Some(match side_named(heading) {
        _ if heading.has("CANCEL|CANCELLED|CANCELED|REJECTED|ยกเลิก") => {
            QuantityName::Cancelled
        }
        _ if heading.has("REMAINING|REMAIN|LEAVES|UNMATCHED|UNFILLED|PENDING|ยังไม่|รอจับคู่|ไม่จับคู่")
            || heading.is("คงเหลือ") =>
        {
            QuantityName::Remaining
        }
        _ if is_count && heading.has("BALANCE|BAL|คงเหลือ") => {
            QuantityName::Remaining
        }
        Some(half) if !heading.has("AMOUNT|AMT") => QuantityName::Of(half),
        _ if heading.has(MATCHED) && (is_count || !heading.has(MONEY)) => QuantityName::Matched,
        _ if is_count && heading.has("CUM") => QuantityName::Matched,
        _ if is_count && (heading.has(EXIT) || says_close(heading)) => QuantityName::Exit,
        _ if is_count && heading.has("OPEN") => QuantityName::Remaining,
        _ if is_count && (heading.has(DEALT) || heading.has("LAST")) => QuantityName::Dealt,
        _ if is_count && heading.has(ORDERED) => QuantityName::Ordered,
        _ if is_count || heading.is("CONTRACT|สัญญา|TRADED|DEALT") => QuantityName::Plain,
        _ if heading.has(HOLDING) || heading.is("NET|สุทธิ") => QuantityName::Holding,
        _ => return None,
    })
}

impl FigureName {
    /// `written` is the heading as it stands, since a percent sign is no word.
    pub(super) fn of(heading: &Heading, written: &str) -> Self {
        let is_rate = heading.has("RATE|PCT|PERCENT|PERCENTAGE|RATIO|BPS|อัตรา|ร้อยละ")
            || (written.contains('%') && !written.contains(|letter: char| letter.is_ascii_digit()));
        let is_each = heading.has("PER|ต่อสัญญา|ต่อหน่วย")
            || written.contains('/') && heading.has("CONTRACT|LOT|UNIT|สัญญา");
        let is_profit = heading.has("PROFIT|P L|PL|PNL|PN L|UPL|GAIN|REALIZED|REALISED|กำไร");
        let is_reference =
            heading.has(REFERENCE) && !heading.has("OF|CONTRACTS|LOTS|BALANCE|หักบัญชี");
        let counted = quantity_name(heading).map(Self::Quantity);
        match charge_name(heading) {
            _ if is_rate => Self::Rate,
            _ if is_reference || heading.is("ORDER|DEAL|TRADE|ROW|INDEX|ที่") || written == "#" => {
                Self::Reference
            }
            _ if heading.has(BESIDE) && !heading.is("L S") => Self::Beside,
            _ if is_profit && heading.has("CUM") => Self::Beside,
            _ if is_profit => Self::Profit,
            Some(_) if is_each => Self::Rate,
            Some(charge) => Self::Charge(charge),
            None if heading.has("STRIKE|ใช้สิทธิ") => Self::Strike,
            None if heading.has(WHEN) && !heading.has(PRICE) && !heading.has(QUANTITY) => {
                Self::When
            }
            None => match price_name(heading) {
                Some(price) => Self::Price(price),
                None if counted.is_none() && heading.has("BALANCE|BAL|คงเหลือ") => {
                    Self::Balance
                }
                None => counted.unwrap_or(if heading.has(MONEY) {
                    Self::Money
                } else {
                    Self::Unknown
                }),
            },
        }
    }
}

/// What a column of dates or times is called, from the best for a trade to the worst.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum WhenName {
    Dealt,
    Plain,
    Ordered,
    Unknown,
    Updated,
    Exit,
    Another,
}

impl WhenName {
    pub(super) fn of(heading: &Heading) -> Self {
        match heading {
            _ if heading.has_only("DAY|MONTH|YEAR|วัน|เดือน|ปี|วันเดือนปี|วันที่") && heading.has("DAY|วัน") => Self::Plain,
            _ if heading.has("UPDATE|UPDATED|MODIFIED") => Self::Updated,
            _ if heading.has(
                "SETTLE|SETTLEMENT|VALUE|DUE|EXPIRY|EXPIRE|EXPIRES|EXPIRATION|EXP|MATURITY|LAST|LTD|VALID|UNTIL|TILL|PRINT|REPORT|STATEMENT|\
                 CANCEL|CANCELED|CANCELLED|DURATION|HOLDING|MONTH|ชำระ|หมดอายุ|สุดท้าย|ต้นวัน|พิมพ์|ครบกำหนด|ยกเลิก|เดือน",
            ) => Self::Another,
            _ if is_of_second_trade(heading) => Self::Exit,
            _ if heading.has(MATCHED) || heading.has(DEALT) => Self::Dealt,
            _ if heading.has(ORDERED) => Self::Ordered,
            _ if heading.has(WHEN) || is_of_first_trade(heading) => Self::Plain,
            _ => Self::Unknown,
        }
    }
}

/// Whether a column of dates is known to hold trading days, in which a night has been counted already.
pub(super) fn names_trading_day(heading: &Heading) -> bool {
    heading.has("TRADING DAY|BUSINESS DATE|BUSINESS DAY|วันทำการ")
}

/// What a column of words is called.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum WordsName {
    Side,
    Status,
    /// The reader's own remarks.
    Notes,
    /// Something else about the trade, such as its account or channel.
    About,
    Unknown,
}

impl WordsName {
    pub(super) fn of(heading: &Heading) -> Self {
        let is_figure = [PRICE, WHEN, REFERENCE, BESIDE]
            .iter()
            .any(|names| heading.has(names));
        match heading {
            _ if heading.has(NOTES) => Self::Notes,
            _ if heading.has(STATUS) && !heading.has(PRICE) && !heading.has(WHEN) => Self::Status,
            _ if heading.has(SIDE) && !heading.has("ID|NO") => Self::Side,
            _ if heading.has(ABOUT) || is_figure => Self::About,
            _ => Self::Unknown,
        }
    }
}

/// Whether a heading is that of a symbol, a side, a quantity, a price or a date.
pub(super) fn names_a_column(heading: &Heading) -> bool {
    [SYMBOL, LOOSE_SYMBOL, QUANTITY, PRICE, SIDE, "DATE|TIME|วันที่"]
        .iter()
        .any(|names| heading.has(names))
}
