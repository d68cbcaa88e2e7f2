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

class StringList {
  /** @param {Converter} converter */
  constructor(converter) {
    this.converter = converter;
    this.list = byId("string-list", HTMLElement);
    /** @type {IntersectionObserver | undefined} */
    this.observer = undefined;
    const filter = byId("only-faults", HTMLInputElement);
    filter.oninput = (event) => {
      event.stopPropagation();
      this.list.classList.toggle("only-faults", filter.checked);
    };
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
        for (const image of target.querySelectorAll("img"))
          this.converter.run({ ask: "string", index: Number(image.dataset.index) }, isWanted).then((answer) => answer && showPicture(image, answer.picture));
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
    strings.forEach(([name, language, place], index) => {
      const row = rowByName.get(name) || { previews: make("div", { className: "previews" }), faults: make("ul", {}) };
      const image = make("img", { alt: `The string ${name} on the glass`, hidden: true });
      image.dataset.index = String(index);
      // The preview has 9 pixels for a dot, which is far more than a list needs.
      image.onload = () => (image.width = image.naturalWidth / 3);
      row.previews.append(make("div", {}, make("span", { className: "hint" }, language), image));
      rowByName.set(name, row);
      faultsByPlace.set(lineOf(place), row.faults);
    });

    const others = messages.filter((message) => {
      const faults = faultsByPlace.get(lineOf(message.text));
      if (faults) faults.append(messageItem(message));
      return !faults;
    });
    const rows = [...rowByName].map(([name, { previews, faults }]) =>
      make("li", { className: faults.children.length ? "faulty" : "" }, make("code", {}, name), previews, faults));
    const observer = this.observe(isWanted);
    for (const image of this.list.querySelectorAll("img")) showPicture(image);
    this.list.replaceChildren(...rows);
    rows.forEach((row) => observer.observe(row));
    byId("string-count", HTMLElement).textContent = `Strings: ${rows.length}. With a fault or a note: ${rows.filter((row) => row.className).length}.`;
    setShown("strings", rows.length);
    return others;
  }
}
