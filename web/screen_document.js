// The screen file with its pictures, fonts and strings, and their history.
/* exported ScreenDocument */
"use strict";

const BYTE_ORDER_MARK = "\uFEFF";

/**
 * The library and the text field work with LF line ends, and without a byte-order mark.
 * @param {string} content
 */
function plainText(content) {
  return content.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

/**
 * Gives a changed text the line ends of the content that it came from.
 * @param {string} text
 * @param {string} content
 */
function withLineEndsOf(text, content) {
  const ends = content.match(/\r\n?|\n/g) || [];
  const oldLines = plainText(content).split("\n");
  const lines = text.split("\n");
  const firstChanged = lines.findIndex((line, index) => line !== oldLines[index]);
  const added = lines.length - oldLines.length;
  const ended = lines.map((line, index) => {
    if (index === lines.length - 1) return line;
    const oldIndex = firstChanged < 0 || index < firstChanged ? index : Math.max(index - added, firstChanged);
    return line + (ends[oldIndex] || ends[0] || "\n");
  });
  return (content.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "") + ended.join("");
}

class ScreenDocument {
  /** @param {ScreenState} state */
  constructor(state) {
    this.state = state;
    /** Where the selected command begins, or 0. */
    this.selected = 0;
    /** @type {{ state: ScreenState, selected: number }[]} */
    this.past = [];
    /** @type {{ state: ScreenState, selected: number }[]} */
    this.future = [];
    /** Of the last change. */
    this.group = "";
  }

  get text() {
    return plainText(this.state.content);
  }

  /**
   * @param {ScreenState} state
   * @param {string} [group] changes of one group that follow each other are undone together
   */
  replace(state, group = "") {
    if (!group || group !== this.group) this.past.push({ state: this.state, selected: this.selected });
    if (this.past.length > MOST_UNDO_STEPS) this.past.shift();
    this.future = [];
    this.group = group;
    this.state = state;
  }

  /**
   * @param {string} text
   * @param {string} [group]
   * @param {Input[]} [added] they take the place of files that have their names
   */
  change(text, group, added = []) {
    if (text === this.text && added.length === 0) return;
    const { content, files } = this.state;
    const kept = files.filter((file) => !added.some((other) => other.name === file.name));
    const all = added.length ? [...kept, ...added] : files;
    const changed = { content: withLineEndsOf(text, content), files: all, isSample: false, isUnchanged: false };
    this.replace({ ...this.state, ...changed }, group);
  }

  /** @param {"undo" | "redo"} direction */
  travel(direction) {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    const entry = from.pop();
    if (!entry) return;
    to.push({ state: this.state, selected: this.selected });
    this.state = entry.state;
    this.selected = entry.selected;
    this.group = "";
  }
}
