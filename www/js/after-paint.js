/** Waits until the next frame is painted. A hidden tab paints none, so it does not wait for one. */
export function afterPaint() {
  return new Promise((resolve) => {
    if (document.hidden) setTimeout(resolve);
    else requestAnimationFrame(() => setTimeout(resolve));
  });
}
