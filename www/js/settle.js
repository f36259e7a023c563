// What a virtual DOM cannot express: a control's live value, a fold that the reader also opens, and the focus.

/** @param {Element} element */
function reveal(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
}

/**
 * Runs after each render.
 * @param {HTMLElement} root
 * @param {boolean} isNewForm
 * @param {string} [focus] A selector.
 */
export function settle(root, isNewForm, focus) {
  for (const control of /** @type {NodeListOf<HTMLInputElement>} */ (root.querySelectorAll("[data-value]"))) {
    if (control.value !== control.dataset.value) control.value = control.dataset.value ?? "";
  }
  root.querySelectorAll(isNewForm ? "[aria-invalid], details.filled" : "[aria-invalid]").forEach(reveal);
  const target = focus && root.querySelector(focus);
  if (target instanceof HTMLElement) {
    reveal(target);
    target.focus();
  }
}

/**
 * Cautions come and go above the form as the reader types, and Safari lets that move the field.
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 * @returns {() => void} Scrolls the field that was last typed in back to where it was.
 */
export function watchTypedField(root, signal) {
  /** @type {{field: Element, top: number} | undefined} */
  let typed;
  /** @param {Event} event */
  const remember = ({ target }) => {
    if (target instanceof Element) typed = { field: target, top: target.getBoundingClientRect().top };
  };
  root.addEventListener("input", remember, { capture: true, signal });
  return () => {
    const moved = typed?.field.isConnected ? typed.field.getBoundingClientRect().top - typed.top : 0;
    typed = undefined;
    if (Math.abs(moved) >= 1) scrollBy({ top: moved, behavior: "instant" });
  };
}
