//! The portfolio page, and the buttons that lead to it.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Portfolio", "พอร์ตของฉัน");
pub const LEAD: Phrase = Phrase::new(
    "Your trades, what they have made, and how far you are from a margin call.",
    "บันทึกการซื้อขาย ดูกำไรขาดทุน และดูว่าราคาขยับได้อีกเท่าใดก่อนถูกเรียกหลักประกันเพิ่ม",
);
pub const ACCOUNT_TAB: Phrase = Phrase::new("Account", "บัญชี");
pub const SAFETY_TAB: Phrase = Phrase::new("Safety", "ความเสี่ยง");
pub const REMEDIES_TAB: Phrase = Phrase::new("Call & roll", "แก้ Call / Roll");
pub const RESULTS_TAB: Phrase = Phrase::new("Results", "ผลเทรด");
pub const SETTINGS: Phrase = Phrase::new("The account's inputs", "ข้อมูลและการตั้งค่าบัญชี");
pub const NOT_YOURS: Phrase = Phrase::new(
    "This portfolio came from a link or a saved calculation. Yours is unchanged, and changes here are not kept.",
    "พอร์ตนี้มาจากลิงก์หรือการคำนวณที่บันทึกไว้ จึงไม่เก็บการแก้ไขในหน้านี้ ส่วนพอร์ตของคุณยังคงเดิม",
);
pub const BACK_TO_MINE: Phrase = Phrase::new("Back to mine", "กลับไปพอร์ตของฉัน");
pub const MADE_UP_TRADES: Phrase = Phrase::new(
    "These trades are made up. Your first trade replaces them.",
    "รายการเหล่านี้เป็นตัวอย่าง และจะหายไปเมื่อคุณเพิ่มรายการแรก",
);
pub const START_MINE: Phrase = Phrase::new("Start my own", "เริ่มพอร์ตของฉัน");
pub const NEW_TRADE: Phrase = Phrase::new("Add a trade, or try one", "เพิ่มรายการซื้อขาย หรือลองดูก่อน");
pub const NEW_TRADE_HINT: Phrase = Phrase::new(
    "Type a symbol and a price to see what the trade would change.",
    "กรอกชื่อย่อสัญญาและราคา เพื่อดูผลก่อนเพิ่มรายการ",
);
pub const TRADE_DATE: Phrase = Phrase::new("Trade date", "วันที่ซื้อขาย");
pub const ADD_TRADE: Phrase = Phrase::new("Add this trade", "เพิ่มรายการนี้");
pub const REPLACES_EXAMPLE: Phrase = Phrase::new(
    "It will take the place of the example's trades.",
    "รายการนี้จะแทนที่รายการตัวอย่างทั้งหมด",
);
pub const WHAT_IF: Phrase = Phrase::new("What if I add this trade?", "ถ้าเพิ่มรายการนี้");
pub const WHAT_IF_CORRECTED: Phrase = Phrase::new("After the correction", "หลังแก้ไข");
pub const FIGURE: Phrase = Phrase::new("Figure", "รายการ");
pub const NOW: Phrase = Phrase::new("Now", "ตอนนี้");
pub const AFTER: Phrase = Phrase::new("After", "หลังทำ");
pub const CALL_BELOW: Phrase = Phrase::new("Call below", "Call Margin เมื่อต่ำกว่า");
pub const CALL_ABOVE: Phrase = Phrase::new("Call above", "Call Margin เมื่อสูงกว่า");
pub const WOULD_BE_REFUSED: Phrase = Phrase::new(
    "The equity would be under the initial margin, so a broker would refuse this order.",
    "Equity จะต่ำกว่าหลักประกันขั้นต้น โบรกเกอร์จึงจะไม่รับคำสั่งนี้",
);
pub const TRADE_REFUSED: Phrase = Phrase::new(
    "The trade “{0}” cannot be used. {1}",
    "ใช้รายการ “{0}” ไม่ได้: {1}",
);
pub const ADDED: Phrase = Phrase::new("Trades added: {0}.", "เพิ่มแล้ว {0} รายการ");
pub const ADDED_THESE: Phrase = Phrase::new("Added: {0}.", "เพิ่มแล้ว: {0}");
pub const AND_PRICES: Phrase = Phrase::new(
    "{0} Prices now that came with them: {1}.",
    "{0} และปรับราคาล่าสุด {1} รายการ",
);
pub const PRICE_IS_FAR: Phrase = Phrase::new(
    "Check this price: {0} is at {1}.",
    "โปรดตรวจสอบราคานี้ เพราะ {0} อยู่ที่ {1}",
);
pub const LINES_UNREAD: Phrase = Phrase::new(
    "Lines that could not be read, and will not be added: {0}.",
    "มี {0} บรรทัดที่อ่านไม่ได้ จึงจะไม่เพิ่มเข้าพอร์ต",
);
pub const REMOVED: Phrase = Phrase::new("Trades removed: {0}.", "ลบแล้ว {0} รายการ");
pub const CORRECTED: Phrase = Phrase::new("The trade has been changed.", "แก้ไขรายการแล้ว");
pub const CORRECT_TRADE: Phrase = Phrase::new("Correct a trade", "แก้ไขรายการซื้อขาย");
pub const SAVE_TRADE: Phrase = Phrase::new("Save this trade", "บันทึกรายการนี้");
pub const CANCEL: Phrase = Phrase::new("Cancel", "ยกเลิก");
pub const CALL_IF_FALLS: Phrase = Phrase::new(
    "The call comes if {0} falls below {1}.",
    "คุณจะถูกเรียกหลักประกันเพิ่มหาก {0} ต่ำกว่า {1}",
);
pub const CALL_IF_RISES: Phrase = Phrase::new(
    "The call comes if {0} rises above {1}.",
    "คุณจะถูกเรียกหลักประกันเพิ่มหาก {0} สูงกว่า {1}",
);
pub const UNDO: Phrase = Phrase::new("Undo", "เลิกทำ");
pub const NOT_ADDED: Phrase = Phrase::new("Nothing was added. {0}", "เพิ่มรายการไม่สำเร็จ: {0}");
pub const IMPORTED_NAME: Phrase = Phrase::new("Portfolio from a file", "พอร์ตจากไฟล์");
pub const PRICES_NOW: Phrase = Phrase::new("Prices now", "ราคาล่าสุด");
pub const INDEX_NOW: Phrase = Phrase::new("SET50 index", "ดัชนี SET50");
pub const FINAL_PRICE_OF: Phrase = Phrase::new(
    "Final settlement price of {0}, {1}",
    "ราคาที่ใช้ชำระราคาวันสุดท้ายของ {0} {1}",
);
pub const CLOSE: Phrase = Phrase::new("Close", "ปิดสถานะ");
pub const CLOSE_SERIES: Phrase = Phrase::new("Close {0} at its price now", "ปิดสถานะ {0} ที่ราคาล่าสุด");
pub const ROLL: Phrase = Phrase::new("Roll", "Roll");
pub const PRICE_TO_CLOSE: Phrase = Phrase::new(
    "Type a price to close or roll.",
    "กรอกราคาก่อนปิดสถานะหรือ Roll",
);
pub const OLD_PRICES: Phrase = Phrase::new(
    "Prices that are not today's: {0}. The oldest is from {1}.",
    "มีราคา {0} รายการที่ไม่ใช่ของวันนี้ โดยเก่าที่สุดเป็นของวันที่ {1}",
);
pub const UPDATE_PRICES: Phrase = Phrase::new("Update", "แก้ไขราคา");
pub const STILL_RIGHT: Phrase = Phrase::new("They are still right", "ราคายังเท่าเดิม");
pub const UNPRICED: Phrase = Phrase::new(
    "No price now for {0}, so your last trade's price is used.",
    "ยังไม่ได้กรอกราคาล่าสุดของ {0} จึงใช้ราคาจากรายการซื้อขายครั้งหลังสุดของคุณ",
);
pub const GIVE_PRICES: Phrase = Phrase::new("Type prices", "กรอกราคา");
pub const DEPOSIT: Phrase = Phrase::new("Money deposited", "เงินที่ฝากเข้าบัญชี");
pub const TRANSFERS: Phrase = Phrase::new("Later deposits and withdrawals", "ฝากเพิ่มและถอนเงิน");
pub const TRANSFER_NAME: Phrase = Phrase::new("Transfer {0}", "ฝากถอนครั้งที่ {0}");
pub const TRANSFER_AMOUNT: Phrase = Phrase::new("Amount (− to withdraw)", "จำนวนเงิน (ติดลบหากถอน)");
pub const ADD_TRANSFER: Phrase = Phrase::new("Deposit or withdrawal", "ฝากหรือถอน");
pub const METHOD: Phrase = Phrase::new("A closing trade meets", "วิธีคิดต้นทุนเมื่อปิดสถานะ");
pub const FIFO: Phrase = Phrase::new("The oldest", "เข้าก่อนออกก่อน");
pub const AVERAGE: Phrase = Phrase::new("The average cost", "ต้นทุนเฉลี่ย");
pub const METHOD_HINT: Phrase = Phrase::new(
    "Streaming shows the average cost. The total profit is the same either way.",
    "Streaming แสดงเป็นต้นทุนเฉลี่ย ทั้งนี้ทั้งสองวิธีให้กำไรขาดทุนรวมเท่ากัน",
);
pub const NO_FEES_SET: Phrase = Phrase::new(
    "Each trade pays the fee that was entered with it. For trades without one, set your commission.",
    "ค่าธรรมเนียมคิดตามที่กรอกไว้ในแต่ละรายการ หากไม่ได้กรอก โปรดตั้งอัตราค่าคอมมิชชันของคุณ",
);
pub const FEES_ARE: Phrase = Phrase::new("Commission before VAT: {0}", "ค่าคอมมิชชันก่อน VAT: {0}");
pub const FEES_OF_LINK: Phrase = Phrase::new(
    "The commission is the one that this portfolio came with.",
    "ใช้ค่าคอมมิชชันที่มากับพอร์ตนี้",
);
pub const FEES_LEFT_OUT: Phrase = Phrase::new(
    "Some trades have no commission, so these figures are too high.",
    "บางรายการยังไม่ได้หักค่าคอมมิชชัน ตัวเลขจึงสูงกว่าความเป็นจริง",
);
pub const MARGIN_RATES: Phrase = Phrase::new("Margin rates", "อัตราหลักประกัน");
pub const PASTE_TRADES_FOLD: Phrase = Phrase::new(
    "Paste trades or a statement",
    "วางข้อความจากรายการซื้อขายหรือใบยืนยัน",
);
pub const PASTE_TRADES: Phrase = Phrase::new("Your trades", "รายการซื้อขายของคุณ");
pub const PASTE_TRADES_HINT: Phrase = Phrase::new(
    "A journal, a deal list, a list of positions, the text of a PDF statement, JSON, or a MetaTrader report.",
    "สมุดบันทึก รายการจับคู่ รายการสถานะ ข้อความจากใบยืนยัน PDF ไฟล์ JSON หรือรายงานจาก MetaTrader",
);
pub const TRADES_READ: Phrase = Phrase::new("Trades read: {0}.", "อ่านได้ {0} รายการ");
pub const ALREADY_ENTERED: Phrase =
    Phrase::new("Already among your trades: {0}.", "มี {0} รายการอยู่ในพอร์ตแล้ว");
