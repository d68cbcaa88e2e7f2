// The values of --dither, each with a preview to choose by.
/* exported StyleChoice */
"use strict";

/** @type {Record<string, string | undefined>} */
const STYLE_TITLES = {
  auto: "Automatic",
  none: "Threshold only",
  floyd: "Floyd–Steinberg dither",
  atkinson: "Atkinson dither",
  bayer: "Regular pattern",
  best: "Finest dither",
  outline: "Outline",
  local: "Scanned page",
};

class StyleChoice {
  /** @param {string[]} methods the first is the default */
  constructor(methods) {
    this.styles = methods.map((method) => {
      const image = make("img", { alt: "", hidden: true });
      const button = make("input", { type: "radio", name: "dither", value: method });
      button.oninput = () => (settings.options.image.dither = method);
      byId("dither-list", HTMLElement).append(make("label", {}, button, ` ${STYLE_TITLES[method] || method}`, image));
      return { method, image, button };
    });
    this.showSettings();
  }

  showSettings() {
    (this.styles.find(({ method }) => method === settings.options.image.dither) || this.styles[0]).button.checked = true;
  }

  /** @param {string} [method] by default the chosen one */
  words(method) {
    const style = this.styles.find((each) => (method ? each.method === method : each.button.checked));
    return style && style !== this.styles[0] ? ["--dither", style.method] : [];
  }

  /** @param {(words: string[]) => Promise<Answer | undefined>} preview gives nothing if it is no longer wanted */
  async showPreviews(preview) {
    for (const { method, image } of this.styles) {
      const trial = await preview(this.words(method));
      if (!trial) return;
      showPicture(image, trial.picture);
    }
  }
}
