// The buttons that add an item, a value or a screen.
/* exported Additions */
"use strict";

/** The words that follow the name of a new value. */
const NEW_VALUES = {
  number: { stem: "level", words: ["0..100", "--example", "60"] },
  choice: { stem: "option", words: ["one,two,three"] },
  text: { stem: "label", words: ["text", "--example", "Hello"] },
};
/** The boxes of new items, in dots and in characters. A text and a picture have their own size. */
const NEW_SIZES = {
  text: [[24, 8], [4, 1]], image: [[11, 16], [1, 1]], bar: [[40, 7], [6, 1]], graph: [[32, 16], [6, 1]],
  menu: [[48, 24], [8, 2]], box: [[24, 16], [4, 2]], line: [[32, 1], [6, 1]],
};
const EXAMPLE_SAMPLES = "10 20 35 50 60 65 60 50 40 35 40 50 65 80 70 60";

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
 * The first place where a box covers no other; or else the middle of the panel.
 * @param {{ width: number, height: number }} size
 * @param {ItemBox[]} taken
 * @param {GlassPicture} grid
 * @returns {Point}
 */
function freePlace({ width, height }, taken, { columns, rows }) {
  for (let y = 0; y + height <= rows; y++) {
    const inRows = taken.filter((box) => y < box.y + box.height && box.y < y + height);
    for (let x = 0; x + width <= columns; x++) {
      if (!inRows.some((box) => x < box.x + box.width && box.x < x + width)) return { x, y };
    }
  }
  return { x: Math.floor((columns - width) / 2), y: Math.floor((rows - height) / 2) };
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
    const chosen = await chooseFiles("screen-strings-file");
    const files = chosen.map((file) => inputOf(pathInside(file.name), file.content));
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
    const words = kind === "graph" ? ["0..100", "--example", EXAMPLE_SAMPLES] : NEW_VALUES[wanted].words;
    return { name, declaration: [["add", 0, "value", name, ...words]] };
  }

  /**
   * @param {keyof NEW_SIZES} kind
   * @param {GlassPicture} grid
   */
  placeWords(kind, grid) {
    const { outline, glass } = this.editor;
    const [usualWidth, usualHeight] = NEW_SIZES[kind][grid.inCells];
    const size = { width: Math.min(usualWidth, grid.columns), height: Math.min(usualHeight, grid.rows) };
    const taken = outline.lines.flatMap(({ line, box }) => (box && glass.shown.includes(line) ? [box] : []));
    const { x, y } = freePlace(size, taken, grid);
    if (kind === "line") return ["--at", `${x},${y}`, "--to", `${x + size.width - 1},${y}`];
    if (kind === "text" || kind === "image") return ["--at", `${x},${y}`];
    return ["--at", `${x},${y}`, "--size", `${size.width}x${size.height}`];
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
    const words = [kind, ...operands, ...(grid ? this.placeWords(kind, grid) : [])];
    const group = `add ${performance.now()}`;
    // The declaration moves the lines below it, so the screen is looked up afterwards.
    if (value) editor.perform({ changes: () => value.declaration, group });
    const changes = () => [["add", editor.shownScreenLine, ...words]];
    await editor.perform({ changes, group, files: editor.onlyNew(files) });
    if (kind === "text") editor.inspector.focus();
    else editor.glass.room.focus();
  }
}