pub const ADD_TRADES: Phrase = Phrase::new("Add new trades ({0})", "เพิ่ม {0} รายการใหม่");
pub const ADD_ALL_ANYWAY: Phrase = Phrase::new("Add all anyway ({0})", "เพิ่มทั้ง {0} รายการ รวมที่ซ้ำ");
pub const NOT_ADDED_YET: Phrase = Phrase::new(
    "The pasted trades are not in these figures until you add them.",
    "ตัวเลขเหล่านี้ยังไม่รวมรายการที่คัดลอกมา จนกว่าคุณจะกดเพิ่ม",
);
pub const SHOW_THEM: Phrase = Phrase::new("Show them", "ดูรายการ");
pub const PASTE_QUOTES_FOLD: Phrase = Phrase::new(
    "Fill prices from a table or a board",
    "เติมราคาจากตารางหรือกระดานราคาออปชัน",
);
pub const PASTE_QUOTES: Phrase = Phrase::new("Quotes", "ตารางราคา");
pub const PASTE_QUOTES_HINT: Phrase = Phrase::new(
    "A table with a symbol and its last price in each row, or an option board.",
    "ตารางที่มีชื่อย่อสัญญาและราคาล่าสุดในแต่ละแถว หรือกระดานราคาออปชัน",
);
pub const BOARD_MONTH_ASSUMED: Phrase = Phrase::new(
    "The board names no month, so it is taken to be {0}.",
    "กระดานไม่ระบุเดือน จึงถือว่าเป็นซีรีส์ {0}",
);
pub const NOT_QUOTED: Phrase = Phrase::new(
    "The table has no usable price for {0}.",
    "ตารางไม่มีราคาที่ใช้ได้ของ {0}",
);
pub const USE_PRICES: Phrase = Phrase::new("Use these prices ({0})", "ใช้ราคาเหล่านี้ ({0})");
pub const FROM_MY_BOARD: Phrase =
    Phrase::new("Take prices now from my board", "ใช้ราคาล่าสุดจากกระดานที่วางไว้");
