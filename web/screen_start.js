// Which screen file is open, and for which panel: the one that was kept, a sample, or a new one.
/* exported ScreenStart */
"use strict";

class ScreenStart {
  /** @param {ScreenEditor} editor */
  constructor(editor) {
    this.editor = editor;
    /** The user's display; empty if it has not been named rightly. */
    this.panel = "";
    this.hasStarted = false;
    onClick("screen-sample", () => editor.enqueue(() => this.beginWith(sampleScreen)));
    onClick("screen-new", () => editor.enqueue(() => this.beginWith(emptyScreen)));
    onClick("screen-panel-to-file", () => editor.enqueue(() => this.writePanel()));
    onClick("screen-panel-to-display", () => editor.page.change(() => this.takePanelOfFile()));
  }

  get newPanel() {
    return this.panel || defaultSettings().panel;
  }

  /** @param {(core: ScreenCore, panel: string) => Promise<ScreenState>} makeState */
  async beginWith(makeState) {
    this.editor.begin(await makeState(this.editor.core, this.newPanel));
  }

  /**
   * A sample is made again for another display, and the user's file gets its name.
   * @param {PanelFacts} facts
   */
  async followDisplay({ name, width }) {
    const { editor } = this;
    const before = this.panel;
    this.panel = Number.isFinite(width) ? name : "";
    if (!this.hasStarted) {
      editor.inspector.options = await editor.core.options();
      editor.document.state = editor.shelf.states.get(editor.shelf.openId) || (await sampleScreen(editor.core, this.newPanel));
      this.hasStarted = true;
    } else if (this.panel && this.panel !== before) {
      await this.writePanel();
    }
  }

  async writePanel() {
    const { editor, panel } = this;
    if (editor.document.state.isSample) {
      editor.document.state = await sampleScreen(editor.core, panel);
      editor.document.selected = 0;
      editor.preview.isGood = false;
      return;
    }
    await editor.load();
    // A file that names no panel is drawn for the display anyway.
    if (!editor.outline.panel || editor.outline.panel === panel) return;
    await editor.apply({ changes: () => [["panel", 0, panel]], group: "panel", keepsSelection: true });
    editor.page.tell(`The screen file now names the panel ${panel}. Undo takes that back.`);
  }

  takePanelOfFile() {
    const { display } = this.editor.page;
    const { panel } = this.editor.outline;
    const isListed = [...display.panelList.options].some(({ value }) => value === panel);
    Object.assign(settings, isListed ? { panel } : { panel: OTHER_PANEL, otherPanel: panel });
    display.showSettings();
  }

  show() {
    const { outline, document } = this.editor;
    const differs = outline.panel && this.panel && outline.panel !== this.panel;
    const panels = `This file is for ${outline.panel}, and your display is ${this.panel}.`;
    byId("screen-panels", HTMLElement).textContent = panels;
    byId("screen-name", HTMLElement).textContent = document.state.name;
    setShown("screen-other-panel", differs);
    setShown("screen-is-sample", document.state.isSample);
  }
}
