// One control for each kind of option. Each shows the name of its option, since messages use that.
/* exported plainControl, switchControl, numberControl, sizeControl, sliderControl */
"use strict";

/**
 * @typedef {object} Control
 * @property {HTMLElement} element
 * @property {(choices: string[] | undefined) => void} offer takes the choices that apply; none if the option does not
 */

/**
 * @param {OptionRow} row
 * @param {OptionValues} values
 * @param {string} label
 * @param {HTMLElement} field
 * @returns {Control}
 */
function labelled(row, values, label, field) {
  const caption = make("span", {}, `${label} `, make("code", {}, `--${row.name}`));
  const element = field instanceof HTMLDivElement
    ? make("div", { className: "option" }, caption, field)
    : make("label", { className: "option" }, caption, field);
  // An option that is set stays in view, so that it can be taken back.
  return { element, offer: (choices) => (element.hidden = !choices && !values[row.name]) };
}

/**
 * @param {OptionRow} row
 * @param {OptionValues} values
 * @param {string} label
 */
function switchControl(row, values, label) {
  const box = make("input", { name: row.name, type: "checkbox", checked: Boolean(values[row.name]), className: "switch" });
  box.setAttribute("role", "switch");
  box.oninput = () => (values[row.name] = box.checked ? "yes" : "");
  return labelled(row, values, label, box);
}

/**
 * @param {OptionRow} row
 * @param {OptionValues} values
 * @param {string} label
 * @returns {Control}
 */
function choiceControl(row, values, label) {
  const items = row.value.split("|").map((choice) => new Option(choice));
  const list = make("select", { name: row.name }, new Option("default", ""), ...items);
  list.value = values[row.name] || "";
  list.onchange = () => (values[row.name] = list.value);
  const control = labelled(row, values, label, list);
  return {
    element: control.element,
    offer(choices) {
      control.offer(choices);
      for (const item of items) item.hidden = item.disabled = !item.selected && !(choices || []).includes(item.value);
    },
  };
}

/**
 * A switch, a list or a line of text, as the row of the library's table asks.
 * @param {OptionRow} row
 * @param {OptionValues} values
 * @param {string} label
 */
function plainControl(row, values, label) {
  if (!row.value) return switchControl(row, values, label);
  if (row.value.includes("|")) return choiceControl(row, values, label);
  const line = make("input", { name: row.name, value: values[row.name] || "", placeholder: row.value, spellcheck: false, autocapitalize: "off" });
  line.oninput = () => (values[row.name] = line.value);
  return labelled(row, values, label, line);
}

/**
 * @param {OptionRow} row
 * @param {OptionValues} values
 * @param {string} label
 */
function numberControl(row, values, label) {
  const number = make("input", { name: row.name, type: "number", min: "1", value: values[row.name] || "", placeholder: "auto" });
  number.oninput = () => (values[row.name] = number.value);
  return labelled(row, values, label, number);
}

/**
 * @param {OptionRow} row
 * @param {OptionValues} values
 * @param {string} label
 */
function sizeControl(row, values, label) {
  const given = (values[row.name] || "").split("x");
  const sides = ["width", "height"].map((name, index) => {
    const side = make("input", { name, type: "number", min: "1", value: given[index] || "", placeholder: "auto" });
    side.setAttribute("aria-label", `The ${name} in dots`);
    return side;
  });
  const pair = make("div", { className: "pair" }, sides[0], "×", sides[1]);
  pair.oninput = () => (values[row.name] = sides.some((side) => side.value) ? sides.map((side) => side.value).join("x") : "");
  return labelled(row, values, label, pair);
}

/**
 * It is automatic until it is moved. Where it does not apply, it stays in its place, switched off.
 * @param {{ min: string, max: string, step: string, usual: string, whyNot: string }} scale
 * @returns {(row: OptionRow, values: OptionValues, label: string) => Control}
 */
function sliderControl({ min, max, step, usual, whyNot }) {
  return (row, values, label) => {
    const slider = make("input", { name: row.name, type: "range", min, max, step });
    const reading = make("output", {});
    const reset = make("button", { type: "button", name: `reset-${row.name}` }, "Auto");
    const hint = make("span", { className: "hint", hidden: true }, whyNot);
    const show = () => {
      slider.value = values[row.name] || usual;
      reading.textContent = values[row.name] || "auto";
      reset.disabled = !values[row.name];
    };
    slider.setAttribute("aria-label", label);
    reset.setAttribute("aria-label", `Make the ${row.name} automatic`);
    slider.oninput = () => {
      values[row.name] = slider.value;
      show();
    };
    reset.onclick = () => {
      values[row.name] = "";
      show();
      // The page converts again after any input event.
      reset.dispatchEvent(new Event("input", { bubbles: true }));
      slider.focus();
    };
    show();
    const { element } = labelled(row, values, label, make("div", { className: "slider" }, slider, reading, reset));
    element.classList.add("wide");
    element.append(hint);
    return {
      element,
      offer(choices) {
        hint.hidden = Boolean(choices);
        slider.disabled = !choices && !values[row.name];
      },
    };
  };
}
