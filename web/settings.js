// What is remembered apart from files: the user's display, the open choice, and the typed text.
/* exported settings, storeSettings, defaultSettings */
"use strict";

const SETTINGS_KEY = "lcdkit settings 1";

/** @returns {Settings} */
function defaultSettings() {
  return {
    kind: "image",
    panel: "wg12232a",
    otherPanel: "ssd1306:72x40",
    text: "Hello, мир! 21°C",
    libraries: { dots: "", characters: "" },
    ofPanels: {},
  };
}

/**
 * Copies the stored strings into `target`. Whatever has another type than its default is dropped.
 * @param {Record<string, any>} target
 * @param {unknown} stored
 */
function restore(target, stored) {
  for (const [key, value] of Object.entries(stored instanceof Object ? stored : {})) {
    if (Object.keys(target).includes(key) && target[key] instanceof Object) restore(target[key], value);
    else if (typeof value === "string") target[key] = value;
  }
}

function loadSettings() {
  const loaded = defaultSettings();
  try {
    restore(loaded, JSON.parse(localStorage.getItem(SETTINGS_KEY) || "{}"));
  } catch (error) {
    // A private window may have no storage. The page works without it.
  }
  return loaded;
}

const settings = loadSettings();

function storeSettings() {
  try {
    localStorage.setItem(SETTINGS_KEY, JSON.stringify(settings));
  } catch (error) {
    // The same holds for a storage that is full.
  }
}
