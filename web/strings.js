// Every string on the glass, with the messages about it beside it.
/* exported StringList */
"use strict";

/**
 * The "file:line" with which a place or a message begins; or nothing.
 * @param {string} text
 */
function lineOf(text) {
  const found = text.match(/^.*?:\d+(?=: |$)/);
  return found ? found[0] : undefined;
}

/**
 * The library prints its first fault last. Messages without a place keep their order.
 * @param {Message[]} messages
 */
function inOrderOfPlace(messages) {
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...messages].sort((a, b) => compare(lineOf(a.text) || "", lineOf(b.text) || ""));
}

class StringList {
  /**
   * @param {Converter} converter
   * @param {MessageView} messageView
   */
  constructor(converter, messageView) {
    this.converter = converter;
    this.messageView = messageView;
    this.list = byId("string-list", HTMLElement);
    /** @type {IntersectionObserver | undefined} */
    this.observer = undefined;
    const filter = byId("only-faults", HTMLInputElement);
    filter.oninput = () => this.list.classList.toggle("only-faults", filter.checked);
  }

  /**
   * A product may have thousands of strings, so each is drawn when it comes near the view.
   * @param {() => boolean} isWanted
   */
  observe(isWanted) {
    if (this.observer) this.observer.disconnect();
    this.observer = new IntersectionObserver((entries, observer) => {
      for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
        observer.unobserve(target);
        target.querySelectorAll("img").forEach(async (image) => {
          const answer = await this.converter.run({ ask: "string", index: Number(image.dataset.index) }, isWanted);
          if (answer) showPicture(image, answer.picture);
        });
      }
    }, { root: this.list, rootMargin: "100% 0px" });
    return this.observer;
  }

  /**
   * @param {string[][]} strings the name, the language and the "file:line" of each
   * @param {Message[]} messages
   * @param {() => boolean} isWanted
   * @returns {Message[]} those that are about no one string
   */
  show(strings, messages, isWanted) {
    /** @type {Map<string, { previews: HTMLElement, faults: HTMLElement }>} */
    const rowByName = new Map();
    /** @type {Map<string | undefined, HTMLElement>} */
    const faultsByPlace = new Map();
    /** @param {string} name */
    const rowNamed = (name) => {
      const row = rowByName.get(name) || { previews: make("div", { className: "previews" }), faults: make("ul", {}) };
      rowByName.set(name, row);
      return row;
    };
    strings.forEach(([name, language, place], index) => {
      const row = rowNamed(name);
      const image = make("img", { alt: `The string ${name} on the glass`, hidden: true });
      image.dataset.index = String(index);
      // The preview has 9 pixels for a dot, which is far more than a list needs.
      image.onload = () => (image.width = image.naturalWidth / 3);
      row.previews.append(make("div", {}, make("span", { className: "hint" }, language), image));
      faultsByPlace.set(lineOf(place), row.faults);
    });

    const stringCount = rowByName.size;
    const others = [];
    for (const message of inOrderOfPlace(messages)) {
      const place = stringCount ? lineOf(message.text) : undefined;
      // A line that gave no string, such as one with a bad name, gets a row of its own.
      if (place) (faultsByPlace.get(place) || rowNamed(place).faults).append(this.messageView.item(message));
      else others.push(message);
    }
    const rows = [...rowByName].map(([name, { previews, faults }]) =>
      make("li", { className: faults.children.length ? "faulty" : "" }, make("code", {}, name), previews, faults));
    const observer = this.observe(isWanted);
    for (const image of this.list.querySelectorAll("img")) showPicture(image);
    this.list.replaceChildren(...rows);
    rows.forEach((row) => observer.observe(row));
    const faultyCount = rows.filter((row) => row.className).length;
    const counts = `Strings: ${stringCount}. Rows with a fault or a note: ${faultyCount}.`;
    byId("string-count", HTMLElement).textContent = counts;
    setShown("strings", rows.length);
    return others;
  }
}
