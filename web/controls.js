// One control for each kind of option. Each shows the name of its option too, as the command has it.
/* exported plainControl, switchControl, numberControl, sizeControl, sliderControl */
"use strict";

/**
 * @typedef {object} Control
 * @property {string} label
 * @property {HTMLElement} element
 * @property {(choices: string[] | undefined) => void} offer takes the choices that apply; none if the option does not
 */

/** @typedef {(row: OptionRow, setting: Setting, label: string) => Control} ControlMaker */

/**
 * @param {OptionRow} row
 * @param {Setting} setting
 * @param {string} label
 * @param {HTMLElement} field
 * @returns {Control}
 */
function labelled(row, setting, label, field) {
  const caption = make("span", {}, `${label} `, make("code", {}, `--${row.name}`));
  const element = make(field instanceof HTMLDivElement ? "div" : "label", { className: "option" }, caption, field);
  // An option that is set stays in view, so that it can be taken back.
  return { label, element, offer: (choices) => (element.hidden = !choices && !setting.get()) };
}

/** @type {ControlMaker} */
function switchControl(row, setting, label) {
  const box = make("input", { name: row.name, type: "checkbox", checked: Boolean(setting.get()), className: "switch" });
  box.setAttribute("role", "switch");
  box.oninput = () => setting.set(box.checked ? "yes" : "");
  return labelled(row, setting, label, box);
}

/** @type {ControlMaker} */
function choiceControl(row, setting, label) {
  const items = row.value.split("|").map((choice) => new Option(choice));
  const list = make("select", { name: row.name }, new Option("default", ""), ...items);
  list.value = setting.get();
  list.onchange = () => setting.set(list.value);
  const control = labelled(row, setting, label, list);
  return {
    ...control,
    offer(choices) {
      control.offer(choices);
      for (const item of items) item.hidden = item.disabled = !item.selected && !(choices || []).includes(item.value);
    },
  };
}

/**
 * A switch, a list or a line of text, as the row of the library's table asks.
 * @type {ControlMaker}
 */
function plainControl(row, setting, label) {
  if (!row.value) return switchControl(row, setting, label);
  if (row.value.includes("|")) return choiceControl(row, setting, label);
  const line = make("input", { name: row.name, value: setting.get(), placeholder: row.value });
  line.spellcheck = false;
  line.autocapitalize = "off";
  line.oninput = () => setting.set(line.value);
  return labelled(row, setting, label, line);
}

/** @type {ControlMaker} */
function numberControl(row, setting, label) {
  const number = make("input", { name: row.name, type: "number", min: "1", value: setting.get(), placeholder: "auto" });
  number.oninput = () => setting.set(number.value);
  return labelled(row, setting, label, number);
}

/** @type {ControlMaker} */
function sizeControl(row, setting, label) {
  const given = setting.get().split("x");
  const [width, height] = ["width", "height"].map((name, index) => {
    const side = make("input", { name, type: "number", min: "1", value: given[index] || "", placeholder: "auto" });
    side.setAttribute("aria-label", `The ${name} in dots`);
    return side;
  });
  const pair = make("div", { className: "pair" }, width, "×", height);
  pair.oninput = () => setting.set(width.value || height.value ? `${width.value}x${height.value}` : "");
  return labelled(row, setting, label, pair);
}

/**
 * It is automatic until it is moved. Where it does not apply, it stays in its place, switched off.
 * @param {{ min: string, max: string, step: string, usual: string, effect: string, whyNot: string }} scale
 * @returns {ControlMaker}
 */
function sliderControl({ min, max, step, usual, effect, whyNot }) {
  return (row, setting, label) => {
    const slider = make("input", { name: row.name, type: "range", min, max, step });
    const reading = make("output", {});
    const reset = make("button", { type: "button", name: `reset-${row.name}` }, "Auto");
    const hint = make("span", { className: "hint" }, effect);
    const show = () => {
      slider.value = setting.get() || usual;
      reading.textContent = setting.get() || "auto";
      reset.disabled = !setting.get();
    };
    slider.setAttribute("aria-label", label);
    reset.setAttribute("aria-label", `Make the ${row.name} automatic`);
    slider.oninput = () => {
      setting.set(slider.value);
      show();
    };
    reset.onclick = () => {
      setting.set("");
      show();
      slider.focus();
    };
    show();
    const { element } = labelled(row, setting, label, make("div", { className: "slider" }, slider, reading, reset));
    element.classList.add("wide");
    element.append(hint);
    return {
      label,
      element,
      offer(choices) {
        hint.textContent = choices ? effect : whyNot;
        slider.disabled = !choices && !setting.get();
      },
    };
  };
}
