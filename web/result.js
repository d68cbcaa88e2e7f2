// Shows a conversion: its source, the glass, the messages, the header and the firmware.
/* exported ResultView, messagesOf, messageItem */
"use strict";

const MOST_SHOWN_OF_HEADER = 100000;

/** @typedef {{ text: string, isError: boolean }} Message */

/**
 * @param {string[]} lines of standard error
 * @returns {Message[]} each text once
 */
function messagesOf(lines) {
  /** @type {Map<string, Message>} */
  const byText = new Map();
  for (const line of lines) {
    const text = line.replace(/^lcdconv: (note: )?/, "");
    const fault = text.replace(/ \(the first of \d+ faults;.*\)$/, "");
    if (!byText.has(fault)) byText.set(fault, { text, isError: !line.startsWith("lcdconv: note: ") });
  }
  return [...byText.values()];
}

/** @param {Message} message */
function messageItem({ text, isError }) {
  return make("li", { className: isError ? "error" : "note" }, text);
}

/**
 * Source text that can be pasted as it is. The lines for Python import their module themselves.
 * @param {string} name of the header or the module
 * @param {string} [drawCall]
 */
function firmwareText(name, drawCall) {
  const seeComment = "The comment at the top of the file explains how to use it.";
  if (name.endsWith(".py")) return drawCall ? `${drawCall}\n` : `import ${name.replace(/\.py$/, "")}\n\n# ${seeComment}\n`;
  const body = drawCall ? `void drawScreen(void)\n{\n${drawCall.replace(/^/gm, "    ")}\n}` : `// ${seeComment}`;
  const library = /lcdconv firmware .* -o (\S+)/.exec(body);
  const headers = [...(body.includes("<stdio.h>") ? ["<stdio.h>"] : []), ...(library ? [`"${library[1]}"`] : []), `"${name}"`];
  return `${headers.map((header) => `#include ${header}\n`).join("")}\n${body}\n`;
}

class ResultView {
  constructor() {
    this.header = { name: "", bytes: new Uint8Array() };
    this.source = byId("source", HTMLImageElement);
    this.source.onload = () => {
      const { naturalWidth, naturalHeight } = this.source;
      this.source.classList.toggle("small", naturalWidth <= 256 && !isDrawing(this.source.title));
      byId("source-caption", HTMLElement).textContent = `Source, ${naturalWidth}×${naturalHeight}`;
    };
    this.source.onerror = () => {
      showPicture(this.source);
      byId("source-caption", HTMLElement).textContent = "Source: the browser cannot show it";
    };
    const glass = byId("glass", HTMLImageElement);
    glass.onload = () => glass.classList.toggle("long", glass.naturalHeight > 2 * glass.naturalWidth);
    onClick("download", () => save(this.header.name, new Blob([this.header.bytes])));
    onClick("copy", (button) => copyText(button, new TextDecoder().decode(this.header.bytes)));
    for (const id of ["firmware", "command"]) onClick(`copy-${id}`, (button) => copyText(button, byId(id, HTMLElement).textContent || ""));
  }

  /** @param {boolean} isBusy */
  setBusy(isBusy) {
    byId("result", HTMLElement).setAttribute("aria-busy", String(isBusy));
    // So that nobody takes away the header of the settings before.
    for (const id of ["download", "copy"]) byId(id, HTMLButtonElement).disabled = isBusy || !this.header.bytes.length;
  }

  /** @param {Input} [picture] */
  showSource(picture) {
    const id = picture ? String(picture.id) : "";
    setShown("source-view", picture);
    if (id === this.source.dataset.id) return;
    this.source.dataset.id = id;
    this.source.title = picture ? picture.name : "";
    showPicture(this.source, picture && picture.content);
  }

  /**
   * @param {Message[]} all
   * @param {Message[]} unplaced those that do not stand beside a string
   */
  showMessages(all, unplaced) {
    const error = all.find(({ isError }) => isError);
    byId("error", HTMLElement).textContent = error ? error.text : "";
    setShown("error", error);
    byId("notes", HTMLElement).replaceChildren(...unplaced.filter((message) => message !== error).map(messageItem));
  }

  /**
   * @param {Answer} answer
   * @param {string} name of the header
   */
  showOutput({ text, header, flashBytes, drawCall, picture }, name) {
    const isPython = name.endsWith(".py");
    showPicture(byId("glass", HTMLImageElement), picture);
    this.header = { name, bytes: header || new Uint8Array() };
    const start = new TextDecoder().decode(this.header.bytes.subarray(0, MOST_SHOWN_OF_HEADER));
    byId("header", HTMLElement).textContent = this.header.bytes.length > MOST_SHOWN_OF_HEADER ? `${start}\n… Download the file to see the rest.` : start;
    byId("firmware", HTMLElement).textContent = header ? firmwareText(name, drawCall) : "";
    byId("command", HTMLElement).textContent = text;
    byId("download", HTMLElement).textContent = `Download ${name}`;
    byId("header-title", HTMLElement).textContent = isPython ? "The module" : "The header";
    byId("size", HTMLElement).textContent = header && !isPython ? `It takes ${(flashBytes || 0).toLocaleString("en")} bytes of flash on an AVR.` : "";
    setShown("code", header);
  }
}
