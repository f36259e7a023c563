// Saves files from the page, with no server.

const IMAGE_WIDTH = 1600;
const KEEP_BLOB_MS = 60_000;

/**
 * @param {string} name
 * @param {Blob} blob
 */
export function download(name, blob) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_BLOB_MS);
}

/**
 * @param {CanvasRenderingContext2D} canvas
 * @param {SVGPathElement | SVGTextElement} shape
 */
function paint(canvas, shape) {
  const style = getComputedStyle(shape);
  canvas.fillStyle = style.fill;
  canvas.globalAlpha = Number(style.fillOpacity);
  if (shape instanceof SVGTextElement) {
    canvas.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    canvas.textAlign = style.textAnchor === "middle" ? "center" : /** @type {CanvasTextAlign} */ (style.textAnchor);
    canvas.fillText(shape.textContent ?? "", Number(shape.getAttribute("x")), Number(shape.getAttribute("y")));
    return;
  }
  const path = new Path2D(shape.getAttribute("d") ?? "");
  if (style.fill !== "none") canvas.fill(path);
  if (style.stroke === "none") return;
  canvas.globalAlpha = 1;
  canvas.strokeStyle = style.stroke;
  canvas.lineWidth = parseFloat(style.strokeWidth);
  canvas.lineCap = /** @type {CanvasLineCap} */ (style.strokeLinecap);
  canvas.setLineDash(style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);
  canvas.stroke(path);
}

/**
 * A chart as a PNG. Its paths and texts are painted one by one, because a strict content security policy
 * forbids loading the SVG as an image.
 * @param {SVGSVGElement} svg
 * @returns {Promise<Blob | null>}
 */
export function chartImage(svg) {
  const { width, height } = svg.viewBox.baseVal;
  const scale = IMAGE_WIDTH / width;
  const image = Object.assign(document.createElement("canvas"), { width: IMAGE_WIDTH, height: height * scale });
  const canvas = /** @type {CanvasRenderingContext2D} */ (image.getContext("2d"));
  canvas.scale(scale, scale);
  canvas.fillStyle = getComputedStyle(svg).backgroundColor;
  canvas.fillRect(0, 0, width, height);
  canvas.lineJoin = "round";
  for (const shape of svg.querySelectorAll("path, text")) {
    paint(canvas, /** @type {SVGPathElement | SVGTextElement} */ (shape));
  }
  return new Promise((resolve) => image.toBlob(resolve));
}