pub const TRADES: Phrase = Phrase::new("Trades ({0})", "รายการซื้อขาย ({0})");
pub const FIND: Phrase = Phrase::new("List only the trades in", "แสดงเฉพาะรายการของซีรีส์");
pub const CHANGE: Phrase = Phrase::new("Edit or remove", "จัดการ");
pub const EDIT: Phrase = Phrase::new("Edit", "แก้ไข");
pub const EDIT_TRADE: Phrase = Phrase::new("Edit {0}", "แก้ไข {0}");
pub const DELETE: Phrase = Phrase::new("Remove", "ลบ");
pub const DELETE_ALL: Phrase = Phrase::new("Remove all trades", "ลบทุกรายการ");
pub const EXCESS: Phrase = Phrase::new("Excess", "หลักประกันส่วนเกิน (EE)");
pub const NO_VERDICT: Phrase = Phrase::new(
    "There is no verdict on the account until its margin is known.",
    "ยังบอกสถานะบัญชีไม่ได้ จนกว่าจะคำนวณหลักประกันได้ครบ",
);
pub const NEEDS_EQUITY: Phrase = Phrase::new(
    "There is no verdict on the account until its equity is known.",
    "ยังบอกสถานะบัญชีไม่ได้ จนกว่าจะรู้ Equity",
);
pub const NEEDS_PRICES: Phrase = Phrase::new(
    "There is no verdict on the account until every position has a price now.",
    "ยังบอกสถานะบัญชีไม่ได้ จนกว่าจะมีราคาล่าสุดครบทุกสถานะ",
);
pub const NO_DEPOSIT: Phrase = Phrase::new(
    "No deposit has been given, so your equity is not known.",
    "ยังไม่ได้กรอกเงินที่ฝากเข้าบัญชี จึงยังไม่รู้ Equity",
);
pub const GIVE_EQUITY: Phrase = Phrase::new("Type the equity from your app", "กรอก Equity จากแอป");
pub const STILL_AT_LAST_TRADE: Phrase = Phrase::new("That is the price now", "ราคายังเท่านั้น");
pub const STANDING: Phrase = Phrase::new("Standing", "สถานะบัญชี");
pub const PROFIT_SO_FAR: Phrase = Phrase::new("Equity without deposits", "Equity ที่ยังไม่รวมเงินฝาก");
pub const CALLED_NOW: Phrase = Phrase::new(
    "Your equity is under the maintenance margin.",
    "Equity ต่ำกว่าหลักประกันรักษาสภาพแล้ว",
);
pub const WHAT_TO_DO: Phrase = Phrase::new("What do I do?", "ต้องทำอย่างไร");
pub const HOW_SAFE: Phrase = Phrase::new("How safe am I?", "ห่างจาก Call Margin แค่ไหน");
pub const WITHDRAWABLE: Phrase = Phrase::new("Can withdraw", "ถอนได้");
pub const WITHDRAWABLE_LINE: Phrase = Phrase::new(
    "What can be withdrawn is the equity above the initial margin. Your broker may hold back open profit.",
    "ยอดที่ถอนได้คือ Equity ส่วนที่เกินหลักประกันขั้นต้น โบรกเกอร์อาจยังไม่ให้ถอนกำไรที่ยังไม่รับรู้",
);
pub const TODAY: Phrase = Phrase::new("Profit today", "กำไรขาดทุนวันนี้");
pub const SINCE: Phrase = Phrase::new("Profit since {0}", "กำไรขาดทุนตั้งแต่ {0}");
pub const DAY_PROFIT_LINE: Phrase = Phrase::new(
    "From the prices that you gave on {0}, before fees.",
    "เทียบกับราคาที่คุณกรอกไว้เมื่อ {0} ก่อนหักค่าธรรมเนียม",
);
pub const MONEY_RECORDED: Phrase =
    Phrase::new("The account's money has been changed.", "บันทึกยอดเงินแล้ว");
