// The form for the selected line: its operands, its common options, and all the others under "More".
/* exported Inspector */
"use strict";

/**
 * The options that are always in view, in their order, for the lines that take them.
 * @type {Record<string, string>}
 */
const COMMON_OPTIONS = {
  at: "Place", to: "End", size: "Size", scale: "Scale", height: "Height", align: "Align", tile: "Frame size",
  frame: "Frame by", delay: "Delay", if: "Only if", example: "Example", length: "Length", fallback: "Fallback",
  fill: "Fill", invert: "Invert", scroll: "Scroll",
};
/**
 * Those of them that are rare for one kind of line.
 * @type {Record<string, string[]>}
 */
const RARE_OPTIONS = { text: ["delay"] };

/**
 * @param {ScreenEditor} editor
 * @param {ScreenLine} line
 * @returns {LineField[]}
 */
function operandFields(editor, { word }) {
  switch (word) {
    case "text":
      return [operandField(editor, "Text; {name} shows a value or a string"), fontField(editor)];
    case "image":
      return [pictureField(editor)];
    case "menu":
      return [valueField(editor, "choice"), fontField(editor)];
    case "bar":
    case "graph":
      return [valueField(editor, "number")];
    case "value":
      return [operandField(editor, "Name", 0), operandField(editor, "Range (0..9), choices (a,b) or text", 1)];
    case "screen":
      return [operandField(editor, "Name", 0)];
    default:
      return [];
  }
}

class Inspector {
  /** @param {ScreenEditor} editor */
  constructor(editor) {
    this.editor = editor;
    /** @type {OptionFacts[]} */
    this.options = [];
    this.common = byId("screen-fields", HTMLElement);
    /** @type {LineField[]} */
    this.fields = [];
    /** What the fields were made for. They stay while it is the same, and so does the focus. */
    this.shape = "";
  }

  /**
   * A character display can invert only the dots of a picture. A switch that is on stays, so that it can be cleared.
   * @param {ScreenLine} line
   */
  offeredOptions({ word, options }) {
    const { picture } = this.editor.glass;
    const cannotInvert = picture && picture.inCells && word !== "image";
    return Object.keys(options).filter((name) => name !== "invert" || !cannotInvert || options[name].isOn);
  }

  /** @param {ScreenLine} line */
  build(line) {
    const { editor } = this;
    const offered = this.offeredOptions(line);
    const taken = this.options.filter(({ name }) => offered.includes(name) && (name !== "font" || !line.isItem));
    const rare = RARE_OPTIONS[line.word] || [];
    const usualNames = Object.keys(COMMON_OPTIONS).filter((name) => !rare.includes(name));
    const usual = usualNames.flatMap((name) => taken.filter((option) => option.name === name));
    const usualFields = usual.map((option) => optionField(editor, option, COMMON_OPTIONS[option.name]));
    const firstSwitch = usual.filter(({ value }) => value).length;
    if (line.isItem) usualFields.splice(firstSwitch, 0, screenField(editor));
    const first = [...operandFields(editor, line), ...usualFields];
    const more = taken.filter((option) => !usual.includes(option)).map((option) => optionField(editor, option, ""));
    this.common.replaceChildren(...first.map(({ element }) => element));
    byId("screen-more-fields", HTMLElement).replaceChildren(...more.map(({ element }) => element));
    setShown("screen-more", more.length);
    this.fields = [...first, ...more];
  }

  show() {
    const line = this.editor.selectedLine;
    setShown("screen-form", line);
    setShown("screen-help", !line);
    if (!line) return;
    const shape = [line.word, ...this.offeredOptions(line)].join();
    const focused = document.activeElement && document.activeElement.getAttribute("name");
    if (shape !== this.shape) {
      const hadFocus = this.common.contains(document.activeElement);
      this.build(line);
      if (hadFocus) this.focusAgain(focused);
    }
    this.shape = shape;
    for (const field of this.fields) field.show(line);
    const { box } = line;
    const place = box ? ` at ${box.x},${box.y}, ${box.width}×${box.height}` : "";
    byId("screen-form-title", HTMLElement).textContent = `Line ${line.line}: ${line.word}${place}`;
    const messages = this.editor.messagesAt(line).map((message) => this.editor.page.messages.item(message));
    byId("screen-line-messages", HTMLElement).replaceChildren(...messages);
  }

  /** @param {string | null} name of a field that had the focus before the form was built again */
  focusAgain(name) {
    const field = [...this.common.querySelectorAll("input")].find((each) => each.name === name);
    if (field) field.focus();
  }

  /** Readies the first field for typing. */
  focus() {
    const field = this.common.querySelector("input, textarea");
    if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
    field.focus();
    field.select();
  }
}
