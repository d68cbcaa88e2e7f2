// The download: a folder for the Arduino IDE, and the commands that make its headers and its sketch.
/* exported ScreenDownload */
"use strict";

/** The commands are run when nothing has changed for so long, so that they do not slow a drag. */
const DOWNLOAD_DELAY_MS = 300;
const MICROPYTHON_NOTE = "A screen is compiled only to C, so the download is not for MicroPython.";

/**
 * @typedef {object} ScreenProducts
 * @property {NewFile[]} files empty after a failure
 * @property {string[]} commands
 * @property {Message[]} messages
 * @property {number} flashBytes
 */

class ScreenDownload {
  /** @param {ScreenEditor} editor */
  constructor(editor) {
    this.editor = editor;
    this.view = byId("screen-export", HTMLElement);
    this.button = byId("screen-download", HTMLButtonElement);
    this.commands = byId("screen-commands", HTMLElement);
    this.timer = 0;
    /** @type {Outline | undefined} for which the commands are shown, or soon will be */
    this.outline = undefined;
    this.button.onclick = () => editor.enqueue(() => this.download());
    onClick("screen-copy-commands", (button) => copyText(button, this.commands.textContent || ""));
  }

  /**
   * @param {ScreenProducts} products gets the file and its command, or the reason why there is none
   * @param {string[]} words that end with the name of the file
   * @param {"c" | "ino"} format
   */
  async convert(products, words, format) {
    const { core, document } = this.editor;
    const answer = await core.ask({ ask: "screen convert", words, inputs: screenInputs(document.state), format });
    // The notes about the lines are shown already.
    const isNews = (/** @type {Message} */ { text, isError }) => isError || !text.startsWith(`${document.state.name}:`);
    products.messages.push(...messagesOf(answer.messages).filter(isNews));
    if (!answer.header) return undefined;
    products.files.push({ name: words[words.length - 1], content: new Blob([answer.header]) });
    products.commands.push(answer.text);
    return { text: new TextDecoder().decode(answer.header), flashBytes: answer.flashBytes || 0 };
  }

  /** @returns {Promise<ScreenProducts>} */
  async make() {
    const { editor } = this;
    const { name } = editor.document.state;
    const words = ["screen", name, ...editor.commandOptions(Boolean(editor.outline.panel)), "-o"];
    /** @type {ScreenProducts} */
    const products = { files: [], commands: [], messages: [], flashBytes: 0 };
    if (editor.page.display.format === "py") products.messages.push({ text: MICROPYTHON_NOTE, isError: false });
    const header = await this.convert(products, [...words, `${stemOf(name)}.h`], "c");
    if (!header) return products;
    products.flashBytes = header.flashBytes;
    const sketch = await this.convert(products, [...words, `${stemOf(name)}.ino`], "ino");
    // The comment of a sketch names the command for its driver, if it needs one.
    const driver = sketch && /^ \* +lcdconv (firmware .*)$/m.exec(sketch.text);
    if (driver) await this.convert(products, await editor.core.words(driver[1]), "c");
    return products;
  }

  /** @param {ScreenProducts} products */
  showProducts({ files, commands, messages, flashBytes }) {
    const { editor } = this;
    const hasSketch = files.some(({ name }) => name.endsWith(".ino"));
    const size = `The pictures, fonts and strings take ${flashBytes.toLocaleString("en")} bytes of flash on an AVR.`;
    const content = hasSketch ? "Unpack it, and open the sketch in the Arduino IDE." : "It has no sketch.";
    const texts = messages.map(({ text }) => text);
    const different = messages.filter(({ text }, index) => texts.indexOf(text) === index);
    this.commands.textContent = commands.join("\n");
    this.button.disabled = files.length === 0;
    byId("screen-size", HTMLElement).textContent = files.length ? `${content} ${size}` : "";
    const items = different.map((message) => editor.page.messages.item(message));
    byId("screen-export-messages", HTMLElement).replaceChildren(...items);
    setShown("screen-command-view", files.length);
    this.view.setAttribute("aria-busy", "false");
  }

  show() {
    const { editor } = this;
    if (this.outline === editor.outline) return;
    this.outline = editor.outline;
    clearTimeout(this.timer);
    this.button.title = `${stemOf(editor.document.state.name)}.zip`;
    if (editor.hasFaults) return this.showProducts({ files: [], commands: [], messages: [], flashBytes: 0 });
    this.button.disabled = false;
    this.view.setAttribute("aria-busy", "true");
    const refresh = async () => {
      // The other choices of the page ask about the last conversion, which must stay theirs.
      if (!editor.isOpen) this.outline = undefined;
      else if (!editor.hasFaults) this.showProducts(await this.make());
    };
    this.timer = setTimeout(() => editor.enqueue(refresh), DOWNLOAD_DELAY_MS);
  }

  async download() {
    const { editor } = this;
    if (editor.hasFaults) return;
    const { state } = editor.document;
    const products = await this.make();
    this.showProducts(products);
    if (products.files.length === 0) return;
    const read = editor.outline.inputs.map((path) => resolvePath("", path));
    const used = screenInputs(state).filter(({ name }) => read.includes(name));
    const clash = used.find(({ name }) => products.files.some((file) => file.name.toLowerCase() === name.toLowerCase()));
    if (clash) throw new Error(`The download has a file ${clash.name} of its own. Give your file another name.`);
    const folder = stemOf(state.name);
    const files = [...used, ...products.files].map(({ name, content }) => ({ name: `${folder}/${name}`, content }));
    save(`${folder}.zip`, await zipOf(files));
  }
}
