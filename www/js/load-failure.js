// What a reader is told, in both languages, when the calculator cannot start.

/** @import { Settings } from "../tfex-calc.js" */

/** @param {Settings["place"]} place */
function loadFailure(place) {
  if (typeof WebAssembly === "undefined") {
    return [
      "เครื่องคำนวณนี้ต้องใช้ WebAssembly ซึ่งเบราว์เซอร์นี้ไม่รองรับหรือปิดไว้ โปรดเปิดด้วยเบราว์เซอร์อื่น",
      "This calculator needs WebAssembly, which this browser lacks or has turned off. Open it in another browser.",
    ];
  }
  if (place === "file") {
    return [
      "เปิดเครื่องคำนวณไม่สำเร็จ โปรดอัปเดตเบราว์เซอร์ หรือดาวน์โหลดไฟล์นี้ใหม่",
      "The calculator could not start. Update your browser, or download this file again.",
    ];
  }
  return [
    "โหลดเครื่องคำนวณไม่สำเร็จ โปรดตรวจสอบการเชื่อมต่อแล้วโหลดหน้านี้ใหม่",
    "The calculator could not load. Check your connection and reload the page.",
  ];
}

/**
 * @param {HTMLElement} root
 * @param {Settings["place"]} place
 */
export function showLoadFailure(root, place) {
  const message = document.createElement("p");
  message.className = "load-failure";
  message.setAttribute("role", "alert");
  message.textContent = loadFailure(place).join(" · ");
  root.replaceChildren(message);
}
