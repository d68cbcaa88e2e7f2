// An option whose values are chosen by their previews.
/* exported Gallery */
"use strict";

/**
 * For each command that has one: the option, and a title for each value. An empty value is the default.
 * @type {Record<string, { option: string, legend: string, titles: Record<string, string> } | undefined>}
 */
const GALLERIES = {
  image: {
    option: "dither",
    legend: "Style",
    titles: {
      "": "Automatic",
      none: "Threshold only",
      floyd: "Floyd–Steinberg dither",
      atkinson: "Atkinson dither",
      bayer: "Regular pattern",
      best: "Finest dither",
      outline: "Outline",
      local: "Scanned page",
    },
  },
  decode: {
    option: "from",
    legend: "Layout of the array: choose the one that looks right",
    titles: {
      "": "As for my panel and library",
      pages: "Columns (SSD1306, SED1520)",
      "rows-msb": "Rows, bit 7 first (Adafruit GFX)",
      "rows-lsb": "Rows, bit 0 first (u8g2, XBM)",
      glcd: "Size, then columns (openGLCD)",
      cgram: "5×8 characters (HD44780)",
    },
  },
};

class Gallery {
  /**
   * Puts the gallery of this command into the page, if it has one. It writes to `values`.
   * @param {Kind} kind
   * @param {OptionValues} values
   */
  constructor(kind, values) {
    const { option, legend, titles } = GALLERIES[kind] || { option: "", legend: "", titles: {} };
    this.option = option;
    this.values = values;
    this.choices = Object.entries(titles).map(([value, title]) => {
      const image = make("img", { alt: "", hidden: true });
      const button = make("input", { type: "radio", name: option, value, checked: value === (values[option] || "") });
      button.oninput = () => (values[option] = value);
      return { value, image, label: make("label", {}, button, ` ${title}`, image) };
    });
    byId("gallery-legend", HTMLElement).replaceChildren(`${legend} `, make("code", {}, `--${option}`));
    byId("gallery-list", HTMLElement).replaceChildren(...this.choices.map(({ label }) => label));
  }

  /** @param {string} [value] by default the chosen one */
  words(value = this.values[this.option]) {
    return value ? [`--${this.option}`, value] : [];
  }

  /** @param {string[][]} usable as for OptionForm.offer() */
  applies(usable) {
    return this.choices.length > 0 && (usable.length === 0 || this.words().length > 0 || usable.some(([name]) => name === this.option));
  }

  /** @param {(words: string[]) => Promise<Answer | undefined>} preview gives nothing if it is no longer wanted */
  async showPreviews(preview) {
    for (const { value, image } of this.choices) {
      const trial = await preview(this.words(value));
      if (!trial) return;
      showPicture(image, trial.picture);
    }
  }
}
