// Opening a screen file with the files that it names, the list of screen files, and telling which files are missing.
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
    /** @type {NewFile[]} those that came with the last screen file, or were added for it */
    this.offered = [];
    this.batch = "";
    this.others = byId("screen-others", HTMLSelectElement);
    this.others.onchange = () => {
      const choice = this.others.value;
      editor.enqueue(() => this.switchTo(choice));
    };
    onClick("screen-remove-file", () => this.removeOpenFile());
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
    this.batch = newScreenId();
    return this.open(screens[0]);
  }

  /** @param {NewFile} file */
  async open(file) {
    const { editor } = this;
    const group = `open ${performance.now()}`;
    editor.begin({ ...(await readScreenFile(file)), source: { path: file.name, batch: this.batch } }, group);
    await this.adopt(this.offered, folderOf(file.name), group);
    await this.share(group);
    editor.document.state = { ...editor.document.state, isUnchanged: true };
  }

  /** @param {string} choice the id of a kept file, or the path of an offered one */
  async switchTo(choice) {
    const { editor } = this;
    const kept = editor.shelf.states.get(choice);
    const file = this.offered.find(({ name }) => name === choice);
    const group = `open ${performance.now()}`;
    editor.page.tell("");
    if (!kept) return file && this.open(file);
    editor.begin(kept, group);
    if (kept.source && kept.source.batch === this.batch) await this.adopt(this.offered, folderOf(kept.source.path), group, true);
    return this.share(group);
  }

  /**
   * From the screen files that were opened with it, a file gets what it misses, and their fonts to choose from.
   * @param {string} group
   */
  async share(group) {
    const { editor } = this;
    const beside = editor.shelf.filesBeside(editor.document.state);
    if (beside.length === 0) return;
    await this.adopt(beside, "", group, true);
    const files = editor.onlyNew(beside.filter(({ name }) => FONT_NAME.test(name)));
    await editor.apply({ changes: () => [], files, group });
  }

  async removeOpenFile() {
    const { editor } = this;
    const { id, name, isUnchanged } = editor.document.state;
    if (!isUnchanged && !(await ask(`Remove ${name}? What you changed here will be lost.`, { remove: "Remove" }))) return;
    editor.enqueue(async () => {
      const { source } = editor.document.state;
      if (source && source.batch === this.batch) this.offered = this.offered.filter((file) => file.name !== source.path);
      const next = this.rows().find(([, choice]) => choice !== id);
      await (next ? this.switchTo(next[1]) : editor.start.beginWith(sampleScreen));
      editor.shelf.remove(id);
    });
  }

  /**
   * Pictures and fonts that no line names are kept for the items to choose from.
   * @param {NewFile[]} offered
   */
  async complete(offered) {
    const { editor } = this;
    const { source } = editor.document.state;
    const others = this.offered.filter(({ name }) => !offered.some((file) => file.name === name));
    if (source && source.batch === this.batch) this.offered = [...others, ...offered];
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
   * @param {boolean} [keepsPresent] takes only files that are missing
   * @returns {Promise<boolean>} whether any file was taken
   */
  async adopt(offered, folder, group, keepsPresent = false) {
    const { editor } = this;
    const adoption = new FileAdoption(offered, folder, editor.document.state.files);
    await editor.load();
    await adoption.adopt(editor.outline, keepsPresent);
    await editor.apply({ changes: () => adoption.changes, files: adoption.files, group, keepsSelection: true });
    if (adoption.hasDrawn) editor.page.tell(DRAWN_NOTE);
    else if (adoption.changes.length) editor.page.tell("Some paths were changed, so that one folder holds all files.");
    return adoption.files.length > 0;
  }

  /** The title and the choice of each screen file. Those of one title get numbers. */
  rows() {
    const kept = [...this.editor.shelf.states.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
    const opened = kept.map(({ source }) => source && source.batch === this.batch && source.path);
    const unopened = this.offered.filter(({ name }) => isScreenFile(name) && !opened.includes(name));
    const rows = [
      ...kept.map(({ id, name, source }) => [source ? source.path : name, id]),
      ...unopened.map(({ name }) => [name, name]),
    ].sort(([a], [b]) => a.localeCompare(b));
    return rows.map(([title, choice], index) => {
      const number = index - rows.findIndex(([other]) => other === title) + 1;
      return [number > 1 ? `${title} (${number})` : title, choice];
    });
  }

  show() {
    const { id, isSample } = this.editor.document.state;
    const rows = [...this.rows(), ...(isSample ? [["The sample", id]] : [])];
    fillList(this.others, rows, id);
    setShown("screen-files", rows.length > 1);
    setShown("screen-remove-file", !isSample);
    this.showMissing();
  }

  showMissing() {
    const missing = this.editor.outline.lines.flatMap(({ paths }) => paths.filter(({ exists }) => !exists));
    const names = [...new Set(missing.map(({ path }) => path))].join(", ");
    const fonts = missing.some(({ option }) => option === "font") ? " The page needs each font as a file." : "";
    byId("screen-missing-names", HTMLElement).textContent = `These files are missing: ${names}.${fonts}`;
    setShown("screen-missing", missing.length);
  }
}
