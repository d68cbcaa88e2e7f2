// The worker's jobs for the screen editor.
/* exported performScreenJob */
"use strict";

/**
 * @param {Core} core
 * @param {ScreenJob} job
 * @returns {Promise<Answer>}
 */
async function performScreenJob(core, job) {
  switch (job.ask) {
    case "screen options":
      core._page_screen_options();
      break;
    case "screen words":
      callWithWords(core, [job.command], core._page_screen_words);
      break;
    case "screen load":
      await mount(core, job.inputs);
      callWithWords(core, job.words, (words, size) => core._page_screen_load(words, size, job.isHasty ? 1 : 0));
      break;
    case "screen edit":
      callWithWords(core, [job.text, ...job.change], core._page_screen_edit);
      break;
    case "screen convert": {
      await mount(core, job.inputs);
      const isConverted = callWithWords(core, job.words, core._page_convert) === 0;
      const text = textOf(core);
      const header = isConverted ? encode(core, job.format) : undefined;
      return { text, messages, header, flashBytes: core._page_flash_bytes() };
    }
    case "screen draw": {
      callWithWords(core, job.readings, (words, size) =>
        core._page_screen_draw(words, size, job.timeMs, job.isWidest ? 1 : 0, job.width, job.height));
      const text = textOf(core);
      core._page_screen_pixels();
      return { text, messages, pixels: resultOf(core) };
    }
  }
  return { text: textOf(core), messages };
}
