// The form for one command's options, made from the rows of the library's table.
/* exported OptionForm, DISPLAY_OPTIONS */
"use strict";

/** These have controls of their own. */
const NOT_IN_FORM = ["panel", "for", "format", "dither", "from"];
/** These follow from the panel and its driver, so they are remembered with it. All others belong to a file. */
const DISPLAY_OPTIONS = ["layout", "split", "mode", "cgram", "reserve"];

// On an OLED, dark parts of the source light up. So the hints speak of the source, and not of the glass.
const THRESHOLD_SCALE = {
  min: "1", max: "255", step: "1", usual: "128",
  effect: "A higher value counts more of the source as dark.",
  whyNot: "This style has no threshold.",
};
const GAMMA_SCALE = {
  min: "0.4", max: "3", step: "0.1", usual: "1.3",
  effect: "A higher value counts more of the source as dark.",
  whyNot: "Gamma applies only to a dithered picture.",
};

/**
 * The options that stand in the open, with their labels. All others are under "More".
 * @type {{ name: string, label: string, kinds: Kind[], build: ControlMaker }[]}
 */
const MAIN_OPTIONS = [
  { name: "size", label: "Size in dots", kinds: ["image", "decode"], build: sizeControl },
  { name: "animate", label: "Join as frames", kinds: ["image"], build: switchControl },
  { name: "delay", label: "Time per frame", kinds: ["image"], build: plainControl },
  { name: "px", label: "Font size in dots", kinds: ["text", "font", "strings"], build: numberControl },
  { name: "scale", label: "Enlarge the letters", kinds: ["text", "font", "strings"], build: numberControl },
  { name: "chars", label: "Only these characters", kinds: ["font"], build: plainControl },
  { name: "align", label: "Alignment", kinds: ["text"], build: plainControl },
  { name: "invert", label: "Swap dark and light", kinds: ["image", "text", "strings"], build: switchControl },
  { name: "threshold", label: "Threshold", kinds: ["image"], build: sliderControl(THRESHOLD_SCALE) },
  { name: "gamma", label: "Gamma", kinds: ["image"], build: sliderControl(GAMMA_SCALE) },
];

/**
 * "tile-gap" gives "Tile gap".
 * @param {string} name of an option
 */
function labelOf(name) {
  return name === "cgram" ? "CGRAM" : name[0].toUpperCase() + name.slice(1).replace(/-/g, " ");
}

class OptionForm {
  /**
   * Puts the controls into the page.
   * @param {Kind} kind
   * @param {OptionRow[]} rows those that are in force
   * @param {(row: OptionRow) => Setting} settingOf
   */
  constructor(kind, rows, settingOf) {
    /** @type {{ row: OptionRow, setting: Setting, control: Control }[]} */
    this.entries = [];
    /** @type {Map<string, HTMLElement>} */
    this.groups = new Map();
    for (const id of ["adjustments", "display-options"]) byId(id, HTMLElement).replaceChildren();
    for (const main of MAIN_OPTIONS.filter(({ kinds }) => kinds.includes(kind))) {
      const row = rows.find(({ name }) => name === main.name);
      if (row) byId("adjustments", HTMLElement).append(this.add(row, settingOf(row), main.build, main.label));
    }
    for (const row of rows.filter(({ name }) => !this.findControl(name) && !NOT_IN_FORM.includes(name))) {
      const element = this.add(row, settingOf(row), plainControl, labelOf(row.name));
      element.append(make("span", { className: "hint" }, `${row.help}.`));
      this.parentFor(row).append(element);
    }
    // The table begins with the options of the output, which matter last.
    const [output, ...others] = this.groups.values();
    byId("more-options", HTMLElement).replaceChildren(...others, output);
    // No setting is in force out of sight.
    for (const { setting, control } of this.entries) {
      const fold = control.element.closest("details");
      if (fold && setting.get()) fold.open = true;
    }
  }

  /**
   * @param {OptionRow} row
   * @param {Setting} setting
   * @param {ControlMaker} build
   * @param {string} label
   */
  add(row, setting, build, label) {
    const control = build(row, setting, label);
    this.entries.push({ row, setting, control });
    return control.element;
  }

  /** @param {OptionRow} row */
  parentFor(row) {
    if (DISPLAY_OPTIONS.includes(row.name)) return byId("display-options", HTMLElement);
    const group = this.groups.get(row.group) || make("fieldset", {}, make("legend", {}, row.group));
    this.groups.set(row.group, group);
    return group;
  }

  /** @param {string} name of an option */
  findControl(name) {
    const entry = this.entries.find(({ row }) => row.name === name);
    return entry && entry.control;
  }

  /** The options that are set, as on a command line. */
  words() {
    const given = this.entries.filter(({ setting }) => setting.get());
    return given.flatMap(({ row, setting }) => (row.value ? [`--${row.name}`, setting.get()] : [`--${row.name}`]));
  }

  /**
   * Shows only the options that apply.
   * @param {string[][]} usable pairs of an option and a choice; none if the conversion has failed
   */
  offer(usable) {
    for (const { row, control } of this.entries) {
      const own = usable.filter(([name]) => name === row.name).map(([, choice]) => choice);
      // After a failure, any option may be the way out.
      const choices = usable.length ? own : row.value.split("|");
      control.offer(choices.length ? choices : undefined);
    }
    for (const group of [...this.groups.values(), byId("display-more", HTMLElement)])
      group.hidden = !group.querySelector(".option:not([hidden])");
    for (const id of ["more", "display-more"]) {
      const set = this.entries.filter(({ setting, control }) => setting.get() && control.element.closest(`#${id}`));
      const labels = set.map(({ control }) => control.label).join(", ");
      byId(`${id}-count`, HTMLElement).textContent = labels && `(set: ${labels})`;
    }
  }
}
