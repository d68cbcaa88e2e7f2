// Whose each setting is: it belongs to the user's display, or to the files that are being converted.
/* exported Adjustments */
"use strict";

/** The built-in font has one size, so these wait until a font is chosen. */
const NEED_A_FONT = ["px", "height", "cell", "face", "weight", "style", "array", "font-encoding"];

/** The controls for one kind, one panel and one choice of files. Any other choice gets new ones. */
class Adjustments {
  /**
   * @param {Page} page
   * @param {Kind} kind
   * @param {{ subjects: KeptFile[], fonts: KeptFile[], hasFont: boolean, isEditing: boolean }} files
   */
  constructor(page, kind, { subjects, fonts, hasFont, isEditing }) {
    this.page = page;
    this.kind = kind;
    this.subjects = subjects;
    this.fonts = fonts;
    this.rows = page.optionRows(kind).filter((row) => {
      // A drawing begins with the dots that the options for pictures have made.
      if (isEditing) return row.group !== "Picture";
      if (row.name === "animate") return subjects.length > 1;
      return kind === "decode" || hasFont || !NEED_A_FONT.includes(row.name);
    });
    this.form = new OptionForm(kind, this.rows, (row) => this.settingOf(row));
    this.gallery = new Gallery(kind, this.rows, (row) => this.settingOf(row));
    const owners = [subjects, fonts].filter((files) => files.length).map(listOfNames).join(", and to ");
    const isSample = subjects[0].facts.origin === "sample" && subjects[0].content.size > 0;
    byId("owners", HTMLElement).textContent = `These settings belong to ${isSample ? "the sample " : ""}${owners}.`;
  }

  /**
   * Files that are converted together show the settings of the first, and each of them keeps a change.
   * @param {OptionRow} row
   * @returns {Setting}
   */
  placeOf({ name, group }) {
    const { kind } = this;
    if (DISPLAY_OPTIONS.includes(name)) return this.page.display.setting(`${kind} ${name}`);
    const owners = group === "Font" && this.fonts.length ? this.fonts : this.subjects;
    return {
      get: () => owners[0].options(kind)[name] || "",
      set: (value) => owners.forEach((file) => file.setOptions(kind, { ...file.options(kind), [name]: value })),
    };
  }

  /**
   * @param {OptionRow} row
   * @returns {Setting}
   */
  settingOf(row) {
    const place = this.placeOf(row);
    return { get: place.get, set: (value) => this.page.change(() => place.set(value)) };
  }

  /** The settings of the files that are about the output, and that a drawing made from them keeps. */
  outputValues() {
    const own = this.subjects[0].options(this.kind);
    const rows = this.page.optionRows("image").filter(({ group, name }) => group === "Output" && own[name]);
    return Object.fromEntries(rows.map(({ name }) => [name, own[name]]));
  }

  reset() {
    for (const file of [...this.subjects, ...this.fonts]) file.setOptions(this.kind, {});
  }

  /**
   * @param {string} name of an option
   * @returns {ControlLink | undefined}
   */
  findControl(name) {
    return name === this.gallery.option && this.gallery.setting ? this.gallery : this.form.findControl(name);
  }
}
