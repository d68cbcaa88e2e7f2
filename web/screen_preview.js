// Has the library draw the screen, and draw it again whenever something on it moves.
/* exported ScreenPreview */
"use strict";

/** No screen shows more frames than this allows. */
const SHORTEST_FRAME_MS = 16;
const OLD_PICTURE_REMARK = "The file has a fault, so this is the last good picture.";
const DRAFT_REMARK = "The lines that have a fault are left out.";

class ScreenPreview {
  /** @param {ScreenEditor} editor */
  constructor(editor) {
    this.editor = editor;
    this.playing = byId("screen-play", HTMLInputElement);
    this.playing.checked = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.startMs = performance.now();
    this.timer = 0;
    /** The picture is of a file that had no fault. It then stays while the file has one. */
    this.isGood = false;
    this.playing.oninput = () => {
      this.startMs = performance.now();
      editor.redraw();
    };
    new ResizeObserver(() => editor.isOpen && editor.redraw()).observe(editor.glass.room);
  }

  /** @returns {Promise<string[]>} the notes about the readings */
  async draw() {
    const { editor } = this;
    const { glass, values } = editor;
    const timeMs = this.playing.checked ? Math.floor(performance.now() - this.startMs) : 0;
    const view = { readings: values.words(), timeMs, isWidest: values.widest.checked, ...glass.space };
    clearTimeout(this.timer);
    const { picture, pixels } = await editor.core.draw(view);
    const isOld = editor.hasFaults && (this.isGood || !picture);
    const remark = isOld && glass.picture ? OLD_PICTURE_REMARK : picture && DRAFT_REMARK;
    byId("screen-stale", HTMLElement).textContent = editor.hasFaults ? remark : "";
    glass.canvas.classList.toggle("old", isOld);
    glass.shown = picture ? picture.shown : [];
    if (!picture || isOld) return [];

    this.isGood = !editor.hasFaults;
    glass.showPicture(picture, pixels);
    if (picture.dueMs !== undefined && this.playing.checked) {
      const waitMs = this.startMs + timeMs + picture.dueMs - performance.now();
      this.timer = setTimeout(() => editor.animate(), Math.max(waitMs, SHORTEST_FRAME_MS));
    }
    return picture.notes;
  }
}