pub const NOTHING_OPEN: Phrase = Phrase::new("You have no open position.", "คุณไม่มีสถานะคงค้าง");
pub const NO_RATE: Phrase = Phrase::new(
    "There is no margin rate for {0}.",
    "ยังไม่มีอัตราหลักประกันของ {0}",
);
pub const NO_MARGIN_YET: Phrase = Phrase::new(
    "The margin cannot be worked out yet. {0}",
    "ยังคำนวณหลักประกันไม่ได้: {0}",
);
pub const OTHER_SHORT_OPTIONS: Phrase = Phrase::new(
    "Margin can be estimated only for short options on SET50. Ask your broker for the others.",
    "สถานะ Short ในออปชันประมาณหลักประกันได้เฉพาะ SET50 Options ส่วนออปชันอื่นโปรดสอบถามโบรกเกอร์",
);
pub const POSITIONS: Phrase = Phrase::new("Open positions", "สถานะคงค้าง");
pub const HELD: Phrase = Phrase::new("Held", "จำนวน");
pub const AVERAGE_COST: Phrase = Phrase::new("Average cost", "ต้นทุนเฉลี่ย");
pub const OPEN_PROFIT: Phrase = Phrase::new("Open profit", "กำไรขาดทุนที่ยังไม่รับรู้");
pub const REALISED: Phrase = Phrase::new("Realised profit", "กำไรขาดทุนที่รับรู้แล้ว");
pub const FEES: Phrase = Phrase::new("Fees", "ค่าธรรมเนียม");
pub const DEPOSITS: Phrase = Phrase::new("Deposits less withdrawals", "เงินฝากสุทธิ");
pub const LIQUIDATION_VALUE: Phrase = Phrase::new("Liquidation value", "มูลค่าหากปิดทุกสถานะ");
pub const LIQUIDATION_LINE: Phrase = Phrase::new(
    "The equity with the options' market value, before the fees of closing.",
    "Equity รวมกับมูลค่าตลาดของออปชัน ก่อนหักค่าธรรมเนียมปิดสถานะ",
);
pub const THRESHOLDS: Phrase = Phrase::new(
    "Call prices, one underlying at a time",
    "ราคาที่จะถูก Call แยกทีละสินค้าอ้างอิง",
);
pub const CALLED: Phrase = Phrase::new("Margin call", "Call Margin");
pub const RISK_CHART: Phrase = Phrase::new(
    "Equity and margin as {0} moves",
    "Equity และหลักประกันตามราคา {0}",
);
pub const NOW_AT: Phrase = Phrase::new("Now {0}", "ล่าสุด {0}");
pub const CALL_MARK: Phrase = Phrase::new("Margin call {0}", "Call Margin {0}");
pub const IF: Phrase = Phrase::new("If", "ถ้า");
pub const FALLS_FROM: Phrase = Phrase::new("{0} falls from {1}", "{0} ลงจาก {1}");
pub const RISES_FROM: Phrase = Phrase::new("{0} rises from {1}", "{0} ขึ้นจาก {1}");
pub const MOVES_FROM: Phrase = Phrase::new("{0} moves from {1}", "{0} เปลี่ยนจาก {1}");
pub const SEARCH_CAPTION: Phrase = Phrase::new(
    "SET50 is tried from −99% to +100%.",
    "ทดสอบ SET50 ในช่วง −99% ถึง +100%",
);
pub const SAME_VOLATILITY: Phrase = Phrase::new(
    "Options are valued again at today's volatility. It usually rises in a fall, which costs a seller more.",
    "ประเมินมูลค่าออปชันด้วยความผันผวนของวันนี้ แต่ความผันผวนมักสูงขึ้นเมื่อตลาดปรับลง ผู้ขายออปชันจึงอาจขาดทุนมากกว่านี้",
);

