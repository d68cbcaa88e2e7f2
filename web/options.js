// A form for one command's options, made from the rows of the library's table.
/* exported OptionForm */
"use strict";

/**
 * @param {OptionRow} row
 * @returns {HTMLInputElement | HTMLSelectElement}
 */
function controlFor(row) {
  if (!row.value) return make("input", { name: row.name, type: "checkbox" });
  if (!row.value.includes("|")) return make("input", { name: row.name, placeholder: row.value, spellcheck: false, autocapitalize: "off" });
  return make("select", { name: row.name }, new Option("default", ""), ...row.value.split("|").map((choice) => new Option(choice)));
}

class OptionForm {
  /** @param {OptionRow[]} rows */
  constructor(rows) {
    /** @type {Map<string, HTMLElement>} */
    const groups = new Map();
    this.controls = rows.map((row) => {
      const control = controlFor(row);
      const group = groups.get(row.group) || make("details", {}, make("summary", {}, row.group));
      groups.set(row.group, group);
      group.append(make("label", { className: "option" }, make("code", {}, `--${row.name}`), control, make("span", { className: "hint" }, row.help)));
      return control;
    });
    // The table begins with the options of the output, which matter last.
    const [output, ...others] = groups.values();
    others[0].toggleAttribute("open");
    this.element = make("div", {}, ...others, output);
  }

  /**
   * Those that are set, as on a command line.
   * @returns {string[]}
   */
  words() {
    return this.controls.flatMap((control) => {
      if (control instanceof HTMLInputElement && control.type === "checkbox") return control.checked ? [`--${control.name}`] : [];
      return control.value ? [`--${control.name}`, control.value] : [];
    });
  }
}
