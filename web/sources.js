// What the user has given the page to convert: files, a pasted array, or else a sample.
/* exported Sources, inputOf, stemOf */
"use strict";

const FONT_NAME = /\.(ttf|otf|ttc|otc|woff2?|bdf|pcf|otb|psfu?|fon|fnt|hex|pf[ab])(\.gz)?$/i;
const STRINGS_NAME = /\.(txt|pot?|csv|tsv|json|arb|xlsx)$/i;
const SOURCE_CODE_NAME = /\.([ch](pp)?|inc|ino|py)$/i;
const SAMPLE_ARRAY = `/* lcdkit: version=1,size=16x7,layout=rows-msb */
const uint8_t arrow[] = {
  0x00, 0x18, 0x00, 0x0C, 0x00, 0x06, 0xFF, 0xFF,
  0x00, 0x06, 0x00, 0x0C, 0x00, 0x18,
};
`;
let nextInputId = 0;

/**
 * @param {string} name
 * @param {Blob} content
 * @returns {Input}
 */
function inputOf(name, content) {
  // Tabs and line breaks would part the fields of a description.
  return { id: nextInputId++, name: name.replace(/\s/g, " "), content };
}

/** @param {string} name */
function stemOf(name) {
  return name.replace(/\.[^.]*$/, "");
}

/** @param {string} name of a file that assemble.py has put into the page */
function sampleOf(name) {
  const bytes = Uint8Array.from(atob(byId(name, HTMLScriptElement).text), (character) => character.charCodeAt(0));
  return inputOf(name, new Blob([bytes]));
}

class Sources {
  constructor() {
    /** @type {Input[]} */
    this.pictures = [];
    /** @type {Input[]} */
    this.fonts = [];
    /** @type {Input[]} */
    this.strings = [];
    /** @type {Input[]} */
    this.arrays = [];
    this.samples = { dots: [sampleOf("logo.png")], characters: [sampleOf("heart.png")], strings: [sampleOf("pl.txt")] };
    this.arrayField = byId("array", HTMLTextAreaElement);
    this.arrayField.oninput = () => this.takeArray(this.arrayField.value);
    this.takeArray(SAMPLE_ARRAY);
  }

  /** @param {string} text */
  takeArray(text) {
    if (this.arrayField.value !== text) this.arrayField.value = text;
    this.arrays = [inputOf("pasted.h", new Blob([text]))];
  }

  /**
   * Sorts files by their names. Each sort replaces the earlier files of that sort.
   * @param {File[]} files
   * @param {Kind} kind what the page shows now
   * @returns {Kind} what it should show next
   */
  takeFiles(files, kind) {
    const takesFonts = kind === "text" || kind === "font" || kind === "strings";
    /** @param {string} name */
    const sortOf = (name) => {
      if (SOURCE_CODE_NAME.test(name)) return takesFonts ? "fonts" : "arrays";
      if (FONT_NAME.test(name)) return "fonts";
      return STRINGS_NAME.test(name) ? "strings" : "pictures";
    };
    const sorts = new Set(files.map(({ name }) => sortOf(name)));
    for (const sort of sorts) this[sort] = files.filter(({ name }) => sortOf(name) === sort).map((file) => inputOf(file.name, file));
    if (sorts.has("arrays")) this.arrayField.value = "";
    if (sorts.has("strings")) return "strings";
    if (sorts.has("pictures")) return "image";
    if (sorts.has("arrays")) return "decode";
    return takesFonts ? kind : "font";
  }

  /**
   * The files that are the operands of the command.
   * @param {Kind} kind
   * @param {PanelFacts} panel
   * @returns {Input[]}
   */
  operands(kind, panel) {
    const samplePicture = panel.shows === "characters" ? this.samples.characters : this.samples.dots;
    return {
      image: this.pictures.length ? this.pictures : samplePicture,
      text: [],
      font: this.fonts,
      strings: this.strings.length ? this.strings : this.samples.strings,
      decode: this.arrays,
    }[kind];
  }

  /**
   * The files that --font names.
   * @param {Kind} kind
   */
  textFonts(kind) {
    return kind === "text" || kind === "strings" ? this.fonts : [];
  }
}
