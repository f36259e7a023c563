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
