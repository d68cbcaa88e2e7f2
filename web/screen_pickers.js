// The lists that give an item its picture or its font: a built-in one, or a file of the user.
/* exported pictureField, fontField */
"use strict";

/** The values of rows that are not paths. No path of the folder begins with "/". */
const CHOOSE_A_FILE = "/choose";
const BUILT_IN_PREFIX = "/built-in/";
/** These describe one sheet of frames, so they go when the picture is changed. */
const SHEET_OPTIONS = ["tile", "tile-gap", "delay", "frame", "crop", "animate"];

/**
 * Asks for a file, and puts it into a folder beside the screen file.
 * @param {ScreenEditor} editor
 * @param {"pictures" | "fonts"} folder
 */
async function chooseInto(editor, folder) {
  const [file] = await chooseFiles(`screen-${folder}-file`);
  const adoption = new FileAdoption([], "", editor.document.state.files);
  const wanted = adoption.unusedPath(`${folder}/${pathInside(file.name)}`);
  const path = await adoption.take(file, wanted, true);
  return { path, files: adoption.files, isDrawn: adoption.hasDrawn };
}

/**
 * @param {ScreenLine} item
 * @param {string} path
 * @param {Record<string, string>} options
 * @returns {ScreenChange[]}
 */
function pictureChanges({ line }, path, options) {
  const names = [...new Set([...SHEET_OPTIONS, ...Object.keys(options)])];
  const changes = names.map((name) => ["option", line, name, ...(options[name] ? [options[name]] : [])]);
  return [["operands", line, path], ...changes];
}

/**
 * @param {Input | undefined} file
 * @returns {Promise<Size>} 0 by 0 if the browser cannot read the picture
 */
async function sizeOfPicture(file) {
  return (file && (await createImageBitmap(file.content).catch(() => undefined))) || { width: 0, height: 0 };
}

/**
 * @param {ScreenEditor} editor
 * @param {string} choice a row of the list
 */
async function choosePicture(editor, choice) {
  const builtIn = BUILT_IN_PICTURES.find(({ name }) => BUILT_IN_PREFIX + name === choice);
  if (builtIn) {
    const file = await builtInPicture(editor.core, builtIn);
    /** @param {ScreenLine} item */
    const changes = (item) => pictureChanges(item, file.name, { ...builtIn.options, size: "" });
    return editor.changeLine(changes, { files: editor.onlyNew([file]) });
  }
  const { path, files, isDrawn } = choice === CHOOSE_A_FILE
    ? await chooseInto(editor, "pictures")
    : { path: choice, files: [], isDrawn: false };
  const grid = editor.glass.picture;
  const own = await sizeOfPicture([...files, ...editor.document.state.files].find(({ name }) => name === path));
  /** @param {ScreenLine} item */
  const changes = (item) => {
    const { box } = item;
    const leavesPanel = box && grid && (box.x + own.width > grid.columns || box.y + own.height > grid.rows);
    // A drawing has no size of its own, and CGRAM holds only a small picture.
    const keepsBox = box && (isDrawn || leavesPanel || (grid && grid.inCells));
    return pictureChanges(item, path, keepsBox ? { size: `${box.width}x${box.height}` } : {});
  };
  await editor.changeLine(changes, { files });
  if (isDrawn) editor.page.tell(DRAWN_NOTE);
}

/**
 * @param {ScreenEditor} editor
 * @returns {LineField}
 */
function pictureField(editor) {
  const list = make("select", { name: "line-picture" });
  let present = "";
  list.onchange = () => {
    const choice = list.value;
    list.value = present;
    choosePicture(editor, choice);
  };
  /** @param {ScreenLine} item */
  const show = ({ operands }) => {
    const inCells = Boolean(editor.glass.picture && editor.glass.picture.inCells);
    const own = editor.document.state.files.filter(({ name }) => PICTURE_NAME.test(name));
    const builtIn = BUILT_IN_PICTURES.filter((picture) => picture.inCells === inCells);
    present = operands[0] || "";
    fillList(list, [
      ...own.map(({ name }) => [baseOf(name), name]),
      ...builtIn.map(({ name, title }) => [`Built in: ${title}`, BUILT_IN_PREFIX + name]),
      ["Choose a file…", CHOOSE_A_FILE],
    ], present);
  };
  const element = labelledField("Picture", "", list);
  element.className = "wide";
  return { element, show };
}

/**
 * The first font is replaced. Further ones stay, since they supply missing characters.
 * @param {ScreenLine} item
 * @param {string} font empty for that of the defaults
 * @returns {ScreenChange[]}
 */
function fontChanges({ line, options, box, word }, font) {
  const further = font ? options.font.own.slice(1) : [];
  const changes = [["option", line, "font", ...(font ? [font] : []), ...further]];
  const isBuiltIn = (font || options.font.inherited || "builtin") === "builtin";
  if (isBuiltIn) return [...changes, ["option", line, "px"], ["option", line, "height"]];
  const hasSize = ["px", "height", "cell"].some((name) => options[name].own.length || options[name].inherited);
  if (hasSize || !box || word === "menu" || !/\.(ttf|otf|ttc|otc|woff2?)$/i.test(font)) return changes;
  // An outline font needs a size, and that of the box is the likeliest.
  return [...changes, ["option", line, "scale"], ["option", line, "height", box.height]];
}

/**
 * @param {ScreenEditor} editor
 * @returns {LineField}
 */
function fontField(editor) {
  const list = make("select", { name: "line-font" });
  let present = "";
  list.onchange = async () => {
    const choice = list.value;
    if (choice === CHOOSE_A_FILE) list.value = present;
    const { path, files } = choice === CHOOSE_A_FILE ? await chooseInto(editor, "fonts") : { path: choice, files: [] };
    editor.changeLine((item) => fontChanges(item, path), { files });
  };
  /** @param {ScreenLine} item */
  const show = ({ options }) => {
    const { own, inherited } = options.font;
    const fonts = editor.document.state.files.filter(({ name }) => FONT_NAME.test(name) || name.startsWith("fonts/"));
    const builtIn = ["Built in, 5×8", inherited || own[0] === "builtin" ? "builtin" : ""];
    present = own[0] || "";
    fillList(list, [
      ...(inherited ? [[`default: ${baseOf(inherited)}`, ""]] : []),
      builtIn,
      ...fonts.map(({ name }) => [baseOf(name), name]),
      ["Choose a file…", CHOOSE_A_FILE],
    ], present);
  };
  return { element: labelledField("Font", "font", list), show };
}
