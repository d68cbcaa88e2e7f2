// From what is chosen to the words of an lcdconv command.
/* exported outputName, commandWords, drawDrawings */
"use strict";

/**
 * @param {Kind} kind
 * @param {Input[]} operands
 * @param {"c" | "py"} format
 * @param {string} [stem] in place of one that follows from the operands
 */
function outputName(kind, operands, format, stem) {
  const general = { image: "pictures", text: "text", font: "font", strings: "menu", decode: "converted" }[kind];
  const hasOwnName = kind !== "decode" && (operands.length === 1 || (kind === "font" && operands.length > 1));
  const wanted = stem || (hasOwnName ? stemOf(operands[0].name) : general);
  // Python can import only a file whose name is an identifier.
  const name = format === "py" ? `${wanted.replace(/\W/g, "_").replace(/^\d/, "_$&")}.py` : `${wanted}.h`;
  const hidesModule = ["framebuf.py", "time.py", "writer.py"].includes(name);
  return hidesModule || operands.some((input) => input.name === name) ? `new_${name}` : name;
}

/**
 * @param {Kind} kind
 * @param {string[]} options
 * @param {{ operands: Input[], fonts: Input[], output: string }} files
 */
function commandWords(kind, options, { operands, fonts, output }) {
  /** @param {string} name */
  const asPath = (name) => (name.startsWith("-") ? `./${name}` : name);
  const text = settings.text.startsWith("-") ? ["--", settings.text] : [settings.text];
  return [
    kind,
    ...options,
    ...fonts.flatMap(({ name }) => ["--font", asPath(name)]),
    ...operands.map(({ name }) => asPath(name)),
    "-o",
    asPath(output),
    ...(kind === "text" ? text : []),
  ];
}

/**
 * Puts a PNG file in the place of each SVG drawing.
 * @param {Input[]} pictures
 * @param {string[]} options
 */
function drawDrawings(pictures, options) {
  const isScaled = options.includes("--size") || options.includes("--fit");
  return Promise.all(pictures.map(async (input) => {
    const png = isDrawing(input.name) && (await drawAsPng(input, isScaled));
    return png ? inputOf(input.name.replace(/svg$/i, "png"), png) : input;
  }));
}
