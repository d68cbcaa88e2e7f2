// Notes and errors. The library writes them for the command line, and here they speak of the page's controls.
/* exported MessageView, messagesOf */
"use strict";

/** @typedef {{ text: string, isError: boolean }} Message */

/**
 * What only a command line has. The groups are: what stands before it, a command's name, an option, and a panel's key
 * with its value. A placeholder after an option, such as WxH or NAME, is part of the match.
 */
const COMMAND_LINE_WORDS = new RegExp(
  "(^|[ (])(?:" +
  "'((?:lcdconv|lcdpush) [a-z]+)[^']*'|" +
  "--?([a-z][a-z-]*)(?: (?:WxH(?:\\+X\\+Y)?|[A-Z][A-Z=,.]*[A-Z]|N)\\b)?|" +
  "(rom)=([a-z0-9-]*))", "g");
/** Where a piece of advice begins that can be left out by itself. */
const BEFORE_CLAUSE = /(?=; |, (?:or|as) )/;
/** A page cannot see the installed fonts, however it is built. */
const NO_FONTCONFIG = /there is no such file, and to find fonts by name .*/;
const ADD_THE_FONT = "the page cannot use installed fonts; add the file of this font, such as a .ttf file";

/**
 * @param {string[]} lines of standard error
 * @returns {Message[]} each text once
 */
function messagesOf(lines) {
  /** @type {Map<string, Message>} */
  const byText = new Map();
  for (const line of lines) {
    const text = line.replace(/^lcdconv: (note: )?/, "").replace(/ \(the first of \d+ faults;.*\)$/, "");
    if (!byText.has(text)) byText.set(text, { text, isError: !line.startsWith("lcdconv: note: ") });
  }
  return [...byText.values()];
}

/**
 * Brings a control into view, even one that is folded away.
 * @param {HTMLElement} element
 */
function revealControl(element) {
  for (let part = element; part.parentElement; part = part.parentElement) {
    if (part instanceof HTMLDetailsElement) part.open = true;
    part.hidden = false;
  }
  const field = element.querySelector(":checked[type=radio]") || element.querySelector("input, select") || element;
  element.scrollIntoView({ block: "nearest" });
  if (field instanceof HTMLElement) field.focus();
  element.animate([{ background: "var(--note)" }, {}], 2000);
}

class MessageView {
  /**
   * @param {string} description from page_describe()
   * @param {(name: string) => ControlLink | undefined} findControl takes an option, or a command such as "lcdconv font"
   */
  constructor(description, findControl) {
    this.findControl = findControl;
    /** The name of each option of any command, by that name and by its letter. */
    this.optionNames = new Map([["rom", "rom"]]);
    for (const [name, letter] of recordsOf(description, "known")) {
      this.optionNames.set(`--${name}`, name);
      if (letter) this.optionNames.set(`-${letter}`, name);
    }
  }

  /**
   * @param {string} label
   * @param {string} name of the control
   * @param {() => unknown} [prepare]
   */
  link(label, name, prepare) {
    const onclick = async () => {
      if (prepare) await prepare();
      const control = this.findControl(name);
      if (control) revealControl(control.element);
    };
    return make("button", { type: "button", className: "link", onclick }, label);
  }

  /**
   * Turns each option and command into a link to its control.
   * @param {string} text
   * @param {() => unknown} [prepare]
   * @returns {{ nodes: (Node | string)[], linkCount: number, lackCount: number }}
   */
  translate(text, prepare) {
    const result = { nodes: /** @type {(Node | string)[]} */ ([]), linkCount: 0, lackCount: 0 };
    let done = 0;
    for (const match of text.matchAll(COMMAND_LINE_WORDS)) {
      const [whole, before, command, , key, value] = match;
      const words = whole.slice(before.length);
      const name = command || this.optionNames.get(key || words.split(" ")[0]);
      if (!name) continue;
      const control = this.findControl(name);
      const start = (match.index || 0) + before.length;
      result.nodes.push(text.slice(done, start));
      done = start + words.length;
      if (control) {
        result.nodes.push(this.link(value ? `${control.label} ${value}` : control.label, name, prepare));
        result.linkCount++;
      } else {
        result.nodes.push(make("code", {}, words));
        result.lackCount++;
      }
    }
    result.nodes.push(text.slice(done));
    return result;
  }

  /**
   * Advice for which the page has no control is left out. Only if it is the one way out of an error does it stay,
   * and the message then says where it works.
   * @param {Message} message
   * @param {() => unknown} [prepare]
   */
  render({ text, isError }, prepare) {
    const forPage = text.replace(NO_FONTCONFIG, ADD_THE_FONT);
    const clauses = forPage.split(BEFORE_CLAUSE).map((clause) => this.translate(clause, prepare));
    const keepsAll = isError && !clauses.some(({ linkCount }) => linkCount);
    const kept = clauses.filter((clause, index) => keepsAll || index === 0 || clause.linkCount || !clause.lackCount);
    const nodes = kept.flatMap((clause) => clause.nodes);
    if (!kept.some(({ lackCount }) => lackCount)) return nodes;
    return [...nodes, make("span", { className: "hint" }, " (on the command line only)")];
  }

  /**
   * @param {Message} message
   * @param {() => unknown} [prepare] brings up the controls that the message is about, when one of its links is used
   */
  item(message, prepare) {
    return make("li", { className: message.isError ? "error" : "note" }, ...this.render(message, prepare));
  }

  /**
   * @param {Message[]} all
   * @param {Message[]} [unplaced] those that do not already stand beside their string or item
   */
  show(all, unplaced = all) {
    const error = all.find(({ isError }) => isError);
    byId("error", HTMLElement).replaceChildren(...(error ? this.render(error) : []));
    setShown("error", error);
    const notes = unplaced.filter((message) => message !== error);
    byId("notes", HTMLElement).replaceChildren(...notes.map((message) => this.item(message)));
  }
}
