// The screen file as text. Behind the text field lies a copy of its lines, with their numbers and marks.
/* exported TextView */
"use strict";

/** After a pause as long as this, typing begins a new step of undo. */
const TYPING_PAUSE_MS = 1000;

class TextView {
  /** @param {ScreenEditor} editor */
  constructor(editor) {
    this.editor = editor;
    this.field = byId("screen-text", HTMLTextAreaElement);
    this.rows = byId("screen-rows", HTMLElement);
    this.scroller = byId("screen-scroller", HTMLElement);
    this.typing = { group: "", lastMs: -Infinity };
    /** The line that was last brought into view. */
    this.revealed = 0;
    this.field.oninput = ({ timeStamp }) => {
      if (timeStamp - this.typing.lastMs > TYPING_PAUSE_MS) this.typing.group = `typing ${timeStamp}`;
      this.typing.lastMs = timeStamp;
      editor.type(this.field.value, this.typing.group);
      this.showRows();
      // The field has just grown with the rows, so it need not stay scrolled.
      this.field.scrollTo(0, 0);
    };
    this.field.onclick = this.field.onkeyup = () => this.selectAtCaret();
  }

  selectAtCaret() {
    const { editor, field } = this;
    const caretLine = field.value.slice(0, field.selectionStart).split("\n").length;
    editor.enqueue(() => {
      const command = editor.outline.lines.find(({ line, lastLine }) => line <= caretLine && caretLine <= lastLine);
      this.revealed = command ? command.line : 0;
      editor.document.selected = this.revealed;
    });
  }

  /** @param {number} line */
  goTo(line) {
    const start = this.field.value.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.field.focus({ preventScroll: true });
    this.field.setSelectionRange(start, start);
    this.reveal(line);
  }

  /** @param {number} line */
  reveal(line) {
    const row = this.rows.children[line - 1];
    const { scroller } = this;
    this.revealed = line;
    if (!(row instanceof HTMLElement)) return;
    const lowest = row.offsetTop + row.offsetHeight - scroller.clientHeight;
    scroller.scrollTop = Math.min(row.offsetTop, Math.max(scroller.scrollTop, lowest));
  }

  showRows() {
    const { rows } = this;
    const texts = this.field.value.split("\n");
    while (rows.children.length > texts.length) rows.children[texts.length].remove();
    while (rows.children.length < texts.length) rows.append(make("div", {}));
    texts.forEach((text, index) => {
      if (rows.children[index].textContent !== text) rows.children[index].textContent = text;
    });
  }

  /** The caret goes to the end of what has changed, as after an undo in any editor. */
  showText() {
    const { field } = this;
    const old = field.value;
    const { text } = this.editor.document;
    if (old === text) return;
    let sameEnd = 0;
    const shorter = Math.min(old.length, text.length);
    while (sameEnd < shorter && old[old.length - 1 - sameEnd] === text[text.length - 1 - sameEnd]) sameEnd++;
    field.value = text;
    if (document.activeElement === field) field.setSelectionRange(text.length - sameEnd, text.length - sameEnd);
  }

  show() {
    const { outline, selectedLine } = this.editor;
    this.showText();
    this.showRows();
    [...this.rows.children].forEach((row, index) => {
      const number = index + 1;
      const isSelected = selectedLine && selectedLine.line <= number && number <= selectedLine.lastLine;
      row.className = gravityOf(outline.messages.filter(({ line }) => line === number));
      row.classList.toggle("selected", Boolean(isSelected));
    });
    if (selectedLine && selectedLine.line !== this.revealed) this.reveal(selectedLine.line);
  }
}
