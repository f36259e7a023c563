// A figure is nearly always replaced whole, and a finger cannot easily select one.

/**
 * Selects a number field's text on the tap that enters it. On focus would be too soon, since iOS then places the caret.
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 */
export function selectFiguresOnTap(root, signal) {
  /** @type {HTMLInputElement | undefined} */
  let entered;
  /** @param {PointerEvent} event */
  const press = ({ target, pointerType }) => {
    const isEntering = target instanceof HTMLInputElement && target.matches("[inputmode]:not(:focus)");
    entered = isEntering && pointerType !== "mouse" ? target : undefined;
  };
  /** @param {MouseEvent} event */
  const tap = ({ target }) => {
    if (target === entered) entered?.select();
  };
  root.addEventListener("pointerdown", press, { signal });
  root.addEventListener("click", tap, { signal });
}
