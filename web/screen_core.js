// The screen editor's calls of the library.
/* exported ScreenCore, screenInputs */
"use strict";

/**
 * The screen file, and the files beside it.
 * @param {ScreenState} state
 */
function screenInputs({ name, content, files }) {
  return [inputOf(name, new Blob([content])), ...files];
}

class ScreenCore {
  /** @param {Converter} converter */
  constructor(converter) {
    this.converter = converter;
  }

  /**
   * @param {Job} job
   * @returns {Promise<Answer>}
   */
  async ask(job) {
    const answer = await this.converter.run(job);
    if (!answer || answer.broken) throw new Error(answer ? answer.messages.join(" ") : "the converter has stopped");
    return answer;
  }

  /** @returns {Promise<OptionFacts[]>} */
  async options() {
    return JSON.parse((await this.ask({ ask: "screen options" })).text);
  }

  /**
   * @param {string} command
   * @returns {Promise<string[]>}
   */
  async words(command) {
    return JSON.parse((await this.ask({ ask: "screen words", command })).text).words;
  }

  /**
   * @param {ScreenState} state
   * @param {string[]} options
   * @param {boolean} [isHasty] leaves out the slow check of CGRAM
   * @returns {Promise<Outline>}
   */
  async load(state, options, isHasty = false) {
    const words = [state.name, ...options];
    return JSON.parse((await this.ask({ ask: "screen load", words, inputs: screenInputs(state), isHasty })).text);
  }

  /**
   * Draws the file that was loaded last.
   * @param {{ readings: string[], timeMs: number, isWidest: boolean, width: number, height: number }} view
   * @returns {Promise<{ picture: GlassPicture | null, pixels: Uint8Array }>}
   */
  async draw(view) {
    const { text, pixels } = await this.ask({ ask: "screen draw", ...view });
    return { picture: JSON.parse(text), pixels: pixels || new Uint8Array() };
  }

  /**
   * Makes all the changes, or none of them.
   * @param {string} text
   * @param {ScreenChange[]} changes
   * @returns {Promise<ChangeResult>}
   */
  async change(text, changes) {
    let result = { text, line: 0, refusal: "" };
    for (const change of changes) {
      result = JSON.parse((await this.ask({ ask: "screen edit", text: result.text, change: change.map(String) })).text);
      if (result.refusal) return { ...result, text };
    }
    return result;
  }
}
