// Shows a conversion: its source, the header, the firmware and the command.
/* exported ResultView */
"use strict";

const MOST_SHOWN_OF_HEADER = 100000;

class ResultView {
  constructor() {
    this.header = { name: "", bytes: new Uint8Array() };
    this.source = byId("source", HTMLImageElement);
    this.source.onload = () => {
      const { naturalWidth, naturalHeight } = this.source;
      this.source.classList.toggle("small", naturalWidth <= 256 && !isDrawing(this.source.title));
      byId("source-caption", HTMLElement).textContent = `${this.source.dataset.role}, ${naturalWidth}×${naturalHeight}`;
    };
    this.source.onerror = () => {
      showPicture(this.source);
      byId("source-caption", HTMLElement).textContent = "Source: the browser cannot show it";
    };
    onClick("download", () => save(this.header.name, new Blob([this.header.bytes])));
    onClick("copy", (button) => copyText(button, new TextDecoder().decode(this.header.bytes)));
    for (const id of ["firmware", "command"])
      onClick(`copy-${id}`, (button) => copyText(button, byId(id, HTMLElement).textContent || ""));
  }

  /** @param {boolean} isBusy */
  setBusy(isBusy) {
    // So that nobody takes away the header of the settings before.
    for (const id of ["download", "copy"]) byId(id, HTMLButtonElement).disabled = isBusy || !this.header.bytes.length;
  }

  /** @param {KeptFile} [picture] */
  showSource(picture) {
    const id = picture ? String(picture.id) : "";
    setShown("source-view", picture);
    if (!picture || id === this.source.dataset.id) return;
    this.source.dataset.id = id;
    this.source.dataset.role = picture.facts.origin === "sample" ? "Sample" : "Source";
    this.source.title = picture.name;
    // A browser recognises every other format by its content.
    showPicture(this.source, new Blob([picture.content], { type: isDrawing(picture.name) ? "image/svg+xml" : "" }));
  }

  /**
   * @param {Answer} answer
   * @param {string} name of the header
   */
  showOutput({ text, header, flashBytes, drawCall }, name) {
    const isPython = name.endsWith(".py");
    this.header = { name, bytes: header || new Uint8Array() };
    const start = new TextDecoder().decode(this.header.bytes.subarray(0, MOST_SHOWN_OF_HEADER));
    const rest = this.header.bytes.length > MOST_SHOWN_OF_HEADER ? "\n… Download the file to see the rest." : "";
    byId("header", HTMLElement).textContent = start + rest;
    byId("firmware", HTMLElement).textContent = drawCall || "";
    byId("command", HTMLElement).textContent = text;
    byId("download", HTMLElement).textContent = `Download ${name}`;
    byId("header-title", HTMLElement).textContent = isPython ? "The module" : "The header";
    const size = `${(flashBytes || 0).toLocaleString("en")} bytes of flash on an AVR`;
    byId("size", HTMLElement).textContent = header && !isPython ? size : "";
    setShown("command-view", text);
    setShown("code", header);
  }
}
