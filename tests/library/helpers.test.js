import assert from "node:assert/strict";
import { test } from "node:test";

import { assertRefused, decodeText, today } from "./support.js";

test("decodeText reads Windows-874, UTF-8 and UTF-16 from any kind of buffer", () => {
  const thai = Uint8Array.of(0, 0xc3, 0xd2, 0xa4, 0xd2);
  const buffers = [
    thai.subarray(1),
    thai.slice(1).buffer,
    new DataView(thai.buffer, 1),
    Buffer.from("ราคา"),
    Buffer.from("\uFEFFราคา", "utf16le"),
  ];
  for (const bytes of buffers) assert.equal(decodeText(bytes), "ราคา");
});

test("decodeText refuses what is not the bytes of a small text file", () => {
  for (const wrong of [undefined, "text", 5, [65]]) assertRefused(() => decodeText(wrong), "wrong-type", "");
  assertRefused(() => decodeText(Buffer.from("%PDF-1.7")), "not-text", "");
  assertRefused(() => decodeText(Buffer.alloc(40_000_000, "1")), "file-too-large", "");
});

test("today turns at midnight in Bangkok", (context) => {
  const midnight = Date.parse("2027-01-01T00:00+07:00");
  const clock = context.mock.method(Date, "now", () => midnight - 1);
  assert.equal(today(), "2026-12-31");
  clock.mock.mockImplementation(() => midnight);
  assert.equal(today(), "2027-01-01");
});
