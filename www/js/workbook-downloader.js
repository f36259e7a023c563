// The workbook reader of the site, which downloads it when it is first needed.

let failures = 0;

/** @returns {Promise<typeof import("./workbook.js")>} */
export async function loadWorkbookReader() {
  const address = new URL("./workbook.js", import.meta.url);
  // A browser remembers a failed import until the page is reloaded, so each new try needs a new address.
  if (failures > 0) address.search = `retry=${failures}`;
  try {
    return await import(address.href);
  } catch (error) {
    failures += 1;
    throw error;
  }
}
