// The fields that show the words of the selected line, and change them.
/* exported optionField, operandField, valueField, screenField, labelledField, fillList */
"use strict";

/**
 * @typedef {object} LineField
 * @property {HTMLElement} element
 * @property {(line: ScreenLine) => void} show
 */

/**
 * @param {string} title
 * @param {string} option its name, which the messages use; or empty
 * @param {HTMLElement[]} controls
 */
function labelledField(title, option, ...controls) {
  const caption = make("span", {}, `${title} `, option ? make("code", {}, `--${option}`) : "");
  return make("label", {}, caption, ...controls);
}

/**
 * @param {HTMLSelectElement} list
 * @param {string[][]} rows each with its title and its value
 * @param {string} chosen it is added if no row has it
 */
function fillList(list, rows, chosen) {
  const all = rows.some(([, value]) => value === chosen) ? rows : [...rows, [chosen, chosen]];
  const isSame = String(all) === String([...list.options].map(({ text, value }) => [text, value]));
  if (!isSame) list.replaceChildren(...all.map(([title, value]) => new Option(title, value)));
  list.value = chosen;
}

/**
 * Makes typing change the selected line.
 * @param {ScreenEditor} editor
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 * @param {(line: ScreenLine) => ScreenChange[]} changes
 * @returns {() => boolean} whether the user is typing; the field must then not be set from the file, which lags
 */
function bindTyping(editor, field, changes) {
  let group = "";
  let unappliedCount = 0;
  field.spellcheck = false;
  field.autocapitalize = "off";
  field.onfocus = () => (group = `field ${performance.now()}`);
  field.oninput = async () => {
    unappliedCount++;
    await editor.changeLine(changes, { group, replacesEarlier: true });
    unappliedCount--;
  };
  return () => unappliedCount > 0 || (document.activeElement === field && editor.document.group === group);
}

/**
 * @param {ScreenEditor} editor
 * @param {OptionFacts} option
 * @param {string} title
 * @returns {LineField}
 */
function switchField(editor, { name }, title) {
  const box = make("input", { type: "checkbox", name: `line-${name}` });
  box.oninput = () => {
    const value = box.checked ? "yes" : "no";
    editor.changeLine(({ line }) => [["option", line, name, value]]);
  };
  const element = labelledField(title, name, box);
  element.className = "tick";
  return { element, show: ({ options }) => (box.checked = options[name].isOn === 1) };
}

/**
 * @param {ScreenEditor} editor
 * @param {string} name of the option
 * @param {string} title
 * @param {() => string[]} choices
 * @returns {LineField}
 */
function choiceField(editor, name, title, choices) {
  const list = make("select", { name: `line-${name}` });
  list.onchange = () => {
    const values = list.value ? [list.value] : [];
    editor.changeLine(({ line }) => [["option", line, name, ...values]]);
  };
  /** @param {ScreenLine} line */
  const show = ({ options }) => {
    const { own, inherited } = options[name];
    const rows = choices().map((choice) => [choice, choice]);
    fillList(list, [[inherited ? `default: ${inherited}` : "default", ""], ...rows], own[own.length - 1] || "");
  };
  return { element: labelledField(title, name, list), show };
}

/**
 * An option that repeats has a field for each use, and an empty one for the next.
 * @param {ScreenEditor} editor
 * @param {OptionFacts} option
 * @param {string} title
 * @returns {LineField}
 */
function textField(editor, { name, value, repeats }, title) {
  const element = labelledField(title, name);
  /** @type {{ field: HTMLInputElement, isTyping: () => boolean }[]} */
  const uses = [];
  const addUse = () => {
    const field = make("input", { name: `line-${name}` });
    field.setAttribute("aria-label", title);
    /** @param {ScreenLine} line */
    const changes = ({ line }) => [["option", line, name, ...uses.map((use) => use.field.value).filter(Boolean)]];
    uses.push({ field, isTyping: bindTyping(editor, field, changes) });
    element.append(field);
  };
  /** @param {ScreenLine} line */
  const show = ({ options }) => {
    const { own, inherited } = options[name];
    const texts = repeats ? [...own, ""] : [own[own.length - 1] || ""];
    while (uses.length < texts.length) addUse();
    const isTyping = uses.some((use) => use.isTyping());
    uses.forEach(({ field }, index) => {
      if (!isTyping) field.value = texts[index] || "";
      field.hidden = index >= texts.length && !field.value && field !== document.activeElement;
      field.placeholder = (!own.length && inherited) || value;
    });
  };
  return { element, show };
}

/**
 * A switch, a list or a field of text, as the library's table asks.
 * @param {ScreenEditor} editor
 * @param {OptionFacts} option
 * @param {string} title
 * @returns {LineField}
 */
function optionField(editor, option, title) {
  const frameValues = () => editor.valueNames("number", "choice");
  const makeField = () => {
    if (option.name === "frame") return choiceField(editor, "frame", title, frameValues);
    if (option.value.includes("|")) return choiceField(editor, option.name, title, () => option.value.split("|"));
    return option.value ? textField(editor, option, title) : switchField(editor, option, title);
  };
  const field = makeField();
  field.element.title = option.help;
  return field;
}

/**
 * @param {ScreenEditor} editor
 * @param {string} title
 * @param {number} [index] of one operand; with none, the field holds all of them as one text
 * @returns {LineField}
 */
function operandField(editor, title, index) {
  const field = index === undefined
    ? make("textarea", { name: "line-text", rows: 1, dir: "auto" })
    : make("input", { name: `line-operand-${index}` });
  const isTyping = bindTyping(editor, field, (command) => {
    const { line, operands, word } = command;
    if (index === undefined) return [["operands", line, field.value]];
    const words = [...operands];
    while (words.length < index) words.push("");
    words[index] = field.value;
    return [["operands", line, ...words], ...(word === "value" && index === 1 ? rangeChanges(command) : [])];
  });
  const element = labelledField(title, "", field);
  element.className = "wide";
  /** @param {ScreenLine} line */
  const show = ({ operands }) => {
    const text = index === undefined ? operands.join(" ") : operands[index] || "";
    if (!isTyping() && field.value !== text) field.value = text;
  };
  return { element, show };
}

/**
 * The value that a bar, a graph or a menu shows.
 * @param {ScreenEditor} editor
 * @param {ScreenValue["kind"]} kind
 * @returns {LineField}
 */
function valueField(editor, kind) {
  const list = make("select", { name: "line-value" });
  list.onchange = () => {
    const name = list.value;
    editor.changeLine(({ line }) => [["operands", line, name]]);
  };
  /** @param {ScreenLine} line */
  const show = ({ operands }) => fillList(list, editor.valueNames(kind).map((name) => [name, name]), operands[0] || "");
  return { element: labelledField("Value", "", list), show };
}

/**
 * The screen that an item is on.
 * @param {ScreenEditor} editor
 * @returns {LineField}
 */
function screenField(editor) {
  const list = make("select", { name: "line-screen" });
  const element = labelledField("On screen", "", list);
  list.onchange = () => {
    const screenLine = list.value;
    editor.changeLine(({ line }) => [["send", line, screenLine]]);
  };
  /** @param {ScreenLine} item */
  const show = ({ screenLine }) => {
    const screens = editor.outline.lines.filter(({ word }) => word === "screen");
    const rows = screens.map(({ line, operands }) => [operands.join(" "), String(line)]);
    fillList(list, [["every screen", "0"], ...rows], String(screenLine));
    element.hidden = screens.length === 0;
  };
  return { element, show };
}
