// From what is chosen to the words of an lcdconv command.
/* exported outputName, commandWords, operandPaths */
"use strict";

/** For a result that has no one file to be named after. */
const GENERAL_STEMS = { image: "pictures", text: "text", font: "font", strings: "menu", decode: "converted" };
/** A module of one of these names would hide the one that it imports. */
const MODULES_OF_MICROPYTHON = ["framebuf.py", "time.py", "writer.py"];

/**
 * The operands. A folder stands for its pictures, as long as all of them are in use.
 * @param {Kind} kind
 * @param {(Input & { facts?: FileFacts })[]} files
 */
function operandPaths(kind, files) {
  const folders = new Set(kind === "image" ? files.map(({ name }) => folderOf(name)) : []);
  const whole = new Set();
  for (const folder of folders) {
    const own = files.filter(({ name }) => folderOf(name) === folder);
    if (folder && own.length > 1 && own.every(({ facts }) => facts && facts.folderSize === own.length)) whole.add(folder);
  }
  return [...new Set(files.map(({ name }) => (whole.has(folderOf(name)) ? folderOf(name) : name)))];
}

/**
 * @param {Kind} kind
 * @param {{ operands: string[], fonts: string[] }} paths
 * @param {"c" | "py"} format
 * @param {string} [stem] in place of one that follows from the operands
 */
function outputName(kind, { operands, fonts }, format, stem) {
  const hasOwnName = kind !== "decode" && (operands.length === 1 || (kind === "font" && operands.length > 1));
  const wanted = stem || (hasOwnName && stemOf(operands[0])) || GENERAL_STEMS[kind];
  // Python can import only a file whose name is an identifier.
  const name = format === "py" ? `${wanted.replace(/\W/g, "_").replace(/^\d/, "_$&")}.py` : `${wanted}.h`;
  return [...MODULES_OF_MICROPYTHON, ...operands, ...fonts].includes(name) ? `new_${name}` : name;
}

/**
 * @param {Kind} kind
 * @param {string[]} options
 * @param {{ operands: string[], fonts: string[], output: string }} paths
 */
function commandWords(kind, options, { operands, fonts, output }) {
  /** @param {string} name */
  const asPath = (name) => (name.startsWith("-") ? `./${name}` : name);
  const text = settings.text.startsWith("-") ? ["--", settings.text] : [settings.text];
  return [
    kind,
    ...options,
    ...fonts.flatMap((name) => ["--font", asPath(name)]),
    ...operands.map(asPath),
    "-o",
    asPath(output),
    ...(kind === "text" ? text : []),
  ];
}
