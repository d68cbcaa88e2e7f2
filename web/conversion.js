// The view for pictures, text, fonts, strings and arrays: each change runs one command of lcdconv.
/* exported ConversionView */
"use strict";

const SVG_NOTE = "The browser has drawn the SVG as a PNG. The command needs that PNG to give the same bytes, " +
  "since lcdconv draws SVG a little differently.";
const SVG_ERROR = "the browser cannot draw this SVG; export it again, or as PNG";
const MASK_NOTE = "An edited picture has no transparency, so its mask covers all of it.";
/** @type {Record<Kind, string>} */
const CHOOSE_LABELS = {
  image: "Choose pictures",
  text: "Choose a font",
  font: "Choose a font",
  strings: "Add strings or a font",
  decode: "Choose a header",
};

/**
 * @typedef {object} Command
 * @property {string[]} options
 * @property {{ operands: string[], fonts: string[], output: string }} paths
 * @property {Input[]} inputs
 * @property {Input[]} drawn the PNG files that stand for SVG drawings
 * @property {Input[]} failed the drawings that the browser could not draw
 */

/** @implements {View} */
class ConversionView {
  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    this.sources = new Sources(page.store);
    this.textField = new TextField(page);
    this.arrayField = new ArrayField(page, this.sources.arrays);
    this.fileList = new FileListView(page);
    this.edit = new Edit(page, this.sources.pictures);
    this.preview = new Preview(page.converter);
    this.stringList = new StringList(page.converter, page.messages);
    /** @type {Adjustments | undefined} */
    this.adjustments = undefined;
    /** What the adjustments were made for. */
    this.adjustedChoice = "";
    onClick("reset", () => page.change(() => {
      if (this.adjustments) this.adjustments.reset();
      this.adjustedChoice = "";
    }));
  }

  get kind() {
    return /** @type {Kind} */ (this.page.kind);
  }

  /**
   * @param {string} name
   * @param {string} kind
   */
  accepts(name, kind) {
    return Boolean(this.sources.setFor(/** @type {Kind} */ (kind), name));
  }

  /** @param {NewFile[]} files */
  takeFiles(files) {
    return this.sources.take(this.kind, files);
  }

  /** @param {string} option */
  findControl(option) {
    if (option === "font" && this.sources.setFor(this.kind, "any.ttf"))
      return { label: CHOOSE_LABELS[this.kind], element: byId("drop", HTMLElement) };
    return this.adjustments && this.adjustments.findControl(option);
  }

  /**
   * Shows the files and their settings.
   * @param {KeptFile[]} subjects
   * @param {Drawing | undefined} drawing
   */
  showInput(subjects, drawing) {
    const { kind, sources } = this;
    const { display } = this.page;
    const fonts = sources.textFonts(kind);
    this.fileList.show(sources.places(kind).map(({ set }) => set), sources.standIns(kind, subjects), kind === "decode");
    byId("choose", HTMLElement).textContent = CHOOSE_LABELS[kind];
    setShown("blank-glyph", display.shows === "characters");
    this.edit.show(drawing && subjects[0]);
    this.page.result.showSource(kind === "image" && !drawing ? subjects[0] : undefined);

    const keys = [...subjects, ...fonts].map(({ key }) => key);
    // An array that is emptied loses its settings.
    const isEmpty = subjects[0].content.size === 0;
    const choice = JSON.stringify([kind, display.panelName, Boolean(drawing), isEmpty, keys]);
    if (!this.adjustments || choice !== this.adjustedChoice) {
      const hasFont = sources.fonts.inUse.length > 0;
      this.adjustments = new Adjustments(this.page, kind, { subjects, fonts, hasFont, isEditing: Boolean(drawing) });
      this.adjustedChoice = choice;
    }
    return this.adjustments;
  }

  /**
   * @param {KeptFile[]} subjects
   * @param {string[]} options
   * @param {string} stem of the output; or empty
   * @returns {Promise<Command>}
   */
  async commandFor(subjects, options, stem) {
    const { kind, sources } = this;
    /** @type {Input[]} */
    const files = sources.operands(subjects);
    const fonts = sources.textFonts(kind);
    const { inputs, failed } = kind === "image"
      ? await drawDrawings(files, options, sources.pictures.files.map(({ name }) => name))
      : { inputs: files, failed: [] };
    const paths = { operands: operandPaths(kind, inputs), fonts: fonts.map(({ name }) => name) };
    return {
      options,
      paths: { ...paths, output: outputName(kind, paths, this.page.display.format, stem) },
      inputs: [...inputs, ...fonts].map(({ id, name, content }) => ({ id, name, content })),
      drawn: inputs.filter((input) => !files.includes(input)),
      failed,
    };
  }

  /**
   * @param {Command} command
   * @param {Gallery} gallery
   * @param {() => boolean} isWanted
   * @returns {Promise<Answer | undefined>}
   */
  async convert({ options, paths, inputs, failed }, gallery, isWanted) {
    const { kind } = this;
    const { converter, display } = this.page;
    if (failed.length) return { text: "", messages: [`${listOfNames(failed)}: ${SVG_ERROR}`] };
    if (kind === "decode") {
      const guess = await converter.run({ ask: "layout", words: commandWords(kind, options, paths), inputs }, isWanted);
      if (!guess) return undefined;
      gallery.guess = guess.text;
    }
    const words = commandWords(kind, [...options, ...gallery.words()], paths);
    return converter.run({ ask: "convert", words, inputs, format: display.format }, isWanted);
  }

  /**
   * @param {Answer} answer
   * @param {Command} command
   * @param {Adjustments} adjustments
   */
  offerEdit(answer, command, adjustments) {
    const [source] = adjustments.subjects;
    const bitmap = answer.pbm && readPbm(answer.pbm);
    const canEdit = bitmap && Edit.canHold(bitmap);
    setShown("edit", canEdit && !source.facts.drawing);
    setShown("edit-hint", this.kind === "image" && answer.header && !canEdit);
    if (!canEdit) return;
    const [[name]] = recordsOf(answer.survey || "", "bitmap");
    const start = { bitmap, name, stem: stemOf(command.paths.output), sourceKey: source.key };
    onClick("edit", () => this.edit.begin(start, adjustments.outputValues()));
  }

  /**
   * @param {Command} command
   * @param {Gallery} gallery
   * @param {() => boolean} isWanted
   */
  showThumbnails({ options, paths, inputs }, gallery, isWanted) {
    const { kind } = this;
    // The first picture stands for all.
    const first = { ...paths, operands: inputs.slice(0, 1).map(({ name }) => name) };
    return gallery.showPreviews((choice, room) => {
      const words = commandWords(kind, [...options, ...choice], first);
      return this.page.converter.run({ ask: "thumbnail", words, inputs, room }, isWanted);
    });
  }

  /**
   * @param {string} stem
   * @param {() => boolean} isWanted
   */
  async saveGif(stem, isWanted) {
    const answer = await this.page.converter.run({ ask: "gif" }, isWanted);
    if (!answer) return;
    if (answer.picture) save(`${stem}.gif`, new Blob([answer.picture]));
    if (answer.messages.length) this.page.messages.show(messagesOf(answer.messages));
  }

  /**
   * @param {PanelFacts} panel
   * @param {() => boolean} isWanted
   */
  async update(panel, isWanted) {
    const { kind, page } = this;
    const subjects = this.sources.subjects(kind, panel);
    const drawing = subjects.length === 1 ? subjects[0].facts.drawing : undefined;
    const adjustments = this.showInput(subjects, drawing);
    const { form, gallery } = adjustments;
    if (kind === "decode") await this.arrayField.show(subjects[0]);

    const options = [...page.display.words(panel), ...form.words()];
    if (drawing) options.push(...Edit.words(drawing, panel, options));
    const command = await this.commandFor(subjects, options, drawing ? drawing.stem : "");
    const answer = await this.convert(command, gallery, isWanted);
    if (!answer || !isWanted()) return;

    const survey = answer.survey || "";
    form.offer(recordsOf(survey, "usable"));
    gallery.offer(recordsOf(survey, "usable"));
    const messages = messagesOf(answer.messages);
    if (command.drawn.length) messages.push({ text: SVG_NOTE, isError: false });
    if (drawing && options.includes("--mask")) messages.push({ text: MASK_NOTE, isError: false });
    page.messages.show(messages, this.stringList.show(recordsOf(survey, "string"), messages, isWanted));
    page.result.showOutput(answer, command.paths.output);
    offerLibrary(page, answer.drawCall || "");
    this.offerEdit(answer, command, adjustments);
    setShown("download-drawn", command.drawn.length);
    onClick("download-drawn", () => command.drawn.forEach(({ name, content }) => save(baseOf(name), content)));
    onClick("save-gif", () => this.saveGif(stemOf(command.paths.output), isWanted));
    await this.preview.show(answer.header && kind !== "strings" ? survey : "", panel, isWanted);
    // The page is ready before these are.
    this.showThumbnails(command, gallery, isWanted);
  }
}
