// An option whose values are chosen by their previews.
/* exported Gallery */
"use strict";

const THUMBNAIL_HEIGHT_PX = 140;

/**
 * For each command that has one: the option, and a title for each value. An empty value is the default.
 * @type {Record<string, { option: string, label: string, titles: Record<string, string> } | undefined>}
 */
const GALLERIES = {
  image: {
    option: "dither",
    label: "Style",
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
    label: "Layout of the array",
    titles: {
      pages: "Pages (SSD1306, SED1520)",
      "rows-msb": "Rows, bit 7 first (Adafruit GFX)",
      "rows-lsb": "Rows, bit 0 first (u8g2, XBM)",
      "pages-msb": "Pages, bit 7 at the top",
      columns: "Whole columns",
      "columns-msb": "Whole columns, bit 7 at the top",
      glcd: "Size, then pages (openGLCD)",
      cgram: "5×8 characters (HD44780)",
    },
  },
};

class Gallery {
  /**
   * Puts the gallery of this command into the page, if it has one.
   * @param {Kind} kind
   * @param {OptionRow[]} rows those that are in force
   * @param {(row: OptionRow) => Setting} settingOf
   */
  constructor(kind, rows, settingOf) {
    const { option, label, titles } = GALLERIES[kind] || { option: "", label: "", titles: {} };
    const row = rows.find(({ name }) => name === option);
    this.option = option;
    this.label = label;
    this.element = byId("gallery", HTMLElement);
    this.setting = row && settingOf(row);
    /** The value that holds until the user chooses one. */
    this.guess = "";
    this.choices = Object.entries(titles).map(([value, title]) => {
      const image = make("img", { alt: "", hidden: true });
      const button = make("input", { type: "radio", name: option, value });
      const mark = make("span", { className: "tag", hidden: true }, "likeliest");
      const caption = make("span", {}, ` ${title} `, make("code", {}, value), " ", mark);
      button.oninput = () => this.setting && this.setting.set(value);
      return { value, image, button, mark, item: make("label", {}, button, caption, image) };
    });
    byId("gallery-legend", HTMLElement).replaceChildren(`${label} `, make("code", {}, `--${option}`));
    byId("gallery-list", HTMLElement).replaceChildren(...this.choices.map(({ item }) => item));
  }

  get value() {
    return this.setting ? this.setting.get() || this.guess : "";
  }

  /** @param {string} [value] by default the chosen one */
  words(value = this.value) {
    return value ? [`--${this.option}`, value] : [];
  }

  /** @param {string[][]} usable as for OptionForm.offer() */
  offer(usable) {
    const isUsable = usable.length === 0 || usable.some(([name]) => name === this.option);
    this.element.hidden = !this.setting || !(isUsable || this.value);
    for (const { value, button, mark } of this.choices) {
      button.checked = value === this.value;
      mark.hidden = !value || value !== this.guess;
    }
  }

  /**
   * A value that gives no picture is left out, unless it is chosen.
   * @param {(words: string[], room: Size) => Promise<Answer | undefined>} preview gives nothing if it is not wanted
   */
  async showPreviews(preview) {
    if (this.element.hidden) return;
    const room = roomInPixels({ width: this.element.clientWidth, height: THUMBNAIL_HEIGHT_PX });
    for (const { value, image, item } of this.choices) {
      const trial = await preview(this.words(value), room);
      if (!trial) return;
      showExactly(image, trial.picture, room);
      item.hidden = !trial.picture && value !== this.value;
    }
    if (this.choices.every(({ item }) => item.hidden)) this.choices.forEach(({ item }) => (item.hidden = false));
  }
}
