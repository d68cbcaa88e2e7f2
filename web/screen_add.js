// The buttons that add an item, a value or a screen.
/* exported Additions, rangeChanges */
"use strict";

const NEW_RANGE = "0..100";
/** So that a new bar or graph shows something. */
const NEW_EXAMPLES = { bar: "60", graph: "10 20 35 50 60 65 60 50 40 35 40 50 65 80 70 60" };
/** The words that follow the name of a new value. */
const NEW_VALUES = {
  number: { stem: "level", words: [NEW_RANGE] },
  choice: { stem: "option", words: ["one,two,three"] },
  text: { stem: "label", words: ["text", "--example", "Hello"] },
};
/** The boxes of new items, in dots and in characters. A text and a picture have their own size. */
const NEW_SIZES = {
  text: [[24, 8], [4, 1]], image: [[11, 16], [1, 1]], bar: [[40, 7], [6, 1]], graph: [[32, 16], [6, 1]],
  menu: [[48, 24], [8, 2]], box: [[24, 16], [4, 2]], line: [[32, 1], [6, 1]],
};
/** How small they may become to find room. */
const LEAST_SIZES = {
  text: NEW_SIZES.text, image: NEW_SIZES.image, bar: [[16, 5], [2, 1]], graph: [[16, 8], [2, 1]],
  menu: [[32, 8], [6, 1]], box: [[8, 8], [2, 2]], line: [[8, 1], [2, 1]],
};
const NO_ROOM_NOTE = "This screen has no room left, so the new item covers others. Move it, or add a screen.";

/**
 * An example that the editor has made up ends with the range that it was made for.
 * @param {ScreenLine} value
 * @returns {ScreenChange[]} what goes with a change of its range
 */
function rangeChanges({ line, operands, options: { example } }) {
  const isMadeUp = operands[1] === NEW_RANGE && example && Object.values(NEW_EXAMPLES).includes(example.own[0]);
  return isMadeUp ? [["option", line, "example"]] : [];
}

/**
 * @param {string} stem
 * @param {Outline} outline
 */
function unusedName(stem, { lines }) {
  const used = lines.filter(({ isItem }) => !isItem).map(({ operands }) => operands[0]);
  let name = stem;
  for (let number = 2; used.includes(name); number++) name = `${stem}${number}`;
  return name;
}

/**
 * The first place where a box covers no other.
 * @param {{ width: number, height: number }} size
 * @param {ItemBox[]} taken
 * @param {GlassPicture} grid
 * @returns {Point | undefined}
 */
function freePlace({ width, height }, taken, { columns, rows }) {
  for (let y = 0; y + height <= rows; y++) {
    const inRows = taken.filter((box) => y < box.y + box.height && box.y < y + height);
    for (let x = 0; x + width <= columns; x++) {
      if (!inRows.some((box) => x < box.x + box.width && box.x < x + width)) return { x, y };
    }
  }
  return undefined;
}

/**
 * A free box of the usual size; or else a narrower or a lower one; or else the middle of the panel.
 * @param {keyof NEW_SIZES} kind
 * @param {ItemBox[]} taken
 * @param {GlassPicture} grid
 */
function boxForNewItem(kind, taken, grid) {
  const [usual, least] = [NEW_SIZES, LEAST_SIZES].map((sizes) => {
    const [width, height] = sizes[kind][grid.inCells];
    return { width: Math.min(width, grid.columns), height: Math.min(height, grid.rows) };
  });
  for (const height of [usual.height, least.height]) {
    for (let width = usual.width; width >= least.width; width--) {
      const place = freePlace({ width, height }, taken, grid);
      if (place) return { ...place, width, height, isFree: true };
    }
  }
  const middle = { x: Math.floor((grid.columns - usual.width) / 2), y: Math.floor((grid.rows - usual.height) / 2) };
  return { ...middle, ...usual, isFree: false };
}

/**
 * @param {keyof NEW_SIZES} kind
 * @param {Point & Size} box
 */
