// SVG, which the browser draws, since the library in the page cannot.
/* exported isDrawing, drawDrawings */
"use strict";

/** In pixels. A drawing that is to be scaled is drawn large enough that it is only ever reduced. */
const DRAWN_SIDE = { leastIfScaled: 512, most: 2048 };
/** How far into a file its root element is looked for. */
const SVG_SEARCH_BYTES = 4096;

/** @param {string} name */
function isDrawing(name) {
  return /\.svgz?$/i.test(name);
}

/**
 * The library goes by the content of a file, and not by its name.
 * @param {Input} input
 */
async function holdsSvg({ name, content }) {
  return isDrawing(name) || /^\s*<[^]*\bsvg\b/.test(await content.slice(0, SVG_SEARCH_BYTES).text());
}

/** @param {Blob} content which may be compressed with gzip */
async function parseSvg(content) {
  const [first, second] = new Uint8Array(await content.slice(0, 2).arrayBuffer());
  const isCompressed = first === 0x1f && second === 0x8b;
  const stream = /** @type {ReadableStream} */ (/** @type {unknown} */ (content.stream()));
  const plain = isCompressed ? await new Response(stream.pipeThrough(new DecompressionStream("gzip"))).blob() : content;
  const root = new DOMParser().parseFromString(await plain.text(), "image/svg+xml").documentElement;
  if (!(root instanceof SVGSVGElement)) throw new Error("it is not SVG");
  return { root, plain };
}

/**
 * @param {Blob} svg
 * @param {(own: Size) => Size} sizeFor
 */
async function paintSvg(svg, sizeFor) {
  const image = new Image();
  showPicture(image, new Blob([svg], { type: "image/svg+xml" }));
  try {
    await image.decode();
    const canvas = make("canvas", sizeFor({ width: image.width, height: image.height }));
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    return context;
  } finally {
    showPicture(image);
  }
}

/**
 * @param {SVGSVGElement} root
 * @param {Size} size
 */
function withSize(root, { width, height }) {
  root.setAttribute("width", String(width));
  root.setAttribute("height", String(height));
  return new XMLSerializer().serializeToString(root);
}

/**
 * Shows a part of a drawing that has no size, from its origin. As in lcdconv, a length of 100% is then one pixel.
 * @param {SVGSVGElement} root
 * @param {Size} part
 */
function framed(root, { width, height }) {
  root.setAttribute("overflow", "visible");
  const frame = `xmlns="${root.namespaceURI}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return new Blob([`<svg ${frame}>${withSize(root, { width: 1, height: 1 })}</svg>`]);
}

/**
 * How far a drawing reaches. That is measured in a picture, so that nothing of the file enters the page.
 * @param {SVGSVGElement} root
 */
async function extentOf(root) {
  const side = DRAWN_SIDE.most;
  // Each try looks further, with coarser pixels.
  for (const unit of [1, 8, 64]) {
    const field = framed(root, { width: side * unit, height: side * unit });
    const { data } = (await paintSvg(field, () => ({ width: side, height: side }))).getImageData(0, 0, side, side);
    let right = 0;
    let bottom = 0;
    for (let pixel = 0; pixel < side * side; pixel++) {
      const opacity = data[pixel * 4 + 3];
      if (opacity === 0) continue;
      right = Math.max(right, (pixel % side) + 1);
      bottom = Math.floor(pixel / side) + 1;
    }
    if (right > 0 && Math.max(right, bottom) < side) return { width: right * unit, height: bottom * unit };
  }
  throw new Error("it has no size");
}

/**
 * @param {Blob} content
 * @param {boolean} isScaled
 * @returns {Promise<Blob | null>}
 */
async function drawAsPng(content, isScaled) {
  const { root, plain } = await parseSvg(content);
  const isLength = (/** @type {string} */ name) => /^[^%]+$/.test(root.getAttribute(name) || "");
  const viewBox = root.viewBox.baseVal;
  const hasViewBox = viewBox && viewBox.width > 0 && viewBox.height > 0;
  let svg = plain;
  if (!hasViewBox && !(isLength("width") && isLength("height"))) svg = framed(root, await extentOf(root));
  else if (!isLength("width") && !isLength("height")) svg = new Blob([withSize(root, viewBox)]);

  const { canvas } = await paintSvg(svg, ({ width, height }) => {
    const side = Math.max(width, height);
    const scale = Math.min(isScaled ? Math.ceil(DRAWN_SIDE.leastIfScaled / side) : 1, DRAWN_SIDE.most / side);
    return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
  });
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/**
 * Puts a PNG file in the place of each SVG drawing. Beside icon.png, icon.svg becomes icon-svg.png.
 * @param {Input[]} pictures
 * @param {string[]} options
 * @param {string[]} takenNames of all the user's pictures
 * @returns {Promise<{ inputs: Input[], failed: Input[] }>}
 */
async function drawDrawings(pictures, options, takenNames) {
  const isScaled = options.includes("--size") || options.includes("--fit");
  const taken = new Set(takenNames.map((name) => name.toLowerCase()));
  const inputs = [];
  const failed = [];
  for (const input of pictures) {
    if (!(await holdsSvg(input))) {
      inputs.push(input);
      continue;
    }
    let stem = input.name.replace(/\.[^./]*$/, "");
    while (taken.has(`${stem}.png`.toLowerCase())) stem += "-svg";
    taken.add(`${stem}.png`.toLowerCase());
    const png = await drawAsPng(input.content, isScaled).catch(() => null);
    if (png) inputs.push(inputOf(`${stem}.png`, png));
    else failed.push(input);
  }
  return { inputs, failed };
}
