//! The commission page, and the choice of schedule on every page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Commission", "ค่าคอมมิชชัน");
pub const LEAD: Phrase = Phrase::new(
    "What one order costs, tier by tier, with VAT.",
    "ค่าคอมมิชชันต่อคำสั่ง แยกตามขั้นบันได พร้อม VAT",
);
pub const ORDER: Phrase = Phrase::new("Order", "คำสั่งซื้อขาย");
pub const SCHEDULE: Phrase = Phrase::new("Commission schedule", "อัตราค่าคอมมิชชัน");
pub const NO_FEES: Phrase = Phrase::new("No commission", "ไม่คิดค่าคอมมิชชัน");
pub const STANDARD_FEE: Phrase = Phrase::new("The standard fee", "อัตรามาตรฐาน");
pub const NO_FUTURES_FEES: Phrase = Phrase::new(
    "Commission on the futures is not included.",
    "ยังไม่รวมค่าคอมมิชชันของฟิวเจอร์ส",
);
pub const OWN_RATES: Phrase = Phrase::new("My own rates…", "กำหนดอัตราเอง…");
pub const FOR_OPTIONS: Phrase = Phrase::new("SET50 options", "SET50 Options");
pub const FOR_FUTURES: Phrase = Phrase::new("SET50 futures", "SET50 Futures");
pub const FOR_STOCK_FUTURES: Phrase = Phrase::new("Stock futures", "Stock Futures");
pub const FOR_SHARES: Phrase = Phrase::new("Shares", "หุ้น");
pub const ONLINE: Phrase = Phrase::new("online", "ออนไลน์");
pub const BY_OFFICER: Phrase = Phrase::new("via broker", "ผ่านเจ้าหน้าที่");
pub const TIER_MODE: Phrase = Phrase::new("How tiers apply", "วิธีคิดขั้นบันได");
pub const MARGINAL: Phrase = Phrase::new("Each at its own tier", "คิดแยกทีละขั้น");
pub const WHOLE: Phrase = Phrase::new("All at the tier reached", "ทุกสัญญาตามขั้นที่ถึง");
pub const TIER_NAME: Phrase = Phrase::new("Tier {0}", "ขั้นที่ {0}");
pub const ADD_TIER: Phrase = Phrase::new("Add a tier", "เพิ่มขั้น");
pub const FROM_CONTRACT: Phrase = Phrase::new("From contract", "ตั้งแต่สัญญาที่");
pub const PER_CONTRACT: Phrase = Phrase::new("Per contract", "ต่อสัญญา");
pub const VALUE_RATE: Phrase = Phrase::new("Percent of value", "ร้อยละของมูลค่า");
pub const ABOVE_PRICE: Phrase = Phrase::new("Above a price of", "เกณฑ์ราคา");
pub const PER_CONTRACT_ABOVE: Phrase = Phrase::new("…per contract", "ต่อสัญญาเมื่อราคาเกินเกณฑ์");
pub const ALREADY_TRADED: Phrase = Phrase::new("Already traded today", "สัญญาที่ซื้อขายแล้ววันนี้");
pub const SHARE_COUNT: Phrase = Phrase::new("Shares", "จำนวนหุ้น");

pub const WITH_VAT: Phrase = Phrase::new("Total with VAT", "รวมทั้งสิ้น (รวม VAT)");
pub const AVERAGE: Phrase = Phrase::new("Per contract", "เฉลี่ยต่อสัญญา");
pub const AVERAGE_A_SHARE: Phrase = Phrase::new("Per share", "เฉลี่ยต่อหุ้น");
pub const SENTENCE: Phrase = Phrase::new(
    "This order costs {0} in commission and {1} in VAT, or {2} each with VAT. You pay again to close.",
    "คำสั่งนี้มีค่าคอมมิชชัน {0} และ VAT {1} เฉลี่ยสัญญาละ {2} (รวม VAT) โดยต้องจ่ายอีกครั้งเมื่อปิดสถานะ",
);
pub const SHARES_SENTENCE: Phrase = Phrase::new(
    "This order costs {0} in commission and {1} in VAT, or {2} a share with VAT. You pay again to close.",
    "คำสั่งนี้มีค่าคอมมิชชัน {0} และ VAT {1} เฉลี่ยหุ้นละ {2} (รวม VAT) โดยต้องจ่ายอีกครั้งเมื่อปิดสถานะ",
);
pub const EARLIER_SAVING: Phrase = Phrase::new(
    "Reaching this tier also takes {0} off today's earlier contracts, before VAT.",
    "เมื่อถึงขั้นนี้ ค่าคอมมิชชันของสัญญาที่ซื้อขายไปแล้ววันนี้จะลดลง {0} (ก่อน VAT)",
);
pub const BREAKDOWN: Phrase = Phrase::new("Breakdown", "รายละเอียด");
pub const TIER: Phrase = Phrase::new("Tier", "ขั้น");
pub const TIER_RATE: Phrase = Phrase::new("Rate", "อัตรา");
pub const AMOUNT: Phrase = Phrase::new("Amount", "จำนวนเงิน");
pub const TIER_RANGE: Phrase = Phrase::new("Contracts {0} to {1}", "สัญญาที่ {0} ถึง {1}");
pub const TIER_FROM: Phrase = Phrase::new("Contracts from {0}", "ตั้งแต่สัญญาที่ {0}");
pub const OF_VALUE: Phrase = Phrase::new("On a value of {0}", "จากมูลค่า {0}");
pub const ON_VALUE: Phrase = Phrase::new("{0} on the value", "{0} ตามมูลค่า");
