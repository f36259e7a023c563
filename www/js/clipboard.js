// Copies to the clipboard.

/**
 * The way from before `navigator.clipboard`, which plain HTTP and some apps' browsers lack or refuse.
 * @param {string} text
 */
function copyByCommand(text) {
  let isFilled = false;
  /** @param {ClipboardEvent} event */
  const fill = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    isFilled = event.clipboardData !== null;
  };
  document.addEventListener("copy", fill);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return isCopied && isFilled;
}

/**
 * @param {string | Blob} content
 * @returns {Promise<boolean>} Whether it was copied.
 */
export async function copy(content) {
  try {
    if (typeof content === "string") await navigator.clipboard.writeText(content);
    else await navigator.clipboard.write([new ClipboardItem({ [content.type]: content })]);
    return true;
  } catch {
    return typeof content === "string" && copyByCommand(content);
  }
}
