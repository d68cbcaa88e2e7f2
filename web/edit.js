// Drawings. Each is a PNG file in the list of pictures, which is converted like any other, and which keeps its dots.
/* exported Edit */
"use strict";

/** A larger bitmap would make every stroke slow. */
const LARGEST_EDITED_SIDE = 1024;
const CGRAM_GLYPH = { width: 5, height: 8 };
const PAGE_OF_DOTS = { width: 8, height: 8 };

class Edit {
  /**
   * @param {Page} page
   * @param {FileSet} pictures
   */
  constructor(page, pictures) {
    this.page = page;
    this.pictures = pictures;
    this.editor = new DotEditor(() => page.change(() => this.keepDots()));
    /** @type {KeptFile | undefined} the one whose dots and history the editor has */
    this.file = undefined;
    onClick("save-png", () => this.file && save(this.file.name, this.file.content));
    onClick("end-edit", () => this.discard());
    onClick("blank-glyph", () => this.beginBlank(CGRAM_GLYPH, "glyph"));
    onClick("blank-picture", () => {
      const [width, height] = ["blank-width", "blank-height"].map((id) => byId(id, HTMLInputElement).valueAsNumber);
      if (Edit.canHold({ width, height })) this.beginBlank({ width, height }, "drawing");
      else page.tell(`Each side of a drawing must have 1 to ${LARGEST_EDITED_SIDE} dots.`);
    });
  }

  /** @param {Size} size */
  static canHold({ width, height }) {
    return [width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= LARGEST_EDITED_SIDE);
  }

  /** @param {Bitmap} bitmap */
  async pngOf(bitmap) {
    const answer = await this.page.converter.run({ ask: "png", bitmap });
    return new Blob([(answer && answer.picture) || ""]);
  }

  /**
   * @param {Size} size
   * @param {string} stem
   */
  beginBlank({ width, height }, stem) {
    const bitmap = { width, height, dots: new Uint8Array(width * height) };
    const freeStem = stemOf(this.pictures.freeName(`${stem}.png`));
    return this.begin({ bitmap, stem: freeStem, name: "", sourceKey: "" }, {});
  }

  /**
   * Adds a drawing, and opens it.
   * @param {Omit<Drawing, "hasCells">} start
   * @param {OptionValues} options that it takes over from its source
   */
  async begin(start, options) {
    await this.page.change(async () => {
      const name = `${start.stem}${start.name ? "-edited" : ""}.png`;
      const file = this.pictures.add({ name, content: await this.pngOf(start.bitmap) }, "page");
      file.facts.drawing = { ...start, hasCells: this.page.display.shows === "characters" };
      file.setOptions("image", options);
      this.pictures.use([file]);
      this.page.choose("image");
    });
    this.editor.surface.focus();
  }

  async keepDots() {
    const { file } = this;
    const { bitmap } = this.editor.canvas;
    if (!file || !file.facts.drawing) return;
    file.facts.drawing.bitmap = bitmap;
    file.save();
    file.setContent(await this.pngOf(bitmap));
  }

  async discard() {
    const { file, pictures } = this;
    if (!file || !file.facts.drawing) return;
    const { sourceKey } = file.facts.drawing;
    await this.page.change(async () => {
      if (!(await ask(`Discard ${file.name}? The dots that you drew will be lost.`, { remove: "Discard" }))) return;
      pictures.remove(file);
      pictures.use(pictures.files.filter(({ key }) => key === sourceKey));
    });
    byId("edit", HTMLElement).focus();
  }

  /** @param {KeptFile} [file] with none, or with one that is no drawing, the editor is hidden */
  show(file) {
    const drawing = file && file.facts.drawing;
    setShown("editor", drawing);
    document.body.classList.toggle("editing", Boolean(drawing));
    if (!drawing || file === this.file) return;
    this.file = file;
    this.editor.open(drawing.bitmap, drawing.hasCells ? CGRAM_GLYPH : PAGE_OF_DOTS);
  }

  /**
   * The options with which the PNG keeps its name and its size.
   * @param {Drawing} drawing
   * @param {PanelFacts} panel
   * @param {string[]} given the other options
   */
  static words({ name, bitmap: { width, height } }, panel, given) {
    return [
      ...(name && !given.includes("--name") ? ["--name", name] : []),
      ...(width > panel.width || height > panel.height ? ["--size", `${width}x${height}`] : []),
    ];
  }
}
