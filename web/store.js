// Keeps values and files over a reload, in IndexedDB. Where that is refused, they last until the page is closed.
/* exported Store */
"use strict";

const DATABASE_NAME = "lcdkit";
const TABLE_NAME = "records";

/**
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
function resultOfRequest(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** All records are read once, at the start, so that reading one never waits. */
class Store {
  constructor() {
    /** @type {Map<string, any>} */
    this.records = new Map();
    /** @type {IDBDatabase | undefined} */
    this.database = undefined;
    /** @type {Promise<unknown>} settles when all changes so far are written, or have failed */
    this.written = Promise.resolve();
    /** False once the browser has refused a record. */
    this.keepsAll = true;
  }

  static async open() {
    const store = new Store();
    try {
      const opening = indexedDB.open(DATABASE_NAME, 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE_NAME);
      const database = await resultOfRequest(opening);
      const table = database.transaction(TABLE_NAME).objectStore(TABLE_NAME);
      const [keys, values] = await Promise.all([resultOfRequest(table.getAllKeys()), resultOfRequest(table.getAll())]);
      keys.forEach((key, index) => store.records.set(String(key), values[index]));
      store.database = database;
    } catch (error) {
      store.reportRefusal();
    }
    return store;
  }

  /** @param {string} key */
  get(key) {
    return this.records.get(key);
  }

  /** @param {string} prefix */
  keysWith(prefix) {
    return [...this.records.keys()].filter((key) => key.startsWith(prefix));
  }

  /**
   * @param {string} key
   * @param {unknown} value plain data, which may hold blobs and typed arrays
   */
  set(key, value) {
    this.records.set(key, value);
    this.write((table) => table.put(value, key));
  }

  /** @param {string} key */
  remove(key) {
    this.records.delete(key);
    this.write((table) => table.delete(key));
  }

  /** @param {(table: IDBObjectStore) => void} change */
  write(change) {
    const { database } = this;
    if (!database) return;
    const done = new Promise((resolve, reject) => {
      const transaction = database.transaction(TABLE_NAME, "readwrite");
      transaction.oncomplete = resolve;
      transaction.onabort = reject;
      change(transaction.objectStore(TABLE_NAME));
    });
    // Transactions end in the order in which they began.
    this.written = done.catch(() => this.reportRefusal());
  }

  reportRefusal() {
    this.keepsAll = false;
    setShown("not-kept", true);
  }
}