pub const TO_PAYOFF: Phrase = Phrase::new("Payoff of my {0}", "ดูกราฟกำไรขาดทุนของ {0}");
pub const TO_PORTFOLIO: Phrase = Phrase::new("Add to my portfolio", "เพิ่มเข้าพอร์ตของฉัน");
pub const TO_MARGIN: Phrase = Phrase::new("See its margin", "ดูหลักประกัน");
pub const OPEN_IN_PORTFOLIO: Phrase = Phrase::new("Take it to my portfolio", "นำไปที่พอร์ตของฉัน");
pub const OPEN_IN_OPTIONS: Phrase = Phrase::new("Take it to the options tab", "นำไปที่แท็บออปชัน");
pub const HAS_OPTIONS: Phrase = Phrase::new(
    "This tab is for futures alone. Options are margined together with them elsewhere.",
    "แท็บนี้คิดเฉพาะฟิวเจอร์ส หากมีออปชันด้วยต้องคิดหลักประกันรวมกัน",
);
pub const TO_ARBITRAGE: Phrase = Phrase::new("Check {0} for arbitrage", "ตรวจอาร์บิทราจของ {0}");
pub const BY_MONTH: Phrase = Phrase::new("Realised, by month", "กำไรขาดทุนที่รับรู้แล้ว แยกตามเดือน");
pub const BY_SERIES: Phrase = Phrase::new("Realised, by series", "กำไรขาดทุนที่รับรู้แล้ว แยกตามซีรีส์");
pub const UNDATED: Phrase = Phrase::new("No date", "ไม่ระบุวันที่");
pub const SETTLED: Phrase = Phrase::new("Held to expiry", "ถือจนหมดอายุ");
pub const SET50_MARGIN: Phrase = Phrase::new("SET50 options and futures", "ออปชันและฟิวเจอร์ส SET50");
pub const OPTIONS_STEP: Phrase = Phrase::new(
    "max({0} × risk {1} + cost to buy back {2}, futures alone {3}) = {4}",
    "max({0} × ความเสี่ยง {1} + มูลค่าซื้อคืน {2}, เฉพาะฟิวเจอร์ส {3}) = {4}",
);
pub const EQUITY_STEP: Phrase = Phrase::new(
    "Deposits {0}; realised {1}; open on futures {2}; premiums {3}; less fees {4} = {5}",
    "เงินฝาก {0}; กำไรขาดทุนที่รับรู้แล้ว {1}; ที่ยังไม่รับรู้ของฟิวเจอร์ส {2}; พรีเมียม {3}; หักค่าธรรมเนียม {4} = {5}",
);
pub const CHANGE_DATE: Phrase = Phrase::new("Correct the date", "แก้วันที่");
pub const CONVERT: Phrase = Phrase::new("Convert it to {0} at {1}", "แปลงเป็น {0} ที่ต้นทุน {1}");
pub const CONVERT_BY_HAND: Phrase = Phrase::new(
    "{0} Close it at its cost, and open the new series at the adjusted cost, both with no fee.",
    "{0} วิธีแปลง: ปิดสถานะเดิมที่ราคาต้นทุน แล้วเปิดซีรีส์ใหม่ที่ต้นทุนหลังปรับ โดยใส่ค่าธรรมเนียมเป็น 0",
);
pub const WORK_OUT_ADJUSTMENT: Phrase =
    Phrase::new("Work out the adjusted cost", "คำนวณต้นทุนหลังปรับ");
pub const ADDED_AND_UPDATED: Phrase = Phrase::new(
    "Trades added: {0}. Updated: {1}.",
    "เพิ่มใหม่ {0} รายการ และปรับข้อมูลรายการเดิม {1} รายการ",
);
pub const SOMEONE_ELSES: Phrase = Phrase::new("This portfolio is only on show", "พอร์ตนี้เปิดไว้ดูเท่านั้น");
pub const AN_EXAMPLE: Phrase = Phrase::new("This portfolio is an example", "พอร์ตนี้เป็นตัวอย่าง");
pub const ONE_AT_A_TIME: Phrase = Phrase::new(
    "In the charts one underlying moves at a time, and all its series by the same points. So their call prices can differ from the group's.",
    "กราฟให้ราคาเปลี่ยนทีละสินค้าอ้างอิง โดยทุกซีรีส์ขยับเป็นจุดเท่ากัน ราคาที่จะถูก Call ในกราฟจึงอาจต่างจากของทั้งกลุ่ม",
);
pub const TOTALS: Phrase = Phrase::new("Totals", "สรุปยอด");
