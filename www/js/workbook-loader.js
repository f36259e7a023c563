// The workbook reader of the single file and the element, which have it in their own script.
// The site's build puts workbook-downloader.js in this file's place.

export const loadWorkbookReader = () => import("./workbook.js");
