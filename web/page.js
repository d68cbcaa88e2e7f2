// Joins the parts of the page. Each choice under "What to show" has a view, which is updated after every change.
"use strict";

/** Stray text is ignored, unless it has the brackets of an array, a list of numbers, or escaped bytes. */
const LOOKS_LIKE_ARRAY = /(\b(0x[\da-f]+|0?b[01]+|\d+)\s*,\s*){4}|\{\s*0x|\][^=;\n]*=\s*[{"]|\\x[\da-f]{2}/i;

class Page {
  /**
   * @param {Converter} converter
   * @param {Store} store
   * @param {string} description from page_describe()
   */
  constructor(converter, store, description) {
    this.converter = converter;
    this.store = store;
    this.description = description;
    this.display = new DisplayChoice(description, () => this.update());
    this.messages = new MessageView(description, (name) => this.findControl(name));
    this.result = new ResultView();
    this.conversion = new ConversionView(this);
    /**
     * For each radio button "kind-NAME". A file that is given to the wrong choice is offered to these in order.
     * @type {Map<string, View>}
     */
    this.views = new Map();
    for (const kind of ["image", "decode", "font", "strings", "text"]) this.views.set(kind, this.conversion);
    this.views.set("screen", new ScreenEditor(this));
    this.kind = "image";
    /** Counts changes, so that the work for an earlier one can be dropped. */
    this.changeCount = 0;
    this.unfinishedCount = 0;

    this.choose(settings.kind);
    this.listen();
    listenForFiles(this);
    byId("version", HTMLElement).textContent = recordsOf(description, "version")[0][0];
  }

  listen() {
    byId("kinds", HTMLElement).oninput = ({ target }) => {
      if (target instanceof HTMLInputElement) this.change(() => this.choose(target.value));
    };
    byId("about", HTMLDetailsElement).ontoggle = async () => {
      const answer = await this.converter.run({ ask: "licences" });
      byId("licences", HTMLElement).textContent = answer ? answer.text : "";
    };
    window.onbeforeunload = (event) => {
      if (!this.store.keepsAll && this.store.keysWith("file of ").length) event.preventDefault();
    };
  }

  get view() {
    return this.views.get(this.kind) || this.conversion;
  }

  /** @param {string} kind */
  labelOf(kind) {
    const label = byId(`kind-${kind}`, HTMLElement).closest("label");
    return ((label && label.textContent) || "").trim();
  }

  /**
   * @param {string} command
   * @returns {OptionRow[]}
   */
  optionRows(command) {
    const records = recordsOf(this.description, "option").filter((fields) => fields[0] === command);
    return records.map(([, group, name, value, help]) => ({ group, name, value, help }));
  }

  /**
   * An element with the attribute data-kinds is part of the page only for the kinds that it lists.
   * @param {string} kind
   */
  choose(kind) {
    this.kind = settings.kind = this.views.has(kind) ? kind : "image";
    byId(`kind-${this.kind}`, HTMLInputElement).checked = true;
    document.body.dataset.kind = this.kind;
    for (const element of document.querySelectorAll("[data-kinds]"))
      element.classList.toggle("absent", !element.matches(`[data-kinds~="${this.kind}"]`));
  }

  /**
   * @param {string} name of an option, or of a command such as "lcdconv font"
   * @returns {ControlLink | undefined}
   */
  findControl(name) {
    const [program, kind] = name.split(" ");
    if (program === "lcdconv" && this.views.has(kind))
      return { label: `the choice “${this.labelOf(kind)}”`, element: byId(`kind-${kind}`, HTMLElement) };
    return this.display.findControl(name) || this.view.findControl(name);
  }

  /**
   * Says something about the files, until the next change.
   * @param {string} text
   */
  tell(text) {
    byId("notice", HTMLElement).textContent = text;
    setShown("notice", text);
  }

  /** @param {1 | -1} step */
  countUnfinished(step) {
    this.unfinishedCount += step;
    byId("result", HTMLElement).setAttribute("aria-busy", String(this.unfinishedCount > 0));
    this.result.setBusy(this.unfinishedCount > 0);
  }

  /**
   * Makes a change, and shows its result. The page is busy until that is shown and stored.
   * @param {() => unknown} act
   */
  async change(act) {
    this.countUnfinished(1);
    try {
      this.tell("");
      await act();
      const count = ++this.changeCount;
      const isWanted = () => count === this.changeCount;
      storeSettings();
      const panel = await this.display.settle(this.converter);
      if (isWanted()) await this.view.update(panel, isWanted);
      await this.store.written;
    } finally {
      this.countUnfinished(-1);
    }
  }

  update() {
    return this.change(() => undefined);
  }

  /**
   * The page never changes the choice by itself.
   * @param {string} statement
   * @param {string} kind
   */
  async offerKind(statement, kind) {
    const isAccepted = await ask(statement, { open: `Open it under “${this.labelOf(kind)}”` });
    if (isAccepted) this.choose(kind);
    return isAccepted;
  }

  /** @param {NewFile[]} files */
  async takeFiles(files) {
    const fittingOf = (/** @type {string} */ kind) => files.filter(({ name }) => this.accepts(kind, name));
    const other = fittingOf(this.kind).length ? undefined : [...this.views.keys()].find((kind) => fittingOf(kind).length);
    if (other) {
      const statement = `The choice “${this.labelOf(this.kind)}” does not take ${listOfNames(files)}.`;
      if (!(await this.offerKind(statement, other))) return;
    }
    // If its name says nothing, the library finds out what a file is. A folder may hold anything, though.
    const fitting = fittingOf(this.kind);
    const taken = fitting.length ? fitting : files.filter(({ name }) => !folderOf(name));
    const left = files.filter((file) => !taken.includes(file));
    if (taken.length) await this.view.takeFiles(taken);
    const label = this.labelOf(this.kind);
    if (left.length) this.tell(`Left out, since “${label}” takes no such files: ${listOfNames(left)}.`);
  }

  /**
   * @param {string} kind
   * @param {string} name of a file
   */
  accepts(kind, name) {
    const view = this.views.get(kind);
    return Boolean(view && view.accepts(name, kind));
  }

  /** @param {string} text that was pasted outside any field */
  async takeText(text) {
    if (!LOOKS_LIKE_ARRAY.test(text)) return;
    if (this.kind === "decode" || (await this.offerKind("The pasted text looks like an array.", "decode")))
      this.conversion.arrayField.add(text);
  }
}

async function start() {
  const converter = new Converter(byId("worker", HTMLScriptElement).text);
  const [answer, store] = await Promise.all([converter.run({ ask: "describe" }), Store.open()]);
  if (answer && !answer.broken) return new Page(converter, store, answer.text).update();
  return new MessageView("", () => undefined).show(messagesOf(answer ? answer.messages : []));
}

start();
