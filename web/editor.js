// Draws on a Canvas with the mouse, a finger or the keyboard.
/* exported DotEditor */
"use strict";

/** Pixels for each dot. Below the least, a finger cannot hit one dot. */
const ZOOM = { leastAtStart: 10, least: 2, most: 48, step: 1.4, leastWithGrid: 5 };
/** In pixels. The browsers of phones refuse a larger canvas. */
const LARGEST_SURFACE_SIDE = 4096;
const INKS = { blank: "#ffffff", dot: "#111111", grid: "#8888", cell: "#2c6a34", cursor: "#e0560b" };
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

class DotEditor {
  /** @param {() => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
    this.surface = byId("surface", HTMLCanvasElement);
    this.frame = byId("surface-frame", HTMLElement);
    this.canvas = new Canvas({ width: 1, height: 1, dots: new Uint8Array(1) });
    this.cursor = { x: 0, y: 0 };
    /** The size of the cells that stronger lines mark. */
    this.cell = { width: 8, height: 8 };
    this.zoom = ZOOM.least;
    /** What the current stroke draws: 1 or 0. */
    this.ink = 1;
    /** @type {number | undefined} the pointer that is drawing */
    this.pointer = undefined;

    this.surface.onpointerdown = (event) => this.beginStroke(event);
    this.surface.onpointermove = (event) => event.pointerId === this.pointer && this.drawTo(this.placeOf(event));
    this.surface.onpointerup = (event) => event.pointerId === this.pointer && this.endStroke();
    this.surface.onpointercancel = this.surface.onpointerup;
    this.surface.onkeydown = (event) => {
      if (this.takeDrawingKey(event)) event.preventDefault();
    };
    this.surface.onfocus = this.surface.onblur = () => this.paint();
    // Undo works wherever the focus is, except in a field that has an undo of its own.
    document.addEventListener("keydown", (event) => {
      if (this.surface.offsetParent && !takesTyping(event.target) && this.takeHistoryKey(event)) event.preventDefault();
    });
    const pan = byId("pan", HTMLInputElement);
    pan.oninput = () => this.surface.classList.toggle("panning", pan.checked);
    onClick("undo", () => this.act(() => this.canvas.undo()));
    onClick("redo", () => this.act(() => this.canvas.redo()));
    onClick("clear", () => this.act(() => this.canvas.clear()));
    onClick("zoom-in", () => this.setZoom(Math.ceil(this.zoom * ZOOM.step)));
    onClick("zoom-out", () => this.setZoom(Math.floor(this.zoom / ZOOM.step)));
  }

  /**
   * The editor must be in view, since it measures its room.
   * @param {Bitmap} bitmap
   * @param {{ width: number, height: number }} cell
   */
  open(bitmap, cell) {
    this.canvas = new Canvas(bitmap);
    this.cell = cell;
    this.cursor = { x: 0, y: 0 };
    const fitting = Math.min((this.frame.clientWidth - 8) / bitmap.width, (this.frame.clientHeight - 8) / bitmap.height);
    const least = matchMedia("(pointer: coarse)").matches ? ZOOM.leastAtStart : ZOOM.leastWithGrid;
    this.setZoom(Math.max(Math.floor(fitting), least));
  }

  /** @param {number} zoom */
  setZoom(zoom) {
    const { width, height } = this.canvas;
    const most = Math.min(ZOOM.most, Math.floor(LARGEST_SURFACE_SIDE / Math.max(width, height)));
    this.zoom = Math.min(Math.max(zoom, ZOOM.least), most);
    this.surface.width = width * this.zoom;
    this.surface.height = height * this.zoom;
    this.paint();
  }

  /** @param {() => void} change */
  act(change) {
    change();
    this.paint();
    this.onChange();
  }

  /** @param {PointerEvent} event */
  placeOf(event) {
    const box = this.surface.getBoundingClientRect();
    const { zoom } = this;
    return { x: Math.floor((event.clientX - box.left) / zoom), y: Math.floor((event.clientY - box.top) / zoom) };
  }

  /** @param {{ x: number, y: number }} place */
  nearestDot({ x, y }) {
    return { x: Math.min(Math.max(x, 0), this.canvas.width - 1), y: Math.min(Math.max(y, 0), this.canvas.height - 1) };
  }

  /** Flips the dot under the cursor. The rest of the stroke draws the same value. */
  flipDot() {
    this.canvas.beginStep();
    this.ink = 1 - this.canvas.at(this.cursor);
    this.drawTo(this.cursor);
  }

  /** @param {PointerEvent} event */
  beginStroke(event) {
    if (event.button !== 0 || this.pointer !== undefined || byId("pan", HTMLInputElement).checked) return;
    this.pointer = event.pointerId;
    this.surface.setPointerCapture(event.pointerId);
    this.cursor = this.nearestDot(this.placeOf(event));
    this.flipDot();
  }

  /** @param {{ x: number, y: number }} place which may lie outside the picture */
  drawTo(place) {
    this.canvas.line(this.cursor, place, this.ink);
    this.cursor = place;
    this.paint();
  }

  endStroke() {
    this.pointer = undefined;
    this.act(() => (this.cursor = this.nearestDot(this.cursor)));
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {boolean} whether the key was for the editor
   */
  takeDrawingKey(event) {
    const arrow = ARROWS[event.key];
    const flips = event.key === " " || event.key === "Enter";
    if (event.ctrlKey || event.metaKey || event.altKey || (!arrow && !flips)) return false;
    const next = arrow && this.nearestDot({ x: this.cursor.x + arrow[0], y: this.cursor.y + arrow[1] });
    if (!next) {
      this.act(() => this.flipDot());
    } else if (event.shiftKey) {
      this.canvas.beginStep();
      this.act(() => this.drawTo(next));
    } else {
      this.cursor = next;
      this.paint();
    }
    this.followCursor();
    return true;
  }

  /** @param {KeyboardEvent} event */
  takeHistoryKey(event) {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return false;
    this.act(() => (key === "y" || event.shiftKey ? this.canvas.redo() : this.canvas.undo()));
    return true;
  }

  followCursor() {
    const { zoom } = this;
    /** @type {(scrolled: number, room: number, dot: number) => number} */
    const inView = (scrolled, room, dot) => Math.min(Math.max(scrolled, (dot + 2) * zoom - room), (dot - 1) * zoom);
    this.frame.scrollLeft = inView(this.frame.scrollLeft, this.frame.clientWidth, this.cursor.x);
    this.frame.scrollTop = inView(this.frame.scrollTop, this.frame.clientHeight, this.cursor.y);
  }

  /** @param {CanvasRenderingContext2D} context */
  paintGrid(context) {
    for (let x = 1; x < this.canvas.width; x++) {
      context.fillStyle = x % this.cell.width ? INKS.grid : INKS.cell;
      context.fillRect(x * this.zoom, 0, 1, this.surface.height);
    }
    for (let y = 1; y < this.canvas.height; y++) {
      context.fillStyle = y % this.cell.height ? INKS.grid : INKS.cell;
      context.fillRect(0, y * this.zoom, this.surface.width, 1);
    }
  }

  paint() {
    const { canvas, zoom, surface } = this;
    const context = surface.getContext("2d");
    if (!context) return;
    context.fillStyle = INKS.blank;
    context.fillRect(0, 0, surface.width, surface.height);
    context.fillStyle = INKS.dot;
    for (let y = 0; y < canvas.height; y++)
      for (let x = 0; x < canvas.width; x++) if (canvas.at({ x, y })) context.fillRect(x * zoom, y * zoom, zoom, zoom);
    if (zoom >= ZOOM.leastWithGrid) this.paintGrid(context);

    const cursor = this.nearestDot(this.cursor);
    context.strokeStyle = INKS.cursor;
    context.lineWidth = 2;
    if (document.activeElement === surface)
      context.strokeRect(cursor.x * zoom + 1, cursor.y * zoom + 1, zoom - 1, zoom - 1);
    byId("cursor", HTMLElement).textContent = `Column ${cursor.x}, row ${cursor.y}: ${canvas.at(cursor) ? "on" : "off"}`;
    // A disabled button would lose the focus of somebody who uses the keyboard.
    byId("undo", HTMLElement).setAttribute("aria-disabled", String(canvas.past.length === 0));
    byId("redo", HTMLElement).setAttribute("aria-disabled", String(canvas.future.length === 0));
  }
}
