// SVG, which the browser draws, since librsvg is not in the page.
/* exported isDrawing, drawAsPng */
"use strict";

/** @param {string} name */
function isDrawing(name) {
  return /\.svg$/i.test(name);
}

/**
 * At its own size, or if it is to be scaled, large enough that it is only ever reduced.
 * @param {Input} input
 * @param {boolean} isScaled
 * @returns {Promise<Blob | null>} null if the browser cannot draw it
 */
async function drawAsPng(input, isScaled) {
  const SMALLEST_SCALED = 512;
  const LARGEST = 2048;
  const image = new Image();
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  showPicture(image, new Blob([input.content], { type: "image/svg+xml" }));
  try {
    await image.decode();
    const root = new DOMParser().parseFromString(await input.content.text(), "image/svg+xml").documentElement;
    const box = root instanceof SVGSVGElement && !root.hasAttribute("width") && root.viewBox.baseVal;
    const { width, height } = box && box.width && box.height ? box : image;
    const side = Math.max(width, height);
    const scale = Math.min(isScaled ? Math.ceil(SMALLEST_SCALED / side) : 1, LARGEST / side);
    canvas.width = Math.max(1, Math.round(width * scale));
    canvas.height = Math.max(1, Math.round(height * scale));
    if (context) context.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await new Promise((resolve) => canvas.toBlob(resolve));
  } catch (error) {
    return null;
  } finally {
    showPicture(image);
  }
}
