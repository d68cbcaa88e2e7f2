// The choice "Screen". Each change is a task. After it, the library reads and draws the file, and all parts show it.
/* exported ScreenEditor */
"use strict";

/** A file that is wrong all through is not worth a longer list. */
const MOST_LISTED_MESSAGES = 50;

/** It is a View. */
class ScreenEditor {
  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    this.core = new ScreenCore(page.converter);
    this.document = new ScreenDocument({ id: "", name: "ui.lcd", content: "", files: [], isSample: true });
    this.shelf = new ScreenShelf(page.store);
    /** @type {Outline} */
    this.outline = { panel: "", lines: [], values: [], messages: [], inputs: [] };
    /** @type {{ state: ScreenState, options: string, isHasty: boolean } | undefined} what the outline is of */
    this.loaded = undefined;
    /** @type {Promise<unknown>} settles when the tasks so far are done */
    this.queue = Promise.resolve();
    /** @type {{ step: ScreenStep, done: Promise<unknown> } | undefined} the last task, if it is a step that waits */
    this.waiting = undefined;
    this.unfinishedCount = 0;
    /** The steps that have not yet reached the text. */
    this.unappliedCount = 0;

    this.start = new ScreenStart(this);
    this.opener = new ScreenOpener(this);
    this.glass = new GlassView(this);
    this.values = new ValueControls(this);
    this.preview = new ScreenPreview(this);
    this.list = new LineList(this);
    this.additions = new Additions(this);
    this.inspector = new Inspector(this);
    this.text = new TextView(this);
    this.download = new ScreenDownload(this);
    onClick("screen-undo", () => this.travel("undo"));
    onClick("screen-redo", () => this.travel("redo"));
    document.addEventListener("keydown", (event) => this.takeShortcut(event));
    window.addEventListener("beforeunload", (event) => {
      if (this.unappliedCount) event.preventDefault();
    });
    window.addEventListener("pagehide", () => {
      if (this.isOpen && page.unfinishedCount) this.shelf.keepLastKeys(this.document.state);
    });
  }

  get isOpen() {
    return this.page.kind === "screen" && this.start.hasStarted;
  }

  /** @param {string} name of a file */
  accepts(name) {
    return this.page.kind === "screen" || isScreenFile(name);
  }

  /** @param {NewFile[]} files */
  async takeFiles(files) {
    await this.update(await this.page.display.settle(this.page.converter));
    await this.enqueue(() => this.opener.take(files));
  }

  /** @param {PanelFacts} panel */
  async update(panel) {
    await this.enqueue(async () => {
      await this.start.followDisplay(panel);
      // Another choice may have had the worker stopped, and the loaded file with it.
      this.loaded = undefined;
    });
  }

  /**
   * Any option can be written into the file, even if the form has no field for it.
   * @param {string} name
   * @returns {ControlLink | undefined}
   */
  findControl(name) {
    if (name.includes(" ")) return undefined;
    const field = byId("screen-form", HTMLElement).querySelector(`[name="line-${name}"]`);
    return { label: `--${name}`, element: field instanceof HTMLElement ? field : this.text.field };
  }

  get hasFaults() {
    return this.outline.messages.some(({ isError }) => isError);
  }

  get selectedLine() {
    return this.outline.lines.find(({ line }) => line === this.document.selected);
  }

  /** Where the screen that is shown begins; 0 if the file has no `screen` line. */
  get shownScreenLine() {
    const screens = this.outline.lines.filter(({ word }) => word === "screen");
    const shown = screens.find(({ operands }) => operands[0] === this.values.reading("screen")) || screens[0];
    return shown ? shown.line : 0;
  }

  /** @param {ScreenLine} command */
  messagesAt(command) {
    return this.outline.messages.filter(({ line }) => line === command.line);
  }

  /** @param {ScreenValue["kind"][]} kinds */
  valueNames(...kinds) {
    return this.outline.values.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name);
  }

  /**
   * A built-in picture never takes the place of a file of the user.
   * @param {Input[]} files
   */
  onlyNew(files) {
    return files.filter(({ name }) => !this.document.state.files.some((file) => file.name === name));
  }

  /** @param {boolean} fileNamesPanel */
  commandOptions(fileNamesPanel) {
    const name = fileNamesPanel ? "" : this.start.panel;
    return this.page.display.words({ name, width: 0, height: 0, shows: "" });
  }

  /** Brings the outline up to date. Only a task may call it. */
  async load() {
    const { state } = this.document;
    const options = this.commandOptions(false);
    const isHasty = this.glass.isDragging;
    const { loaded } = this;
    if (loaded && loaded.state === state && loaded.options === String(options) && (isHasty || !loaded.isHasty)) return;
    this.outline = await this.core.load(state, options, isHasty);
    this.loaded = { state, options: String(options), isHasty };
  }

  /**
   * Only a task may call it.
   * @param {ScreenStep} step
   */
  async apply({ changes, group, files, keepsSelection }) {
    const { document } = this;
    await this.load();
    const { state } = document;
    const wanted = changes(this.outline);
    const result = await this.core.change(document.text, wanted);
    if (result.refusal) throw new Error(`The change was not made: ${result.refusal}.`);
    // What the user has typed meanwhile counts for more.
    if (document.state !== state) return;
    document.change(result.text, group, files);
    if (wanted.length && !keepsSelection) document.selected = result.line;
  }

  /**
   * Another file takes the place of this one. This one stays on the shelf if it has been changed.
   * @param {ScreenState} state
   * @param {string} [group]
   */
  begin(state, group) {
    this.shelf.keep(this.document.state);
    this.document.replace(state, group);
    this.document.selected = 0;
    this.values.forget();
    this.text.scroller.scrollTo(0, 0);
    this.preview.isGood = false;
    this.loaded = undefined;
  }

  /** @param {string[]} readingNotes */
  showMessages(readingNotes) {
    const all = [...this.outline.messages, ...readingNotes.map((text) => ({ line: 0, text, isError: false }))];
    all.sort((a, b) => Number(b.isError) - Number(a.isError));
    const items = all.slice(0, MOST_LISTED_MESSAGES).map((message) => {
      const onclick = () => this.goTo(message.line);
      const item = this.page.messages.item(message, message.line ? onclick : undefined);
      const link = make("button", { type: "button", className: "link", onclick }, `Line ${message.line}`);
      if (message.line) item.prepend(link, ": ");
      return item;
    });
    byId("screen-messages", HTMLElement).replaceChildren(...items);
  }

  async refresh() {
    if (!this.isOpen) return;
    this.shelf.keep(this.document.state);
    await this.load();
    const { outline, selectedLine } = this;
    // While a fault hides the values, they keep their controls and their readings.
    if (outline.values.length) this.values.show(outline.values);
    const screen = selectedLine && (selectedLine.isItem || selectedLine.word === "screen") ? selectedLine.screenLine : 0;
    const screenLine = outline.lines.find(({ line }) => line === screen);
    if (screenLine) this.values.showScreen(screenLine.operands[0]);
    const readingNotes = await this.preview.draw();
    this.glass.showBoxes();
    for (const part of [this.list, this.inspector, this.text, this.start, this.opener, this.download]) part.show();
    this.showMessages(readingNotes);
    this.page.messages.show([]);
    byId("screen-undo", HTMLElement).setAttribute("aria-disabled", String(this.document.past.length === 0));
    byId("screen-redo", HTMLElement).setAttribute("aria-disabled", String(this.document.future.length === 0));
  }

  /** @param {unknown} error */
  report(error) {
    this.loaded = undefined;
    this.page.tell(error instanceof Error ? error.message : String(error));
  }

  /**
   * Runs a task after those before it, and then shows the file. The page is busy until that is stored.
   * @param {() => unknown} task
   */
  enqueue(task) {
    const run = async () => {
      if (this.isOpen) await this.load();
      await task();
    };
    const report = (/** @type {unknown} */ error) => this.report(error);
    const done = this.queue.then(run).catch(report).then(() => this.refresh()).catch(report);
    this.queue = done;
    this.waiting = undefined;
    this.unfinishedCount++;
    this.page.countUnfinished(1);
    done.then(async () => {
      this.unfinishedCount--;
      await this.page.store.written;
      this.page.countUnfinished(-1);
    });
    return done;
  }

  /** @param {ScreenStep} step */
  perform(step) {
    if (this.waiting && step.replacesEarlier && this.waiting.step.group === step.group) {
      this.waiting.step = step;
      return this.waiting.done;
    }
    this.page.tell("");
    const entry = { step, done: this.queue };
    entry.done = this.enqueue(() => {
      if (this.waiting === entry) this.waiting = undefined;
      return this.apply(entry.step);
    });
    this.waiting = entry;
    this.unappliedCount++;
    entry.done.then(() => this.unappliedCount--);
    return entry.done;
  }

  /** A task that has not begun will draw anyway. */
  redraw() {
    if (this.unfinishedCount < 2) this.enqueue(() => undefined);
  }

  /** The next frame of what moves. A task draws it anyway. */
  animate() {
    if (this.unfinishedCount || !this.isOpen) return;
    this.queue = this.queue.then(() => this.preview.draw()).catch((error) => this.report(error));
  }

  /**
   * Changes the line that is selected when its turn comes.
   * @param {(line: ScreenLine) => ScreenChange[]} changesOf
   * @param {Partial<ScreenStep>} [rest]
   */
  changeLine(changesOf, rest) {
    return this.perform({ ...rest, changes: () => (this.selectedLine ? changesOf(this.selectedLine) : []) });
  }

  /** @param {string} action "up", "down" or "remove" */
  changeSelected(action) {
    return this.changeLine(({ line }) => [[action, line]]);
  }

  /**
   * @param {string} text
   * @param {string} group
   */
  type(text, group) {
    this.document.change(text, group);
    this.shelf.keep(this.document.state);
    this.page.tell("");
    this.redraw();
  }

  /** @param {number} line 0 for none */
  select(line) {
    return this.enqueue(() => (this.document.selected = line));
  }

  /** @param {number} line */
  goTo(line) {
    this.text.goTo(line);
    return this.select(line);
  }

  /** @param {"undo" | "redo"} direction */
  travel(direction) {
    this.enqueue(() => this.document.travel(direction));
  }

  /**
   * The fields of the file share one history, in place of those that the browser keeps for each.
   * @param {KeyboardEvent} event
   */
  takeShortcut(event) {
    const key = event.key.toLowerCase();
    const { target } = event;
    if (!this.isOpen || !(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    if (takesTyping(target) && !(target instanceof Element && target.matches("#screen-text, #screen-form *"))) return;
    event.preventDefault();
    this.travel(key === "y" || event.shiftKey ? "redo" : "undo");
  }
}
