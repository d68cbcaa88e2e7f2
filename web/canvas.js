// A bitmap that can be drawn on, with its history. It knows nothing of the page.
/* exported Canvas, readPbm */
"use strict";

const MOST_UNDO_STEPS = 200;

/**
 * @param {Uint8Array} pbm as the library writes it
 * @returns {Bitmap}
 */
function readPbm(pbm) {
  const [mark, size] = new TextDecoder("latin1").decode(pbm.subarray(0, 32)).split("\n");
  const [width, height] = size.split(" ").map(Number);
  const rows = pbm.subarray(`${mark}\n${size}\n`.length);
  const rowBytes = Math.ceil(width / 8);
  const dots = new Uint8Array(width * height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) dots[y * width + x] = (rows[y * rowBytes + (x >> 3)] >> (7 - (x & 7))) & 1;
  return { width, height, dots };
}

class Canvas {
  /** @param {Bitmap} bitmap */
  constructor({ width, height, dots }) {
    this.width = width;
    this.height = height;
    this.dots = dots;
    /** @type {Uint8Array[]} */
    this.past = [];
    /** @type {Uint8Array[]} */
    this.future = [];
  }

  /** @returns {Bitmap} */
  get bitmap() {
    return { width: this.width, height: this.height, dots: this.dots };
  }

  /** @param {{ x: number, y: number }} place */
  at({ x, y }) {
    return this.dots[y * this.width + x];
  }

  /** What is drawn from now until the next call is one step for undo. */
  beginStep() {
    this.past = [...this.past.slice(1 - MOST_UNDO_STEPS), this.dots];
    this.future = [];
    this.dots = this.dots.slice();
  }

  /**
   * A quick pointer skips dots, so a stroke is made of lines.
   * @param {{ x: number, y: number }} from
   * @param {{ x: number, y: number }} to
   * @param {number} ink
   */
  line(from, to, ink) {
    const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
    for (let step = 0; step <= steps; step++) {
      const x = Math.round(from.x + ((to.x - from.x) * step) / steps);
      const y = Math.round(from.y + ((to.y - from.y) * step) / steps);
      if (x >= 0 && x < this.width && y >= 0 && y < this.height) this.dots[y * this.width + x] = ink;
    }
  }

  clear() {
    this.beginStep();
    this.dots.fill(0);
  }

  /**
   * @param {Uint8Array[]} from
   * @param {Uint8Array[]} to
   */
  travel(from, to) {
    const dots = from.pop();
    if (!dots) return;
    to.push(this.dots);
    this.dots = dots;
  }

  undo() {
    this.travel(this.past, this.future);
  }

  redo() {
    this.travel(this.future, this.past);
  }
}
