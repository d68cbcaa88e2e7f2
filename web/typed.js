// The two fields that take typing: the text to convert, and the array.
/* exported TextField, ArrayField */
"use strict";

/** A longer text would make the field slow. */
const MOST_SHOWN_ARRAY_BYTES = 300000;

class TextField {
  /** @param {Page} page */
  constructor(page) {
    const field = byId("text", HTMLTextAreaElement);
    const markSample = () => setShown("text-is-sample", settings.text === defaultSettings().text);
    field.value = settings.text;
    field.oninput = () => {
      settings.text = field.value;
      markSample();
      page.update();
    };
    markSample();
  }
}

/** It shows the array that is in use. Typing changes that file, and a paste over all of it makes a new one. */
class ArrayField {
  /**
   * @param {Page} page
   * @param {FileSet} arrays
   */
  constructor(page, arrays) {
    this.arrays = arrays;
    this.field = byId("array", HTMLTextAreaElement);
    /** The id of the file whose text is in the field. */
    this.shownId = -1;
    this.field.oninput = () => page.change(() => this.takeTyping());
    this.field.onpaste = (event) => {
      const { selectionStart, selectionEnd, value } = this.field;
      const text = event.clipboardData && event.clipboardData.getData("text");
      const replacesAll = selectionEnd - selectionStart === value.length || arrays.inUse.length === 0;
      if (!text || !replacesAll) return;
      event.preventDefault();
      page.change(() => this.add(text));
    };
  }

  /** @param {string} text */
  add(text) {
    for (const emptied of this.arrays.files.filter(({ content }) => content.size === 0)) this.arrays.remove(emptied);
    const file = this.arrays.add({ name: "pasted.h", content: new Blob([text]) }, "page");
    this.arrays.use([file]);
    return file;
  }

  takeTyping() {
    const text = this.field.value;
    const file = this.arrays.inUse[0] || this.add(text);
    file.setContent(new Blob([text]));
    file.facts.origin = "page";
    // What is typed into an emptied field is another array.
    if (!text) file.facts.options = {};
    file.save();
    this.shownId = file.id;
  }

  /** @param {KeptFile} file */
  async show(file) {
    const { id, content } = file;
    if (id === this.shownId) return;
    this.shownId = id;
    const isTooLong = content.size > MOST_SHOWN_ARRAY_BYTES;
    const text = isTooLong ? "" : await content.text();
    if (id !== this.shownId) return;
    this.field.value = text;
    this.field.readOnly = isTooLong;
    this.field.placeholder = isTooLong ? `${file.name} is too long to be shown here.` : "";
  }
}
