// The broker's side of the lesson: its own fees, and a line of text that follows one calculator.

/** @import { TfexCalcConfig } from "../element.js" */

/** @type {TfexCalcConfig} */
const CONFIG = {
  schedules: [
    {
      id: "example-online",
      name: "Example Broker",
      product: "options",
      rates: {
        tiers: [
          { from: 1, perContract: 50 },
          { from: 26, perContract: 40 },
        ],
      },
    },
  ],
  disclaimer: "คำนวณด้วยค่าธรรมเนียมของ Example Broker และจัดทำเพื่อการศึกษาเท่านั้น ไม่ใช่คำแนะนำการลงทุน",
};

const BAHT = new Intl.NumberFormat("th-TH", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** @param {string | number | null} maxLoss */
function describeRisk(maxLoss) {
  if (maxLoss === "unlimited" || maxLoss === null) return "สถานะนี้ขาดทุนได้ไม่จำกัด และต้องวางหลักประกัน";
  if (Number(maxLoss) <= 0) return "ที่ราคาเหล่านี้ สถานะนี้ไม่ขาดทุนเมื่อหมดอายุ";
  return `สถานะนี้ขาดทุนได้มากที่สุด ${BAHT.format(Number(maxLoss))} บาท`;
}

for (const element of document.querySelectorAll("tfex-calc")) element.config = CONFIG;

const risk = /** @type {HTMLElement} */ (document.getElementById("risk"));
document.getElementById("position")?.addEventListener("tfex-result", ({ detail }) => {
  // Legs that expire in different months have only an outlook.
  if (detail.function === "payoff" || detail.function === "outlook")
    risk.textContent = describeRisk(detail.result.maxLoss);
});
