// The picture of the glass, with a caption that says what it is. An animation plays, pauses and steps.
/* exported Preview */
"use strict";

const ALL_FRAMES = -1;
/** For frames that have no time of their own, as those of a decoded array. */
const USUAL_FRAME_MS = 100;
/** Many pictures or glyphs would be too small to judge if they had to fit, so their sheet may be this much higher. */
const SHEET_SCROLL_FACTOR = 3;

/**
 * @param {string[]} record "result" of page_survey()
 * @param {PanelFacts} panel
 */
function captionOf([sort, count, width, height], panel) {
  const size = `${width}×${height} dots`;
  if (sort === "font") return "The glyphs of the font";
  if (Number(width) > panel.width || Number(height) > panel.height)
    return `Larger than the panel: this is ${size}, and the panel has ${panel.width}×${panel.height}`;
  if (Number(count) > 1) return `${count} separate pictures, of up to ${size}`;
  return panel.name ? `What the panel will show, ${size}` : `The result, ${size}`;
}

class Preview {
  /** @param {Converter} converter */
  constructor(converter) {
    this.converter = converter;
    this.image = byId("glass", HTMLImageElement);
    this.frameBox = byId("glass-frame", HTMLElement);
    this.allFrames = byId("all-frames", HTMLInputElement);
    /** @type {number[]} how long each frame is shown, in milliseconds */
    this.delays = [];
    this.frame = 0;
    this.isSheet = false;
    this.isPlaying = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.timer = 0;
    /** False once the conversion that is shown is out of date. */
    this.isWanted = () => false;

    onClick("play", () => this.go(0, !this.isPlaying || this.allFrames.checked));
    onClick("step-back", () => this.go(-1, false));
    onClick("step", () => this.go(1, false));
    this.allFrames.onchange = () => this.draw();
    new ResizeObserver(() => this.draw()).observe(this.frameBox, { box: "border-box" });
  }

  /**
   * @param {number} steps
   * @param {boolean} isPlaying
   */
  go(steps, isPlaying) {
    this.frame = (this.frame + steps + this.delays.length) % this.delays.length;
    this.isPlaying = isPlaying;
    this.allFrames.checked = false;
    this.draw();
  }

  async draw() {
    clearTimeout(this.timer);
    if (!this.frameBox.offsetParent) return;
    const { length } = this.delays;
    const frame = length > 1 && !this.allFrames.checked ? this.frame : ALL_FRAMES;
    const moves = frame !== ALL_FRAMES && this.isPlaying;
    byId("play", HTMLElement).textContent = moves ? "Pause" : "Play";
    if (moves) this.timer = setTimeout(() => this.advance(drawing), this.delays[frame] || USUAL_FRAME_MS);

    const scrolls = this.isSheet || (length > 1 && frame === ALL_FRAMES);
    this.frameBox.classList.toggle("sheet", scrolls);
    const box = roomInPixels({ width: this.frameBox.clientWidth, height: this.frameBox.clientHeight });
    const room = { width: box.width, height: box.height * (scrolls ? SHEET_SCROLL_FACTOR : 1) };
    const drawing = this.converter.run({ ask: "preview", frame, room }, this.isWanted);
    const answer = await drawing;
    if (!answer) return;
    showExactly(this.image, answer.picture, box);
    byId("frame-number", HTMLElement).textContent = frame === ALL_FRAMES ? "" : `Frame ${frame + 1} of ${length}`;
  }

  /**
   * Waits for the frame before, so that a slow computer plays slowly, and no requests pile up.
   * @param {Promise<unknown>} drawing
   */
  async advance(drawing) {
    const { timer } = this;
    await drawing;
    if (timer === this.timer && this.isPlaying && this.isWanted() && !this.allFrames.checked) this.go(1, true);
  }

  /**
   * @param {string} survey from page_survey(); empty after a failure
   * @param {PanelFacts} panel
   * @param {() => boolean} isWanted
   */
  show(survey, panel, isWanted) {
    const [result] = recordsOf(survey, "result");
    const caption = result ? captionOf(result, panel) : "No result";
    this.delays = recordsOf(survey, "frame").map(([delay]) => Number(delay));
    if (this.frame >= this.delays.length) this.frame = 0;
    this.isSheet = Boolean(result) && (result[0] === "font" || Number(result[1]) > 1);
    this.isWanted = result ? isWanted : () => false;
    byId("glass-caption", HTMLElement).textContent = this.image.alt = caption;
    setShown("player", this.delays.length > 1);
    if (!result) showPicture(this.image);
    return this.draw();
  }
}
