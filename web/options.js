// The form for one command's options, made from the rows of the library's table.
/* exported OptionForm */
"use strict";

/** These have controls of their own. */
const NOT_IN_FORM = ["panel", "for", "format", "dither", "from"];

/**
 * The options that stand in the open, with their labels. All others are under "More".
 * @type {{ name: string, label: string, kinds: Kind[], place: string, build: typeof plainControl }[]}
 */
const MAIN_OPTIONS = [
  { name: "size", label: "Size in dots", kinds: ["image", "decode"], place: "sizes", build: sizeControl },
  { name: "px", label: "Font size in dots", kinds: ["text", "font", "strings"], place: "sizes", build: numberControl },
  { name: "scale", label: "Enlarge the letters", kinds: ["text", "font", "strings"], place: "sizes", build: numberControl },
  { name: "chars", label: "Only these characters", kinds: ["font"], place: "adjustments", build: plainControl },
  { name: "cgram", label: "When custom characters are loaded", kinds: ["strings"], place: "adjustments", build: plainControl },
  { name: "align", label: "Alignment", kinds: ["text"], place: "adjustments", build: plainControl },
  { name: "invert", label: "Swap dark and light", kinds: ["image", "text", "strings"], place: "adjustments", build: switchControl },
  {
    name: "threshold", label: "Threshold: higher is darker", kinds: ["image"], place: "adjustments",
    build: sliderControl({ min: "1", max: "255", step: "1", usual: "128", whyNot: "This style has no threshold." }),
  },
  {
    name: "gamma", label: "Gamma: higher is darker", kinds: ["image"], place: "adjustments",
    build: sliderControl({ min: "0.4", max: "3", step: "0.1", usual: "1.3", whyNot: "Gamma applies only to a dithered picture." }),
  },
];

class OptionForm {
  /**
   * Puts the controls into the page. They write to `values`.
   * @param {Kind} kind
   * @param {OptionRow[]} rows
   * @param {OptionValues} values
   */
  constructor(kind, rows, values) {
    this.values = values;
    /** @type {Map<OptionRow, Control>} */
    this.controls = new Map();
    /** @type {Map<string, HTMLElement>} */
    this.groups = new Map();
    for (const place of ["sizes", "adjustments"]) byId(place, HTMLElement).replaceChildren();
    for (const main of MAIN_OPTIONS.filter(({ kinds }) => kinds.includes(kind)))
      for (const row of rows.filter(({ name }) => name === main.name)) this.add(row, main.build(row, values, main.label), byId(main.place, HTMLElement));
    for (const row of rows.filter((each) => !this.controls.has(each) && !NOT_IN_FORM.includes(each.name))) {
      const group = this.groups.get(row.group) || make("fieldset", {}, make("legend", {}, row.group));
      this.groups.set(row.group, group);
      this.add(row, plainControl(row, values, row.help), group);
    }
    // The table begins with the options of the output, which matter last.
    const [output, ...others] = this.groups.values();
    byId("more-options", HTMLElement).replaceChildren(...others, output);
  }

  /**
   * @param {OptionRow} row
   * @param {Control} control
   * @param {HTMLElement} parent
   */
  add(row, control, parent) {
    this.controls.set(row, control);
    parent.append(control.element);
  }

  /**
   * The options that are set, as on a command line.
   * @param {(row: OptionRow) => boolean} isInForce
   */
  words(isInForce) {
    return [...this.controls.keys()].filter((row) => this.values[row.name] && isInForce(row))
      .flatMap(({ name, value }) => (value ? [`--${name}`, this.values[name]] : [`--${name}`]));
  }

  /**
   * Shows only the options that apply.
   * @param {string[][]} usable pairs of an option and a choice; none if the conversion has failed
   * @param {(row: OptionRow) => boolean} isInForce
   */
  offer(usable, isInForce) {
    let setCount = 0;
    for (const [row, control] of this.controls) {
      // After a failure, any option may be the way out.
      const choices = usable.length ? usable.filter(([name]) => name === row.name).map(([, choice]) => choice) : row.value.split("|");
      control.element.hidden = false;
      control.offer(choices.length ? choices : undefined);
      if (!isInForce(row)) control.element.hidden = true;
      else if (this.values[row.name] && control.element.closest("#more")) setCount++;
    }
    for (const group of this.groups.values()) group.hidden = !group.querySelector(".option:not([hidden])");
    byId("more-count", HTMLElement).textContent = setCount ? `(${setCount} set)` : "";
  }
}
