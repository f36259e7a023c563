//! The core's errors and notes in Thai. Their English is the core's own.

use super::phrase::Phrase;
use super::phrases::margin::UNDATED;
use super::text::{Text, ToText};
use crate::basics::{CalcError, Cause, Note, NoteCode};

/// A date, month or year that the core gives as ISO text.
pub fn dated(iso: &str) -> Text {
    if iso == crate::market::NO_DATE {
        return UNDATED.to_text();
    }
    let text = match iso.len() {
        4 => iso.parse().ok().map(Text::Year),
        7 => iso.parse().ok().map(Text::Month),
        _ => iso.parse().ok().map(Text::Date),
    };
    text.unwrap_or_else(|| iso.to_text())
}

fn detail(text: &str) -> Text {
    if text.len() > 4 && text.as_bytes()[4] == b'-' {
        dated(text)
    } else {
        text.to_text()
    }
}

/// The error's message, with `detail` for the figure or name that it mentions.
pub fn error_text(error: &CalcError, detail: Text) -> Text {
    Text::Phrase(
        Phrase::new(error.cause().template(), thai_cause(error.cause())),
        vec![detail],
    )
}

impl ToText for CalcError {
    fn to_text(&self) -> Text {
        error_text(self, detail(self.detail()))
    }
}

impl ToText for Note {
    fn to_text(&self) -> Text {
        let is_year = matches!(
            self.code(),
            NoteCode::HolidaysUnknown | NoteCode::HolidaysProvisional | NoteCode::ExampleSchedule
        );
        let detail = if is_year {
            dated(self.detail())
        } else {
            detail(self.detail())
        };
        Text::Phrase(
            Phrase::new(self.code().template(), thai_note(self.code())),
            vec![detail],
        )
    }
}

