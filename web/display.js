// The user's display: the panel, its character ROM, and the library that draws on it. All of this is remembered.
/* exported DisplayChoice */
"use strict";

const OTHER_PANEL = "other";
const MICROPYTHON = "micropython";

class DisplayChoice {
  /**
   * @param {string} description from page_describe()
   * @param {() => void} onChange
   */
  constructor(description, onChange) {
    this.panelList = byId("panel", HTMLSelectElement);
    this.otherPanel = byId("other-panel", HTMLInputElement);
    this.romList = byId("rom", HTMLSelectElement);
    this.libraryList = byId("library", HTMLSelectElement);
    this.libraries = recordsOf(description, "library");
    /** What the chosen panel shows: "dots" or "characters". */
    this.shows = "";
    /** The panel whose ROMs are in the list. */
    this.romsPanel = "";
    this.listPanels(recordsOf(description, "panel"));

    /** @param {() => void} remember */
    const changing = (remember) => () => {
      remember();
      this.showSettings();
      onChange();
    };
    this.panelList.onchange = changing(() => (settings.panel = this.panelList.value));
    this.otherPanel.oninput = changing(() => (settings.otherPanel = this.otherPanel.value));
    this.romList.onchange = changing(() => this.setting("rom").set(this.romList.value));
    this.libraryList.onchange = changing(() => (settings.libraries[this.shows] = this.libraryList.value));
    this.showSettings();
  }

  /** @param {string[][]} panels */
  listPanels(panels) {
    const modules = [];
    const chips = [];
    for (const [name, sort, controller, width, height, unit] of panels) {
      if (sort === "module") modules.push(new Option(`${name.toUpperCase()}, ${width}×${height} ${unit}`, name));
      else chips.push(new Option(`${controller}, ${width}×${height} ${unit}`, name));
    }
    this.panelList.append(
      make("optgroup", { label: "By module" }, ...modules),
      make("optgroup", { label: "By controller" }, ...chips.sort((a, b) => a.text.localeCompare(b.text))),
      new Option("Another panel…", OTHER_PANEL),
      new Option("No particular panel", ""));
  }

  showSettings() {
    this.panelList.value = settings.panel;
    if (this.otherPanel.value !== settings.otherPanel) this.otherPanel.value = settings.otherPanel;
    this.libraryList.value = settings.libraries[this.shows];
    setShown("other-field", settings.panel === OTHER_PANEL);
  }

  /** As it was chosen or typed, without the ROM. */
  get panelName() {
    return this.panelList.value === OTHER_PANEL ? this.otherPanel.value : this.panelList.value;
  }

  /**
   * A setting that belongs to the chosen panel, and that another panel does not get.
   * @param {string} name
   * @returns {Setting}
   */
  setting(name) {
    const key = `${this.panelName} ${name}`;
    return { get: () => settings.ofPanels[key] || "", set: (value) => (settings.ofPanels[key] = value) };
  }

  /**
   * Until the user chooses one, the library assumes the usual ROM of the panel.
   * @param {string[][]} roms the name of each, what it shows for the telling codes, and "usual" for that one
   */
  listRoms(roms) {
    const hasChoice = roms.length > 0 && !this.panelName.includes("rom=");
    setShown("rom-field", hasChoice);
    if (this.romsPanel === this.panelName) return;
    this.romsPanel = this.panelName;
    const usual = roms.find(([, , role]) => role === "usual");
    const items = roms.map(([name, signs]) => new Option(`${name}, which shows ${signs}`, name));
    const unknown = new Option(usual ? `Not sure: assume ${usual[0]}` : "", "");
    this.romList.replaceChildren(unknown, ...(hasChoice ? items : []));
    this.romList.value = this.setting("rom").get();
  }

  /**
   * Asks the library about the chosen panel, and offers its ROMs and the libraries that can drive it.
   * @param {Converter} converter
   * @returns {Promise<PanelFacts>}
   */
  async settle(converter) {
    const name = this.panelName;
    const answer = await converter.run({ ask: "panel", name });
    const description = answer ? answer.text : "";
    // A name that is still being typed keeps the libraries of the name before it.
    const unknown = ["Infinity", "Infinity", (name && this.shows) || "dots"];
    const [width, height, shows] = recordsOf(description, "panel")[0] || unknown;
    if (shows !== this.shows) {
      this.shows = shows;
      this.libraryList.replaceChildren(
        new Option("lcdkit, or my own driver", ""),
        ...this.libraries.filter((fields) => fields[2] === shows).map(([word, title]) => new Option(title, word)),
        new Option("MicroPython", MICROPYTHON));
      this.showSettings();
    }
    if (name === this.panelName) this.listRoms(recordsOf(description, "rom"));
    const rom = this.romList.value;
    return { name: rom ? `${name},rom=${rom}` : name, width: Number(width), height: Number(height), shows };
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

  /**
   * @param {string} name of an option or a command
   * @returns {ControlLink | undefined}
   */
  findControl(name) {
    if (name === "panel") return { label: "Panel", element: this.panelList };
    if (name === "lcdconv panels") return { label: "the menu “Panel”", element: this.panelList };
    if (name === "for") return { label: "Library", element: this.libraryList };
    if (name === "rom" && this.romList.length > 1) return { label: "Character ROM", element: this.romList };
    return undefined;
  }
}
