// Joins the parts of the page: each change runs one conversion, and shows what the library makes of it.
"use strict";

const SVG_NOTE = "The browser has drawn the SVG as a PNG. The command needs that PNG to give the same bytes, since lcdconv draws SVG a little differently.";
const MASK_NOTE = "An edited picture has no transparency, so its mask covers all of it.";
/** The built-in font has one size, so these wait until a font is chosen. */
const NEED_A_FONT = ["px", "height", "cell", "face", "weight", "style", "array"];
/** @type {Record<Kind, string>} */
const CHOOSE_LABELS = {
  image: "Choose pictures",
  text: "Choose a font",
  font: "Choose a font",
  strings: "Choose strings or a font",
  decode: "Choose a header",
};
const USUAL_BLANK_SIZE = { width: 16, height: 16 };

/** The size that is set for pictures, if it can be edited. */
function blankSize() {
  const [width, height] = (settings.options.image.size || "").split("x").map(Number);
  const size = { width: width || height, height: height || width };
  return Edit.canHold(size) ? size : USUAL_BLANK_SIZE;
}

class Page {
  /**
   * @param {Converter} converter
   * @param {string} description from page_describe()
   */
  constructor(converter, description) {
    this.converter = converter;
    this.optionRecords = recordsOf(description, "option");
    this.display = new DisplayChoice(description);
    this.sources = new Sources();
    this.edit = new Edit(converter, () => this.update());
    this.stringList = new StringList(converter);
    this.result = new ResultView();
    /** @type {Kind} */
    this.kind = "image";
    this.controls = this.choose(settings.kind);
    /** @type {Input[]} the PNG files that stand for SVG drawings */
    this.drawn = [];
    /** @type {{ bitmap: Bitmap, stem: string, name: string } | undefined} the result, if it can be edited */
    this.editable = undefined;
    /** Counts changes, so that the work for an earlier one can be dropped. */
    this.change = 0;
    byId("version", HTMLElement).textContent = recordsOf(description, "version")[0][0];
    this.listenToControls();
    this.listenToFiles();
    this.listenToEditButtons();
  }

  get isEditing() {
    return this.edit.isOpen && this.kind === "image";
  }

  /**
   * @param {string} wanted a kind
   * @returns {{ form: OptionForm, gallery: Gallery }}
   */
  choose(wanted) {
    const kind = (this.kind = settings.kind = Object.keys(CHOOSE_LABELS).includes(wanted) ? /** @type {Kind} */ (wanted) : "image");
    byId(`kind-${kind}`, HTMLInputElement).checked = true;
    byId("text", HTMLTextAreaElement).value = settings.text;
    const rows = this.optionRecords.filter(([command]) => command === kind).map(([, group, name, value, help]) => ({ group, name, value, help }));
    const values = settings.options[kind];
    return (this.controls = { form: new OptionForm(kind, rows, values), gallery: new Gallery(kind, values) });
  }

  /** @param {OptionRow} row */
  isInForce(row) {
    // An edit begins with the dots that the options for pictures have made.
    if (this.isEditing) return row.group !== "Picture";
    return this.kind === "decode" || this.sources.fonts.length > 0 || !NEED_A_FONT.includes(row.name);
  }

  /** @param {Input[]} operands */
  showInput(operands) {
    const { kind, isEditing } = this;
    const usesFont = kind !== "image" && kind !== "decode";
    const names = [...operands, ...this.sources.textFonts(kind)].map(({ name }) => name);
    if (usesFont && !this.sources.fonts.length) names.push("the built-in 5×8 font");
    byId("chosen", HTMLElement).textContent = `In use: ${names.join(", ")}`;
    byId("choose", HTMLElement).textContent = CHOOSE_LABELS[kind];
    byId("blank-picture", HTMLElement).textContent = `Blank ${blankSize().width}×${blankSize().height} picture`;
    setShown("text-field", kind === "text");
    setShown("array-field", kind === "decode");
    setShown("strings-hint", kind === "strings");
    setShown("forget", usesFont && this.sources.fonts.length);
    setShown("blanks", kind === "image");
    setShown("views", kind !== "strings");
    setShown("editor", isEditing);
    document.body.classList.toggle("editing", isEditing);
    this.result.showSource(kind === "image" && !isEditing ? operands[0] : undefined);
  }

  /**
   * @param {Answer} answer
   * @param {string} output
   * @param {() => boolean} isWanted
   */
  showAnswer(answer, output, isWanted) {
    const survey = answer.survey || "";
    const messages = messagesOf(answer.messages);
    if (this.drawn.length) messages.push({ text: SVG_NOTE, isError: false });
    if (this.isEditing && settings.options.image.mask) messages.push({ text: MASK_NOTE, isError: false });
    this.result.showMessages(messages, this.stringList.show(recordsOf(survey, "string"), messages, isWanted));
    this.result.showOutput(answer, output);
    const usable = recordsOf(survey, "usable");
    this.controls.form.offer(usable, (row) => this.isInForce(row));
    setShown("gallery", this.controls.gallery.applies(usable) && !this.isEditing);

    const bitmap = answer.pbm && readPbm(answer.pbm);
    this.editable = bitmap && Edit.canHold(bitmap) ? { bitmap, stem: stemOf(output), name: recordsOf(survey, "bitmap")[0][0] } : undefined;
    setShown("edit", this.editable && !this.isEditing);
    setShown("edit-hint", this.kind === "image" && answer.header && !this.editable);
    setShown("download-drawn", this.drawn.length);
  }