fn thai_cause(cause: Cause) -> &'static str {
    use Cause::*;
    match cause {
        Required => "ต้องกรอกช่องนี้",
        UnknownField => "ไม่มีฟิลด์นี้ ฟิลด์ที่ใช้ได้คือ {0}",
        WrongType => "ต้องเป็น JSON ชนิด {0}",
        UnknownChoice => "เลือกได้เฉพาะ {0}",
        Conflict => "กรอกช่องนี้หรือ “{0}” อย่างใดอย่างหนึ่ง",
        NotApplicable => "ใช้กับกรณีนี้ไม่ได้ โปรดเว้นว่าง",
        NotANumber => "ไม่ใช่ตัวเลข โปรดพิมพ์ในรูปแบบ 1,250.50",
        AmbiguousNumber => "ตัวเลขนี้อ่านได้สองแบบ ใช้จุดสำหรับทศนิยม และใช้จุลภาคคั่นหลักพันเท่านั้น",
        UnexpectedPercent => "ช่องนี้ไม่ใช่เปอร์เซ็นต์ โปรดลบเครื่องหมาย %",
        TooManyDecimals => "ใช้ทศนิยมได้ไม่เกิน {0} ตำแหน่ง",
        NotWhole => "ต้องเป็นจำนวนเต็ม",
        Zero => "ต้องไม่เป็นศูนย์",
        NotPositive => "ต้องมากกว่าศูนย์",
        Negative => "ต้องไม่ติดลบ",
        TooSmall => "ต้องไม่น้อยกว่า {0}",
        TooLarge => "ต้องไม่เกิน {0}",
        TooFew => "ต้องมีอย่างน้อย {0} รายการ",
        TooMany => "ใส่ได้ไม่เกิน {0} รายการ",
        TooLong => "ใส่ได้ไม่เกิน {0} ตัวอักษร",
        LengthMismatch => "ต้องมี {0} รายการ ให้ครบทุกราคา",
        NotADate => "ไม่ใช่วันที่ โปรดพิมพ์วันก่อนเดือน เช่น 29/12/2569 หรือ 29 ธ.ค. 2569",
        AmbiguousYear => "ปีนี้อาจเป็น พ.ศ. หรือ ค.ศ. โปรดพิมพ์ให้ครบ 4 หลัก",
        DateOutOfRange => "ปีต้องอยู่ระหว่าง พ.ศ. 2543 ถึง 2642 (ค.ศ. 2000 ถึง 2099)",
        BeforeDate => "อยู่ก่อนวันที่คำนวณ ({0})",
        TooFarAhead => "ไกลเกิน 10 ปี",
        OutOfOrder => "ต้องอยู่หลัง {0}",
        Expired => "ซีรีส์นี้หมดอายุแล้วเมื่อ {0}",
        NotASymbol => {
            "ชื่อย่อสัญญาไม่ถูกต้อง ต้องมีสินค้าอ้างอิง อักษรเดือน (FGHJKMNQUVXZ) และปี ค.ศ. เช่น S50H27 หรือ S50H27C980"
        }
        NotAnUnderlying => "ชื่อสินค้าอ้างอิงมีตัวอักษรหรือตัวเลข 1 ถึง 6 ตัว เช่น S50 หรือ PTT",
        NoOptions => "ไม่มีออปชันที่อ้างอิง {0}",
        NotAStockFuture => "ใช้ได้กับ Stock Futures เท่านั้น",
        ReversedCombination => "คำสั่ง Combination ต้องระบุเดือนใกล้ก่อน แล้วตามด้วยเดือนไกล",
        NeedsSeries => "นี่คือคำสั่ง Combination โปรดกรอกทีละซีรีส์",
        NeedsCombination => "โปรดกรอกคำสั่ง Combination คือเดือนใกล้ตามด้วยเดือนไกล เช่น PTTH27M27",
        NeedsFuture => "ต้องเป็นฟิวเจอร์ส ไม่ใช่ออปชัน",
        NeedsOption => "ต้องเป็นออปชัน เช่น S50H27C980",
        NeedsSet50 => "วิธีนี้ใช้ได้กับสัญญา SET50 เท่านั้น",
        MonthsUnknown => "ไม่ทราบเดือนที่เปิดซื้อขายของสัญญานี้ โปรดคำนวณทีละซีรีส์",
        SizeUnknown => "ไม่ทราบขนาดสัญญาของ {0} โปรดกรอกเอง",
        PricedInDollars => {
            "สัญญานี้เสนอราคาเป็นดอลลาร์ โปรดกรอกอัตราแลกเปลี่ยน (ตัวคูณเท่ากับ {0} × บาทต่อดอลลาร์)"
        }
        QuoteTooWide => "Bid กับ Offer ห่างกันเกินกว่าจะหาราคากลางได้",
        SeveralExpiries => "กระดานนี้มีหลายวันหมดอายุ จึงใช้อายุคงเหลือค่าเดียวไม่ได้ โปรดกรอกวันที่คำนวณ",
        RuleUnknown => "ไม่ทราบเกณฑ์ของตลาดสำหรับสัญญานี้ โปรดกรอกเอง",
        MixedUnderlyings => "ทุกรายการต้องมีสินค้าอ้างอิงเดียวกัน คือ {0}",
        MixedExpiries => "แต่ละขาหมดอายุไม่พร้อมกัน จึงต้องประเมินด้วยแบบจำลอง",
        SameUnderlying => "สินค้าอ้างอิงเดียวกันแต่ต่างเดือน คือ Calendar Spread",
        FirstTier => "ขั้นแรกต้องเริ่มที่สัญญาที่ 1",
        DividendTooLarge => "เงินปันผลต้องมีมูลค่าน้อยกว่าราคาหุ้น",
        NoFourthAdjustment => "ซีรีส์ที่ลงท้ายด้วย Z ปรับสัญญาครบ 3 ครั้งแล้ว ไม่มีอักษรตัวที่ 4",
        ResultOutOfRange => "ตัวเลขเหล่านี้ให้ผลที่มากหรือน้อยเกินจริง",
        BelowLowerBound => "หาความผันผวนแฝงไม่ได้ เพราะราคาต่ำกว่าขอบล่างของออปชัน คือ {0}",
        AboveUpperBound => "หาความผันผวนแฝงไม่ได้ เพราะราคาถึงหรือเกินขอบบนของออปชัน คือ {0}",
        NoTimeLeft => "ในวันหมดอายุ หาความผันผวนแฝงจากราคาไม่ได้",
        NotOnSheet => "ตารางหลักประกันไม่มีอัตราของ {0} โปรดกรอกอัตราเองหรือใช้ตารางที่ใหม่กว่า",
        LevelsOutOfOrder => {
            "ระดับหลักประกันเรียงผิด ขั้นต้นต้องไม่น้อยกว่ารักษาสภาพ และรักษาสภาพต้องไม่น้อยกว่าระดับบังคับปิดสถานะ"
        }
        FileTooLarge => "ขนาดเกิน 5 MB",
        NotText => "ไม่ใช่ไฟล์ข้อความ โปรดบันทึกเป็น CSV หรือ .xlsx หรือคัดลอกเซลล์มาวาง",
        NothingRead => "ไม่พบแถวที่อ่านได้ โปรดตรวจหัวตารางและคอลัมน์",
        ColumnsUnclear => "ไม่ชัดเจนว่าคอลัมน์ใดคืออะไร โปรดเพิ่มหัวตาราง เช่น {0}",
        NotData => "เป็นหัวเรื่องหรือหมายเหตุ ไม่ใช่ข้อมูล",
        UnknownName => "ไม่รู้จักชื่อสัญญานี้",
        Duplicate => "ซ้ำกับรายการก่อนหน้าแต่ตัวเลขต่างกัน",
        SeveralSeries => "ตารางนี้มีหลายซีรีส์ โปรดเลือกจาก {0}",
        ColumnMissing => "โปรดระบุว่าคอลัมน์ใดคือ {0}",
        NotMatched => "คำสั่งนี้ไม่ได้รับการจับคู่",
        MatchedUnknown => "ไม่ทราบจำนวนที่จับคู่แล้วของคำสั่งนี้ โปรดคัดลอกคอลัมน์ Matched มาด้วย",
        WorkbookTooLarge => {
            "ไฟล์ Excel นี้ใหญ่เกินไปเมื่อคลายออก โปรดคัดลอกเฉพาะเซลล์ที่ต้องใช้ หรือบันทึกชีตนั้นเป็น CSV"
        }
        WorkbookUnreadable => "อ่านเป็นไฟล์ Excel ไม่ได้ โปรดคัดลอกเซลล์มาวาง หรือบันทึกชีตเป็น CSV",
        NoQuote => "ไม่มีราคา",
        UnclosedQuote => "เครื่องหมายคำพูดในบรรทัดที่ {0} ไม่มีตัวปิด โปรดลบออก",
        NotJson => "JSON ไม่ถูกต้อง (บรรทัดและคอลัมน์ {0})",
        Damaged => "ข้อมูลเสียหายหรือไม่ครบ",
        NewerVersion => "สร้างจาก tfex-calc เวอร์ชันใหม่กว่า (รูปแบบ {0})",
    }
}

