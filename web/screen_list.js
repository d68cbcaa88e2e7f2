// The list of the screens, the items and the values of the file, with the buttons that reorder it.
/* exported LineList, lineTitle, gravityOf */
"use strict";

/** @param {ScreenLine} line */
function lineTitle({ word, operands }) {
  const shown = word === "image" ? operands.map(baseOf) : operands;
  return [word, ...shown].join(" ");
}

/**
 * The class that marks a line or a box with these messages.
 * @param {LineMessage[]} messages
 */
function gravityOf(messages) {
  if (messages.some(({ isError }) => isError)) return "has-fault";
  return messages.length ? "has-note" : "";
}

class LineList {
  /** @param {ScreenEditor} editor */
  constructor(editor) {
    this.editor = editor;
    this.list = byId("screen-list", HTMLSelectElement);
    this.list.onchange = () => editor.select(Number(this.list.value));
    this.list.onkeydown = (event) => {
      if (event.key === "Delete") editor.changeSelected("remove");
      else if (event.key === "Enter") editor.glass.room.focus();
    };
    for (const action of ["up", "down", "remove"]) onClick(`screen-${action}`, () => editor.changeSelected(action));
    /** What the list shows now. It is not built again for a drag. */
    this.content = "";
  }

  /** @param {ScreenLine} line */
  row(line) {
    const gravity = gravityOf(this.editor.messagesAt(line));
    const row = new Option(`${gravity ? "⚠ " : ""}${lineTitle(line)}`, String(line.line));
    row.className = gravity;
    row.classList.toggle("heading", line.word === "screen");
    row.classList.toggle("inner", Boolean(line.isItem && line.screenLine));
    return row;
  }

  show() {
    const { outline, selectedLine } = this.editor;
    const placed = outline.lines.filter(({ isItem, word }) => isItem || word === "screen");
    const declared = outline.lines.filter(({ word }) => word === "value" || word === "strings");
    const rows = [...placed, ...declared].map((line) => this.row(line));
    const content = JSON.stringify(rows.map(({ text, value, className }) => [text, value, className]));
    if (content !== this.content) {
      const { scrollTop } = this.list;
      const group = make("optgroup", { label: "Values and strings" }, ...rows.slice(placed.length));
      this.list.replaceChildren(...rows.slice(0, placed.length), declared.length ? group : "");
      this.list.scrollTop = scrollTop;
      this.content = content;
    }
    this.list.value = selectedLine ? String(selectedLine.line) : "";
    // They keep the focus when they no longer apply.
    for (const action of ["up", "down", "remove"]) {
      byId(`screen-${action}`, HTMLElement).setAttribute("aria-disabled", String(!selectedLine));
    }
  }
}