function placeWords(kind, { x, y, width, height }) {
  if (kind === "line") return ["--at", `${x},${y}`, "--to", `${x + width - 1},${y}`];
  if (kind === "text" || kind === "image") return ["--at", `${x},${y}`];
  return ["--at", `${x},${y}`, "--size", `${width}x${height}`];
}

class Additions {
  /** @param {ScreenEditor} editor */
  constructor(editor) {
    this.editor = editor;
    for (const kind of /** @type {(keyof NEW_SIZES)[]} */ (Object.keys(NEW_SIZES))) {
      onClick(`screen-add-${kind}`, () => this.addItem(kind));
    }
    for (const [kind, { stem, words }] of Object.entries(NEW_VALUES)) {
      onClick(`screen-add-${kind}-value`, () => this.declare("value", stem, words));
    }
    onClick("screen-add-screen", () => this.declare("screen", "page", []));
    onClick("screen-add-strings", () => this.addStrings());
  }

  /**
   * @param {"value" | "screen"} word
   * @param {string} stem of its name
   * @param {string[]} rest of its words
   */
  async declare(word, stem, rest) {
    await this.editor.perform({ changes: (outline) => [["add", 0, word, unusedName(stem, outline), ...rest]] });
    this.editor.inspector.focus();
  }

  /** A file has only one line of strings, so further files are added to it. */
  async addStrings() {
    const { editor } = this;
    const files = await askForStrings(editor);
    if (files.length === 0) return;
    const names = files.map(({ name }) => name);
    /** @param {Outline} outline */
    const changes = ({ lines }) => {
      const old = lines.find(({ word }) => word === "strings");
      return [old ? ["operands", old.line, ...new Set([...old.operands, ...names])] : ["add", 0, "strings", ...names]];
    };
    editor.perform({ changes, files });
  }

  /**
   * The value that a new bar, graph or menu shows. One is declared if the file has none that suits.
   * @param {"bar" | "graph" | "menu"} kind
   */
  valueFor(kind) {
    const { editor } = this;
    const wanted = kind === "menu" ? "choice" : "number";
    const own = editor.outline.values.filter(({ name }) => name !== "screen" && name !== "language");
    const suited = own.filter((value) => value.kind === wanted).pop();
    if (suited) return { name: suited.name, declaration: [] };
    const name = unusedName(NEW_VALUES[wanted].stem, editor.outline);
    const words = kind === "menu" ? NEW_VALUES.choice.words : [NEW_RANGE, "--example", NEW_EXAMPLES[kind]];
    return { name, declaration: [["add", 0, "value", name, ...words]] };
  }

  /** @param {keyof NEW_SIZES} kind */
  async addItem(kind) {
    const { editor } = this;
    await editor.queue;
    const grid = editor.glass.picture;
    const pictureName = grid && grid.inCells ? "thermometer-5x8" : "thermometer";
    const picture = BUILT_IN_PICTURES.find(({ name }) => name === pictureName);
    const files = kind === "image" && picture ? [await builtInPicture(editor.core, picture)] : [];
    const value = kind === "bar" || kind === "graph" || kind === "menu" ? this.valueFor(kind) : undefined;
    const operands = value ? [value.name] : kind === "text" ? ["Text"] : files.map(({ name }) => name);
    const taken = editor.outline.lines.flatMap(({ line, box }) => (box && editor.glass.shown.includes(line) ? [box] : []));
    const newBox = grid && boxForNewItem(kind, taken, grid);
    const words = [kind, ...operands, ...(newBox ? placeWords(kind, newBox) : [])];
    const group = `add ${performance.now()}`;
    // The declaration moves the lines below it, so the screen is looked up afterwards.
    if (value) editor.perform({ changes: () => value.declaration, group });
    const changes = () => [["add", editor.shownScreenLine, ...words]];
    await editor.perform({ changes, group, files: editor.onlyNew(files) });
    if (newBox && !newBox.isFree) editor.page.tell(NO_ROOM_NOTE);
    if (kind === "text") editor.inspector.focus();
    else editor.glass.room.focus();
  }
}
