// The first two questions: which panel, and which library.
/* exported DisplayChoice */
"use strict";

const OTHER_PANEL = "other";
const MICROPYTHON = "micropython";

class DisplayChoice {
  /** @param {string} description from page_describe() */
  constructor(description) {
    this.panelList = byId("panel", HTMLSelectElement);
    this.otherPanel = byId("other-panel", HTMLInputElement);
    this.libraryList = byId("library", HTMLSelectElement);
    this.libraries = recordsOf(description, "library");
    /** What the chosen panel shows: "dots" or "characters". */
    this.shows = "";

    const panels = recordsOf(description, "panel");
    /** @param {string} sort */
    const items = (sort) => panels.filter((fields) => fields[1] === sort).map(([name, , controller, width, height, unit]) =>
      new Option(`${sort === "module" ? name.toUpperCase() : controller}, ${width}×${height} ${unit}`, name));
    this.panelList.append(
      make("optgroup", { label: "By module" }, ...items("module")),
      make("optgroup", { label: "By controller" }, ...items("chip").sort((a, b) => a.text.localeCompare(b.text))),
      new Option("Another panel…", OTHER_PANEL),
      new Option("No particular panel", ""));
    this.panelList.onchange = () => {
      settings.panel = this.panelList.value;
      this.showSettings();
    };
    this.otherPanel.oninput = () => (settings.otherPanel = this.otherPanel.value);
    this.libraryList.onchange = () => (settings.libraries[this.shows] = this.libraryList.value);
    this.showSettings();
  }

  showSettings() {
    this.panelList.value = settings.panel;
    this.otherPanel.value = settings.otherPanel;
    this.libraryList.value = settings.libraries[this.shows];
    setShown("other-field", settings.panel === OTHER_PANEL);
  }

  /**
   * Asks the library about the chosen panel, and offers the libraries that can drive it.
   * @param {Converter} converter
   * @returns {Promise<PanelFacts>}
   */
  async settle(converter) {
    const name = this.panelList.value === OTHER_PANEL ? this.otherPanel.value : this.panelList.value;
    const answer = await converter.run({ ask: "panel", name });
    // A name that is still being typed keeps the libraries of the name before it.
    const [width, height, shows] = recordsOf(answer ? answer.text : "", "panel")[0] || ["Infinity", "Infinity", (name && this.shows) || "dots"];
    if (shows !== this.shows) {
      this.shows = shows;
      this.libraryList.replaceChildren(
        new Option("lcdkit, or my own driver", ""),
        ...this.libraries.filter((fields) => fields[2] === shows).map(([word, title]) => new Option(title, word)),
        new Option("MicroPython", MICROPYTHON));
      this.showSettings();
    }
    return { name, width: Number(width), height: Number(height), shows };
  }

  /** @returns {"c" | "py"} */
  get format() {
    return this.libraryList.value === MICROPYTHON ? "py" : "c";
  }

  /** @param {PanelFacts} panel */
  words(panel) {
    const library = this.format === "c" && this.libraryList.value;
    return [...(panel.name ? ["-p", panel.name] : []), ...(library ? ["--for", library] : [])];
  }
}
