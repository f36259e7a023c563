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
  root.querySelectorAll("[aria-invalid], summary.blank").forEach(reveal);
  // A closed fold says what was set in it, but cannot say a whole pasted text.
  if (isNewForm) [...root.querySelectorAll("textarea")].filter(({ value }) => value).forEach(reveal);
  const target = focus && root.querySelector(focus);
  if (target instanceof HTMLElement || target instanceof SVGElement) {
    reveal(target);
    target.focus();
  }
}

/**
 * iOS slides the page up for its keyboard, and a sticky box with it. This brings the answer back into sight.
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 */
export function keepAnswerInSight(root, signal) {
  const view = window.visualViewport;
  const follow = () => {
    const answer = /** @type {HTMLElement | null} */ (root.querySelector(".answer"));
    // A reader who has zoomed in is looking at something else.
    if (view && answer) answer.style.top = view.scale === 1 && view.offsetTop > 0 ? `${view.offsetTop}px` : "";
  };
  for (const type of ["resize", "scroll"]) view?.addEventListener(type, follow, { signal });
}

/**
 * Cautions come and go above the form as the reader types, and Safari lets that move the field.
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 * @returns {() => void} Scrolls the field that was last typed in back to where it was.
 */
export function watchTypedField(root, signal) {
  /** @type {{field: Element, top: number, scrolled: number} | undefined} */
  let typed;
  /** @param {EventTarget | null} field */
  const remember = (field) => {
    if (field instanceof Element) typed = { field, top: field.getBoundingClientRect().top, scrolled: scrollY };
  };
  root.addEventListener("input", ({ target }) => remember(target), { capture: true, signal });
  // A strike that is being moved stays under the finger in the same way.
  /** @param {Event} event */
  const rememberStrike = ({ target }) => {
    if (target instanceof Element) remember(target.closest(".builder, .handles"));
  };
  for (const type of ["click", "keydown", "pointermove"]) {
    root.addEventListener(type, rememberStrike, { capture: true, signal });
  }
  return () => {
    if (typed?.field.isConnected) {
      const moved = typed.field.getBoundingClientRect().top - typed.top;
      // Any scrolling since then was the reader's, or the browser's own remedy.
      if (Math.abs(moved) >= 1 && scrollY === typed.scrolled) scrollBy({ top: moved, behavior: "instant" });
    }
    typed = undefined;
  };
}
