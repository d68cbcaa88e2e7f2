// An edit from its start to its end. The edited dots become a PNG file, which is converted like any other.
/* exported Edit */
"use strict";

/** A larger bitmap would make every stroke slow. */
const LARGEST_EDITED_SIDE = 1024;
const CGRAM_GLYPH = { width: 5, height: 8 };
const PAGE_OF_DOTS = { width: 8, height: 8 };

class Edit {
  /**
   * @param {Converter} converter
   * @param {() => void} onChange
   */
  constructor(converter, onChange) {
    this.converter = converter;
    this.editor = new DotEditor(onChange);
    this.isOpen = false;
    /** The name of the header, without its extension. */
    this.stem = "";
    /** The name in C that the picture had before the edit; or empty. */
    this.name = "";
    this.savedDots = this.editor.canvas.dots;
    onClick("save-png", () => this.saveFile());
    window.onbeforeunload = (event) => (this.hasUnsavedDots ? event.preventDefault() : undefined);
  }

  /** @param {{ width: number, height: number }} size */
  static canHold({ width, height }) {
    return [width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= LARGEST_EDITED_SIDE);
  }

  get hasUnsavedDots() {
    return this.isOpen && this.editor.canvas.dots.some((dot, at) => dot !== this.savedDots[at]);
  }

  /**
   * @param {Bitmap} bitmap
   * @param {{ stem: string, name: string, hasCells: boolean }} origin
   */
  open(bitmap, { stem, name, hasCells }) {
    Object.assign(this, { isOpen: true, stem, name, savedDots: bitmap.dots });
    setShown("editor", true);
    this.editor.open(bitmap, hasCells ? CGRAM_GLYPH : PAGE_OF_DOTS);
  }

  /** @returns {boolean} false if the user wants to keep the edit */
  close() {
    if (this.hasUnsavedDots && !confirm("The dots that you drew are not saved as a PNG. Do you want to discard them?")) return false;
    this.isOpen = false;
    return true;
  }

  async file() {
    const answer = await this.converter.run({ ask: "png", bitmap: this.editor.canvas.bitmap });
    return inputOf(`${this.stem}${this.name ? "-edited" : ""}.png`, new Blob([(answer && answer.picture) || ""], { type: "image/png" }));
  }

  async saveFile() {
    this.savedDots = this.editor.canvas.dots;
    const { name, content } = await this.file();
    save(name, content);
  }

  /**
   * The options with which the PNG keeps its name and its size.
   * @param {PanelFacts} panel
   * @param {string[]} given the other options
   */
  words(panel, given) {
    const { width, height } = this.editor.canvas;
    return [
      ...(this.name && !given.includes("--name") ? ["--name", this.name] : []),
      ...((width > panel.width || height > panel.height) && !given.includes("--size") ? ["--size", `${width}x${height}`] : []),
    ];
  }
}