  async update() {
    const change = ++this.change;
    const isWanted = () => change === this.change;
    const { kind, isEditing, converter } = this;
    const { form, gallery } = this.controls;
    this.result.setBusy(true);
    storeSettings();
    const panel = await this.display.settle(converter);
    const chosen = isEditing ? [await this.edit.file()] : this.sources.operands(kind, panel);
    if (!isWanted()) return;
    this.showInput(chosen);

    const given = [...this.display.words(panel), ...form.words((row) => this.isInForce(row))];
    const operands = kind === "image" ? await drawDrawings(chosen, given) : chosen;
    const { format } = this.display;
    const files = { operands, fonts: this.sources.textFonts(kind), output: outputName(kind, operands, format, isEditing ? this.edit.stem : "") };
    const inputs = [...operands, ...files.fonts];
    const own = isEditing ? this.edit.words(panel, given) : gallery.words();
    const answer = await converter.run({ ask: "convert", words: commandWords(kind, [...given, ...own], files), inputs, format }, isWanted);
    if (!answer) return;
    this.drawn = operands.filter((input) => !chosen.includes(input));
    this.showAnswer(answer, files.output, isWanted);
    this.result.setBusy(false);

    // The first picture stands for all.
    const first = { ...files, operands: operands.slice(0, 1) };
    if (!byId("gallery", HTMLElement).hidden)
      await gallery.showPreviews((choice) => converter.run({ ask: "convert", words: commandWords(kind, [...given, ...choice], first), inputs }, isWanted));
  }

  listenToControls() {
    const text = byId("text", HTMLTextAreaElement);
    text.oninput = () => (settings.text = text.value);
    byId("kinds", HTMLElement).oninput = ({ target }) => target instanceof HTMLInputElement && this.choose(target.value);
    document.addEventListener("input", ({ target }) => !(target instanceof HTMLSelectElement) && target !== byId("files", HTMLElement) && this.update());
    document.addEventListener("change", ({ target }) => target instanceof HTMLSelectElement && this.update());
    onClick("download-drawn", () => this.drawn.forEach(({ name, content }) => save(name, content)));
    onClick("forget", () => {
      this.sources.fonts = [];
      byId("files", HTMLElement).focus();
      this.update();
    });
    onClick("reset", () => {
      resetSettings();
      this.display.showSettings();
      this.choose(this.kind);
      this.update();
    });
    byId("about", HTMLDetailsElement).ontoggle = async () => {
      const answer = await this.converter.run({ ask: "licences" });
      byId("licences", HTMLElement).textContent = answer ? answer.text : "";
    };
  }

  /** @param {FileList | null} list */
  takeFiles(list) {
    if (!list || list.length === 0) return;
    const kind = this.sources.takeFiles([...list], this.kind);
    if (kind === "image") this.edit.close();
    this.choose(kind);
    this.update();
  }

  listenToFiles() {
    const files = byId("files", HTMLInputElement);
    files.onchange = () => {
      this.takeFiles(files.files);
      files.value = "";
    };
    document.ondragover = document.ondragleave = document.ondrop = (event) => {
      if (!event.dataTransfer || !event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", event.type === "dragover");
      if (event.type === "drop") this.takeFiles(event.dataTransfer.files);
    };
    // Outside a field of text, pasted text is an array.
    document.onpaste = ({ clipboardData, target }) => {
      if (!clipboardData || (target instanceof Element && target.matches("textarea, input:not([type]), [type=number]"))) return;
      const text = clipboardData.getData("text");
      if (clipboardData.files.length || !text) return this.takeFiles(clipboardData.files);
      this.sources.takeArray(text);
      this.choose("decode");
      this.update();
    };
  }

  /**
   * @param {Bitmap} bitmap
   * @param {string} stem
   * @param {string} name
   * @param {boolean} hasCells
   */
  beginEdit(bitmap, stem, name, hasCells) {
    if (!this.edit.close()) return;
    this.choose("image");
    document.body.classList.add("editing");
    this.edit.open(bitmap, { stem, name, hasCells });
    this.update();
  }

  listenToEditButtons() {
    /** @param {{ width: number, height: number }} size */
    const blank = ({ width, height }) => ({ width, height, dots: new Uint8Array(width * height) });
    const hasCells = () => this.display.shows === "characters";
    onClick("edit", () => {
      if (!this.editable) return;
      const { bitmap, stem, name } = this.editable;
      this.beginEdit(bitmap, stem, name, hasCells());
    });
    onClick("blank-picture", () => {
      this.beginEdit(blank(blankSize()), "drawing", "", hasCells());
    });
    onClick("blank-glyph", () => {
      if (!this.edit.close()) return;
      // Only a character panel has CGRAM.
      if (!hasCells()) settings.panel = "wh2004a";
      this.display.showSettings();
      this.beginEdit(blank(CGRAM_GLYPH), "glyph", "", true);
    });
    onClick("end-edit", async () => {
      if (!this.edit.close()) return;
      await this.update();
      byId("edit", HTMLElement).focus();
    });
  }
}

async function start() {
  const converter = new Converter(byId("worker", HTMLScriptElement).text);
  const answer = await converter.run({ ask: "describe" });
  if (answer && !answer.broken) return new Page(converter, answer.text).update();
  return new ResultView().showMessages(messagesOf(answer ? answer.messages : []), []);
}

start();
