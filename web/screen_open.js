// Opening a screen file with the files that it names, and telling which of them are missing.
/* exported ScreenOpener, isScreenFile */
"use strict";

const DRAWN_NOTE = "The browser has drawn each SVG file as a PNG file, and the screen file now names that.";

/** @param {string} path */
function isScreenFile(path) {
  return /\.lcd$/i.test(path);
}

class ScreenOpener {
  /** @param {ScreenEditor} editor */
  constructor(editor) {
    this.editor = editor;
    /** @type {NewFile[]} those that came with the screen file */
    this.offered = [];
    this.others = byId("screen-others", HTMLSelectElement);
    this.others.onchange = () => editor.enqueue(() => this.open(this.offered[Number(this.others.value)]));
    onClick("screen-add-missing", () => byId("files", HTMLElement).click());
  }

  /**
   * Opens the first screen file. Without one, the files are for the screen file that is open.
   * @param {NewFile[]} offered
   */
  take(offered) {
    const screens = offered.filter(({ name }) => isScreenFile(name));
    if (screens.length === 0) return this.complete(offered);
    this.offered = offered;
    this.others.replaceChildren(...screens.map((file) => new Option(file.name, String(offered.indexOf(file)))));
    this.others.hidden = screens.length < 2;
    return this.open(screens[0]);
  }

  /** @param {NewFile} file */
  async open(file) {
    const group = `open ${performance.now()}`;
    this.editor.begin(await readScreenFile(file), group);
    await this.adopt(this.offered, folderOf(file.name), group);
  }

  /**
   * Pictures and fonts that no line names are kept for the items to choose from.
   * @param {NewFile[]} offered
   */
  async complete(offered) {
    const { editor } = this;
    if (await this.adopt(offered, "", "")) return;
    const adoption = new FileAdoption([], "", editor.document.state.files);
    for (const file of offered) {
      const isPicture = PICTURE_NAME.test(file.name);
      if (!isPicture && !FONT_NAME.test(file.name)) continue;
      const path = adoption.unusedPath(`${isPicture ? "pictures" : "fonts"}/${pathInside(baseOf(file.name))}`);
      await adoption.take(file, path, true);
    }
    await editor.apply({ changes: () => [], files: adoption.files });
    editor.page.tell(adoption.files.length
      ? `Select an item, and you can choose ${listOfNames(adoption.files)} for it.`
      : `The screen file does not name ${listOfNames(offered)}.`);
  }

  /**
   * @param {NewFile[]} offered
   * @param {string} folder
   * @param {string} group
   * @returns {Promise<boolean>} whether any file was taken
   */
  async adopt(offered, folder, group) {
    const { editor } = this;
    const adoption = new FileAdoption(offered, folder, editor.document.state.files);
    await editor.load();
    await adoption.adopt(editor.outline);
    await editor.apply({ changes: () => adoption.changes, files: adoption.files, group, keepsSelection: true });
    if (adoption.hasDrawn) editor.page.tell(DRAWN_NOTE);
    else if (adoption.changes.length) editor.page.tell("Some paths were changed, so that one folder holds all files.");
    return adoption.files.length > 0;
  }

  showMissing() {
    const missing = this.editor.outline.lines.flatMap(({ paths }) => paths.filter(({ exists }) => !exists));
    const names = [...new Set(missing.map(({ path }) => path))].join(", ");
    const fonts = missing.some(({ option }) => option === "font") ? " The page needs each font as a file." : "";
    byId("screen-missing-names", HTMLElement).textContent = `These files are missing: ${names}.${fonts}`;
    setShown("screen-missing", missing.length);
  }
}
