// The user's screen files, which are kept over a reload: the open one, and each other one that has been changed.
/* exported ScreenShelf, newScreenId */
"use strict";

/** The id of a file follows each. The page warns before it is closed if it could not keep a "file of" record. */
const SCREEN_TEXT_KEY = "file of the screen editor";
const SCREEN_FILES_KEY = "files beside the screen file";
const OPEN_SCREEN_KEY = "open screen file";
/** In localStorage, which can still be written while the page is being closed. */
const LAST_KEYS_KEY = "lcdkit unwritten screen file";

/** A later id sorts after an earlier one. */
function newScreenId() {
  return ` ${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))[0]}`;
}

class ScreenShelf {
  /** @param {Store} store */
  constructor(store) {
    this.store = store;
    /** @type {Map<string, ScreenState>} by id */
    this.states = new Map();
    /** @type {string} */
    this.openId = store.get(OPEN_SCREEN_KEY) || "";
    for (const key of store.keysWith(SCREEN_TEXT_KEY)) {
      const id = key.slice(SCREEN_TEXT_KEY.length);
      /** @type {NewFile[]} */
      const stored = store.get(SCREEN_FILES_KEY + id) || [];
      const files = stored.map(({ name, content }) => inputOf(name, content));
      this.states.set(id, { ...store.get(key), id, files, isSample: false });
    }
    this.takeLastKeys();
  }

  /**
   * It is for the moment when the page is closed, since the store may not finish its writing then.
   * @param {ScreenState} state
   */
  keepLastKeys(state) {
    try {
      if (!state.isSample) localStorage.setItem(LAST_KEYS_KEY, JSON.stringify({ ...state, files: [] }));
    } catch (error) {
      // A private window may have no storage.
    }
  }

  takeLastKeys() {
    try {
      const last = JSON.parse(localStorage.getItem(LAST_KEYS_KEY) || "null");
      localStorage.removeItem(LAST_KEYS_KEY);
      if (last) this.keep({ ...last, files: (this.states.get(last.id) || last).files });
    } catch (error) {
      // The same holds here.
    }
  }

  /** @param {string} id */
  remove(id) {
    if (!this.states.delete(id)) return;
    for (const key of [SCREEN_TEXT_KEY, SCREEN_FILES_KEY]) this.store.remove(key + id);
  }

  /**
   * A sample is not kept, since it follows the panel.
   * @param {ScreenState} state of the open file
   */
  keep(state) {
    const { id, files, ...text } = state;
    if (id !== this.openId) {
      const left = this.states.get(this.openId);
      if (left && left.isUnchanged) this.remove(left.id);
      this.store.set(OPEN_SCREEN_KEY, (this.openId = id));
    }
    const before = this.states.get(id);
    if (state.isSample) this.remove(id);
    if (state.isSample || state === before) return;
    this.states.set(id, state);
    if (!before || before.files !== files) this.store.set(SCREEN_FILES_KEY + id, files);
    this.store.set(SCREEN_TEXT_KEY + id, text);
  }

  /**
   * The pictures, fonts and strings of the screen files that were opened together with this one, each name once.
   * @param {ScreenState} state
   */
  filesBeside({ id, source }) {
    const others = [...this.states.values()].filter((other) => other.id !== id);
    const siblings = others.filter((other) => source && other.source && other.source.batch === source.batch);
    return [...new Map(siblings.flatMap(({ files }) => files).map((file) => [file.name, file])).values()];
  }
}