fn thai_note(code: NoteCode) -> &'static str {
    use NoteCode::*;
    match code {
        OffTick => "ราคาไม่ตรงช่วงราคาขั้นต่ำ {0}",
        Expired => "ซีรีส์นี้หมดอายุแล้วเมื่อ {0}",
        MonthNotListed => "ตลาดไม่เปิดซื้อขายเดือนนี้สำหรับ {0}",
        NotListedYet => "ซีรีส์นี้ยังไม่เปิดซื้อขาย ณ วันที่คำนวณ",
        NotABusinessDay => "ตลาดปิดทำการในวันที่ {0}",
        HolidaysUnknown => "ไม่มีข้อมูลวันหยุดของปี {0} จึงเว้นเฉพาะเสาร์-อาทิตย์และวันหยุดที่เพิ่มเอง",
        HolidaysProvisional => "วันหยุดของปี {0} ยังอาจเปลี่ยนแปลง",
        OsakaHolidays => "วันซื้อขายวันสุดท้ายจะเลื่อนหากตลาดโอซากาปิด ซึ่งเราไม่มีข้อมูล",
        MonthsUnknown => "ไม่ทราบเดือนที่เปิดซื้อขายของสัญญานี้",
        BandUnknown => "ไม่ทราบกรอบราคาของคำสั่ง Combination นี้ โปรดกรอกเอง",
        TickChangeUnknown => "สมมติฐาน: ช่วงราคาขั้นต่ำ 0.01 (ปี 2552 คือ 0.1 และไม่ทราบวันที่เปลี่ยน)",
        TickAssumed => "สมมติฐาน: ช่วงราคาขั้นต่ำ {0}",
        StrikeChangeAssumed => "สมมติฐาน: ช่วงราคาใช้สิทธิ 10 จุด เริ่มใช้ 1 ก.ค. 2568",
        SettlementAssumed => "สมมติฐาน: วิธีชำระราคาของสัญญานี้ โปรดตรวจสอบกับโบรกเกอร์",
        MethodChangeUnknown => {
            "สมมติฐาน: เฉลี่ยถ่วงน้ำหนักด้วยปริมาณ (ปี 2551 ใช้ค่าเฉลี่ยธรรมดา และไม่ทราบวันที่เปลี่ยน)"
        }
        LimitChangeUnknown => {
            "สมมติฐาน: ใช้จำนวนถือครองสูงสุดของปัจจุบัน (ปี 2552 ต่ำกว่านี้ และไม่ทราบวันที่เปลี่ยน)"
        }
        LimitPerStock => "ปัจจุบันกำหนดจำนวนถือครองสูงสุดเป็นรายหุ้น ตัวเลขนี้คือค่าต่ำสุด",
        ReportableLevelOld => "ไม่ทราบระดับที่ต้องรายงานของปัจจุบัน ตัวเลขนี้เป็นของปี 2552",
        ExampleSchedule => "เป็นอัตราตัวอย่าง ({0}) อัตราจริงต่อรองได้ โปรดตรวจสอบกับโบรกเกอร์",
        ScheduleMismatch => "อัตราค่าคอมมิชชันนี้เป็นของสัญญาอื่น โปรดเลือกอัตราที่ตรงกันหรือกำหนดเอง",
        ExerciseFeeCapped => "สมมติฐาน: ค่าธรรมเนียมใช้สิทธิรวม VAT ไม่เกินมูลค่าที่ได้จากการใช้สิทธิ",
        BelowIntrinsic => "พรีเมียมต่ำกว่ามูลค่าที่แท้จริง ซึ่งเกิดได้กับออปชันแบบยุโรป หรืออาจเป็นราคาเก่า",
        YieldAssumed => "สมมติฐาน: อัตราเงินปันผลทบต้นรายปีเช่นเดียวกับดอกเบี้ย",
        ClosingAtSpot => "สมมติฐาน: คิดค่าคอมมิชชันขาปิดที่ราคาวันนี้",
        SizeRounded => "สมมติฐาน: ปัดขนาดสัญญาใหม่เป็นจำนวนหุ้นเต็มที่ใกล้ที่สุด",
        RightsAboveClose => "ราคาจองซื้อไม่ต่ำกว่าราคาปิด สิทธิจึงไม่มีมูลค่า และตลาดอาจไม่ปรับสัญญา",
        CoinRules => "สมมติฐาน: สัญญาละ 1 เหรียญ จัดสรรเต็มสัญญาเท่านั้น และไม่รวมซีรีส์ ATM",
        ModelFigures => "แต่ละขาหมดอายุไม่พร้อมกัน ตัวเลขเหล่านี้มาจากแบบจำลอง ณ วันหมดอายุแรก ({0})",
        LimitValue => "เมื่อไม่เหลือเวลาหรือไม่มีความผันผวน ตัวเลขเหล่านี้คือค่าลิมิตของแบบจำลอง",
        OldMarginRate => "อัตราหลักประกัน ณ {0} ไม่เป็นปัจจุบันแล้ว โปรดใช้อัตราล่าสุดจากโบรกเกอร์",
        NoMarginRate => "ตารางหลักประกันไม่มีอัตราของ {0} กรอกเองเพื่อดูหลักประกัน",
        UnderInitialMargin => "ต่ำกว่าหลักประกันขั้นต้น ({0}) จึงเปิดสถานะนี้ไม่ได้",
        SpreadRateAssumed => "สมมติฐาน: อัตราสเปรดเป็นสัดส่วนของอัตรา Outright เท่ากับในตารางก่อนหน้า",
        CreditOrderAssumed => "สมมติฐาน: ใช้ส่วนลดตามลำดับในตาราง และ GOLD ในตารางคือ GF",
        AdjustedRate => "ซีรีส์ที่ปรับสัญญาแล้วไม่มีอัตราในตาราง จึงใช้อัตราปกติ",
        SpotMonthAssumed => "สมมติฐาน: ใช้อัตรา Spot Month ตั้งแต่ 10 วันทำการก่อนวันซื้อขายวันสุดท้าย",
        OneClientType => "ตารางนี้ไม่มีอัตราแยกสำหรับสถาบัน",
        NoForceCloseLevel => "บางอัตราไม่ได้กำหนดระดับบังคับปิดสถานะ",
        ForceCloseTopUp => "สมมติฐาน: เมื่อถึงระดับบังคับปิดสถานะ ต้องเติมเงินให้ถึงหลักประกันขั้นต้นเช่นกัน",
        MarginEstimate => "หลักประกันเป็นค่าประมาณ อิงอัตราที่ประกาศเพียงวันเดียว โปรดยึดตัวเลขของโบรกเกอร์",
        SeveralLegsUnchecked => "ค่าประมาณหลักประกันของสถานะหลายขายังไม่ได้เทียบกับตัวเลขที่ประกาศ",
        BlockTradeUnchecked => {
            "สมมติฐาน: ฝั่ง Short ต้องจ่ายเงินปันผล เทียบกับตัวเลขของโบรกเกอร์แล้วเฉพาะฝั่ง Long ที่ไม่มีเงินปันผล"
        }
        DecimalCommas => "ตารางนี้ใช้จุลภาคแทนจุดทศนิยม จึงอ่านตามนั้น",
        DatesUnread => "อ่านวันที่บางรายการไม่ได้ จึงใช้ราคาตามลำดับที่ให้มา ซึ่งต้องเรียงจากเก่าไปใหม่",
        HoursChangeUnknown => {
            "สมมติฐาน: ช่วงบ่ายเปิดเวลา 14:15 น. (ปี 2554 เปิด 14:30 น. และไม่ทราบวันที่เปลี่ยน)"
        }
        DailyLimitAssumed => "สมมติฐาน: กรอบราคาขั้นแรกของสัญญานี้",
        UnknownUnderlying => "ไม่พบสินค้าอ้างอิงชื่อ {0} จึงคำนวณแบบ Stock Futures โปรดตรวจชื่อย่อสัญญา",
        NoLongerListed => "ตลาดเลิกซื้อขาย {0} แล้ว",
        TermsAssumed => "สมมติฐาน: ข้อกำหนดของ {0} ที่ไม่มีข้อมูล ใช้ตาม USD Futures โปรดตรวจสอบกับโบรกเกอร์",
        OptionTermsAssumed => "สมมติฐาน: ออปชัน {0} เป็นแบบยุโรป ชำระเป็นเงินสด และหมดอายุพร้อมฟิวเจอร์ส",
        SymbolOverruled => "คำนวณด้วยค่าที่กรอก ซึ่งไม่ตรงกับชื่อย่อสัญญา (ตามชื่อย่อคือ {0})",
        SpotMonthUndated => "{0} ใช้หลักประกันสูงขึ้นในช่วงใกล้หมดอายุ แต่เมื่อไม่ระบุวันที่ จึงยังไม่ได้ใช้อัตรานั้น",
        TierModeAssumed => "สมมติฐาน: ใช้อัตราขั้นที่ถึงกับทุกสัญญา",
        HedgeRounded => "ฟิวเจอร์ส 1 สัญญาคุ้มความเสี่ยงออปชันได้อย่างละ {0} สัญญา จึงปัดจำนวนสัญญาขึ้นให้ลงตัว",
        LotsAveraged => {
            "{0} มีหลายรายการที่ราคาต่างกัน จึงถือว่า Equity คิดจากราคาของแต่ละรายการ และหาราคาที่ถูกเรียกจากราคาเฉลี่ย"
        }
        RatePerContract => "อัตราหลักประกันคิดต่อสัญญา ตัวคูณที่กรอกให้ {0} จึงไม่มีผลต่อหลักประกัน",
        ClearingRateDerived => {
            "สมมติฐาน: อัตราของสำนักหักบัญชีเท่ากับหลักประกันขั้นต้นของ SET50 Futures ที่คุณใช้ ÷ {0}"
        }
        ExpiriesFromSymbols => "ราคาที่มีชื่อย่อสัญญาใช้วันหมดอายุของซีรีส์นั้นเอง ไม่ได้ใช้ค่าในช่องนี้",
        DatesAmbiguous => "วันที่ในตารางอ่านได้ทั้งแบบวันก่อนเดือนและเดือนก่อนวัน ขณะนี้อ่านแถวแรกเป็น {0}",
        ShortYears => "ปีที่มีสองหลักถือว่าอยู่ท้ายวันที่ โดยอ่าน 26 เป็น ค.ศ. 2026 และ 69 เป็น พ.ศ. 2569",
        OtherSeries => "ราคาในตารางเป็นของ {0} ซึ่งไม่ใช่ซีรีส์ที่กรอก",
        OrdersCounted => "ตารางนี้เป็นรายการคำสั่ง จึงนับเฉพาะจำนวนที่จับคู่แล้ว และไม่รวมสถานะจากวันอื่น",
        SheetRowsSkipped => "ตารางหลักประกันของคุณมี {0} แถวที่อ่านไม่ได้ ซึ่งอาจมีอัตราที่ต้องใช้",
        NoHeader => "ไม่มีหัวตาราง จึงอ่านคอลัมน์เป็น {0}",
    }
}

#[cfg(test)]
mod tests {
    use strum::VariantArray;

    use super::*;

    #[test]
    fn every_message_is_in_thai_with_the_same_detail() {
        let causes = Cause::VARIANTS
            .iter()
            .map(|&cause| (cause.template(), thai_cause(cause)));
        for (en, th) in causes.chain(
            NoteCode::VARIANTS
                .iter()
                .map(|&code| (code.template(), thai_note(code))),
        ) {
            assert!(
                Phrase::new(en, th)
                    .get(crate::ui::i18n::Lang::Thai)
                    .contains(|letter| ('ก'..='๛').contains(&letter)),
                "{en}"
            );
        }
    }
}
