// What the values read in the preview: a slider or a field for each. They are no part of the file.
/* exported ValueControls */
"use strict";

class ValueControls {
  /** @param {ScreenEditor} editor */
  constructor(editor) {
    this.editor = editor;
    /** @type {Map<string, string>} those that the user has set */
    this.readings = new Map();
    /** @type {ScreenValue[]} */
    this.values = [];
    this.widest = byId("screen-widest", HTMLInputElement);
    this.widest.oninput = () => {
      this.build();
      editor.redraw();
    };
  }

  /** @param {string} name */
  reading(name) {
    const value = this.values.find((each) => each.name === name);
    const reading = this.readings.get(name);
    if (reading !== undefined) return reading;
    return value ? value.example : "";
  }

  /** The names and the readings in turn. The widest case is sought only for values that are not set. */
  words() {
    const all = [...this.readings];
    return (this.widest.checked ? all.filter(([name]) => this.isSwitch(name)) : all).flat();
  }

  /** @param {string} name */
  isSwitch(name) {
    return name === "screen" || name === "language";
  }

  /**
   * @param {string} name
   * @param {string} reading
   */
  set(name, reading) {
    this.readings.set(name, reading);
    this.editor.redraw();
  }

  forget() {
    this.readings.clear();
    this.values = [];
    this.build();
  }

  /** @param {string} name */
  showScreen(name) {
    const screens = this.values.find((value) => value.name === "screen");
    if (name === this.reading("screen") || !screens || !screens.choices.includes(name)) return;
    this.readings.set("screen", name);
    this.build();
  }

  /** @param {ScreenValue} value */
  fieldsFor({ name, kind, choices, low, high, decimals }) {
    if (kind === "choice") return [make("select", {}, ...choices.map((choice) => new Option(choice, choice)))];
    if (kind === "text") return [make("input", { spellcheck: false, dir: "auto" })];
    const scale = { min: low, max: high, step: (10 ** -decimals).toFixed(decimals) };
    const slider = make("input", { type: "range", ...scale });
    const number = make("input", { type: "number", ...scale });
    number.setAttribute("aria-label", `${name} as a number`);
    return [slider, number];
  }

  /** @param {ScreenValue} value */
  control(value) {
    const { name } = value;
    const fields = this.fieldsFor(value);
    for (const field of fields) {
      field.name = `reading-${name}`;
      field.value = this.reading(name);
      field.disabled = this.widest.checked && !this.isSwitch(name);
      const take = () => {
        for (const other of fields) if (other !== field) other.value = field.value;
        // Otherwise the screen of the selected item would come back.
        if (name === "screen") this.editor.document.selected = 0;
        this.set(name, field.value);
      };
      field.addEventListener(field instanceof HTMLSelectElement ? "change" : "input", take);
    }
    const title = { screen: "Screen", language: "Language" }[name] || name;
    return make("label", {}, make("span", { title }, title), ...fields);
  }

  build() {
    const switches = this.values.filter(({ name, choices }) => this.isSwitch(name) && choices.length > 1);
    const own = this.values.filter(({ name }) => !this.isSwitch(name));
    byId("screen-switches", HTMLElement).replaceChildren(...switches.map((value) => this.control(value)));
    byId("screen-values", HTMLElement).replaceChildren(...own.map((value) => this.control(value)));
    setShown("screen-values-view", own.length);
  }

  /**
   * A value whose declaration has changed goes back to its example. The screen stays if it can.
   * @param {ScreenValue[]} values
   */
  show(values) {
    if (JSON.stringify(values) === JSON.stringify(this.values)) return;
    for (const [name, reading] of this.readings) {
      const [before, now] = [this.values, values].map((list) => list.find((value) => value.name === name));
      const isSame = JSON.stringify(before) === JSON.stringify(now);
      const stays = this.isSwitch(name) ? now && now.choices.includes(reading) : isSame;
      if (!stays) this.readings.delete(name);
    }
    this.values = values;
    this.build();
  }
}
