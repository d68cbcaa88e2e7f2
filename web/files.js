// Files that are kept over a reload, each with its own settings, and lists of such files.
/* exported byName, KeptFile, FileSet, inputOf, baseOf, folderOf, stemOf, sampleContent */
"use strict";

let nextInputId = 0;

/**
 * @param {string} name a relative path
 * @param {Blob} content
 * @returns {Input}
 */
function inputOf(name, content) {
  return { id: nextInputId++, name, content };
}

/**
 * The order of frames: bat20 comes before bat100.
 * @param {{ name: string }} a
 * @param {{ name: string }} b
 */
function byName(a, b) {
  return a.name.localeCompare(b.name, "en", { numeric: true });
}

/** @param {string} path */
function baseOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** @param {string} path */
function folderOf(path) {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

/** @param {string} path */
function stemOf(path) {
  return baseOf(path).replace(/\.[^.]*$/, "");
}

/** @param {string} name of a file that assemble.py has put into the page */
function sampleContent(name) {
  const bytes = atob(byId(name, HTMLScriptElement).text);
  return new Blob([Uint8Array.from(bytes, (character) => character.charCodeAt(0))]);
}

/** It is an Input. Its content has a record of its own, so that a changed setting does not write a photo again. */
class KeptFile {
  /**
   * @param {Store} store
   * @param {string} key
   * @param {FileFacts} facts
   * @param {Blob} content
   */
  constructor(store, key, facts, content) {
    this.store = store;
    this.key = key;
    /** Call save() after a change. */
    this.facts = facts;
    this.content = content;
    this.id = nextInputId++;
  }

  /**
   * Of a sample, only the settings are kept.
   * @param {Store} store
   * @param {string} name
   * @param {Blob} content
   */
  static sample(store, name, content) {
    const key = `sample ${name}`;
    const facts = store.get(key) || { name, origin: "sample", order: 0, isInUse: true, options: {} };
    return new KeptFile(store, key, facts, content);
  }

  get name() {
    return this.facts.name;
  }

  save() {
    this.store.set(this.key, this.facts);
  }

  /** @param {string} name */
  rename(name) {
    this.facts.name = name;
    this.id = nextInputId++;
    this.save();
  }

  /** @param {Blob} content */
  setContent(content) {
    this.content = content;
    this.id = nextInputId++;
    this.store.set(`content of ${this.key}`, content);
  }

  /** @param {Kind} kind */
  options(kind) {
    return this.facts.options[kind] || {};
  }

  /**
   * @param {Kind} kind
   * @param {OptionValues} values
   */
  setOptions(kind, values) {
    this.facts.options[kind] = values;
    this.save();
  }
}

/** No two files of a set have the same path. */
class FileSet {
  /**
   * @param {Store} store
   * @param {string} name under which the set is kept
   */
  constructor(store, name) {
    this.store = store;
    this.prefix = `file of ${name} `;
    /** @type {KeptFile[]} */
    this.files = [];
    const keys = store.keysWith(this.prefix).filter((key) => store.get(`content of ${key}`));
    for (const key of keys.sort((a, b) => store.get(a).order - store.get(b).order)) {
      const facts = store.get(key);
      // Two tabs may each have added a file of this name.
      facts.name = this.freeName(facts.name);
      this.files.push(new KeptFile(store, key, facts, store.get(`content of ${key}`)));
    }
  }

  get inUse() {
    return this.files.filter(({ facts }) => facts.isInUse);
  }

  /**
   * Letter case does not count, since the command must be true on any file system.
   * @param {string} name
   */
  find(name) {
    return this.files.find((file) => file.name.toLowerCase() === name.toLowerCase());
  }

  /**
   * The name, or else the name with a number, as in pasted-2.h.
   * @param {string} name
   */
  freeName(name) {
    let free = name;
    for (let number = 2; this.find(free); number++) free = name.replace(/(\.[^./]*)?$/, `-${number}$1`);
    return free;
  }

  /**
   * The new file is in use, and has no settings.
   * @param {NewFile} file
   * @param {FileFacts["origin"]} origin
   */
  add({ name, content, folderSize }, origin) {
    const last = this.files[this.files.length - 1];
    const order = last ? last.facts.order + 1 : 0;
    const key = this.prefix + crypto.getRandomValues(new Uint32Array(2)).join("-");
    const facts = { name: this.freeName(name), origin, order, isInUse: true, options: {}, folderSize };
    const file = new KeptFile(this.store, key, facts, content);
    file.setContent(content);
    file.save();
    this.files.push(file);
    return file;
  }

  /** @param {KeptFile} file */
  remove(file) {
    this.files = this.files.filter((other) => other !== file);
    this.store.remove(file.key);
    this.store.remove(`content of ${file.key}`);
  }

  /** @param {KeptFile[]} wanted the only ones to be in use */
  use(wanted) {
    for (const file of this.files) {
      if (file.facts.isInUse === wanted.includes(file)) continue;
      file.facts.isInUse = !file.facts.isInUse;
      file.save();
    }
  }
}
