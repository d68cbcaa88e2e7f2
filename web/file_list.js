// The list of files: which are in use, which is a sample, and buttons to save and to remove them.
/* exported FileListView */
"use strict";

/** @param {string} text */
function tagOf(text) {
  return make("span", { className: "tag" }, text);
}

/**
 * A file from the disk can be opened again, so only work that was done in the page needs a question.
 * @param {KeptFile[]} files
 */
async function mayRemove(files) {
  const made = files.filter(({ facts }) => facts.origin === "page");
  if (made.length === 0) return true;
  return Boolean(await ask(`Remove ${listOfNames(made)}? What you made here will be lost.`, { remove: "Remove" }));
}

class FileListView {
  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    this.list = byId("chosen", HTMLElement);
    /** @type {FileSet[]} */
    this.sets = [];
    onClick("remove-all", () => this.remove(this.sets.flatMap(({ files }) => files)));
  }

  /** @param {KeptFile[]} files */
  remove(files) {
    return this.page.change(async () => {
      if (!(await mayRemove(files))) return;
      for (const set of this.sets) {
        const hadFileInUse = set.inUse.length > 0;
        set.files.filter((file) => files.includes(file)).forEach((file) => set.remove(file));
        // The user's own latest file is a better successor than a sample.
        if (hadFileInUse && set.inUse.length === 0) set.use(set.files.slice(-1));
      }
      byId("files", HTMLElement).focus();
    });
  }

  /** @param {KeptFile} file */
  saveButton(file) {
    const button = make("button", { type: "button", className: "save", id: `save ${file.key}` }, "Save");
    button.setAttribute("aria-label", `Save ${file.name}`);
    button.onclick = () => save(baseOf(file.name), file.content);
    return button;
  }

  /**
   * @param {FileSet} set
   * @param {KeptFile} file
   * @param {boolean} takesOne
   */
  row(set, file, takesOne) {
    const box = make("input", { type: "checkbox", id: `use ${file.key}`, checked: file.facts.isInUse });
    box.onchange = () => {
      const others = takesOne ? [] : set.inUse.filter((other) => other !== file);
      this.page.change(() => set.use(box.checked ? [...others, file] : others));
    };
    const remove = make("button", { type: "button", className: "remove", id: `remove ${file.key}` }, "×");
    remove.setAttribute("aria-label", `Remove ${file.name}`);
    remove.onclick = () => this.remove([file]);
    const buttons = file.facts.origin === "page" ? [this.saveButton(file), remove] : [remove];
    return make("li", { title: file.name }, make("label", {}, box, file.name), ...buttons);
  }

  /** @param {KeptFile} sample */
  sampleRow(sample) {
    const isBuiltIn = sample.content.size === 0;
    const label = make("span", {}, `${sample.name} `, tagOf(isBuiltIn ? "built in" : "sample"));
    return make("li", {}, label, isBuiltIn ? "" : this.saveButton(sample));
  }

  /**
   * @param {FileSet[]} sets
   * @param {KeptFile[]} samples those that stand in for the user's files
   * @param {boolean} takesOne whether only one file can be in use
   */
  show(sets, samples, takesOne) {
    this.sets = sets;
    const rows = sets.flatMap((set) => set.files.map((file) => this.row(set, file, takesOne)));
    const focused = this.list.querySelector(":focus");
    this.list.replaceChildren(...samples.map((sample) => this.sampleRow(sample)), ...rows);
    const successor = focused && document.getElementById(focused.id);
    if (successor) successor.focus();
    setShown("remove-all", rows.length > 1);
    setShown("tick-hint", rows.length > 1 && !takesOne);
  }
}
