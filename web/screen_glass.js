// The enlarged panel: the library's picture, and over it the boxes that the user drags.
/* exported GlassView */
"use strict";

/** @type {Record<string, Point>} */
const ARROW_SHIFTS = {
  ArrowLeft: { x: -1, y: 0 }, ArrowRight: { x: 1, y: 0 }, ArrowUp: { x: 0, y: -1 }, ArrowDown: { x: 0, y: 1 },
};
/** With Ctrl, an arrow goes as far as a line of the built-in font is high. */
const LONG_STEP_DOTS = 8;
/** A click may slip by so many pixels, and is still no drag. */
const CLICK_SLIP_PIXELS = 3;
/** In widths of a dot. The dots of some panels are higher than they are wide. */
const ROOM_OF_DOT = [1, 1.15];
const ROOM_OF_CELL = [6, 10];
const ROOM_MARGIN = 8;

/** @param {number} share */
function percent(share) {
  return `${100 * share}%`;
}

class GlassView {
  /** @param {ScreenEditor} editor */
  constructor(editor) {
    this.editor = editor;
    this.room = byId("screen-room", HTMLElement);
    this.canvas = byId("screen-glass", HTMLCanvasElement);
    this.layer = byId("screen-boxes", HTMLElement);
    this.grips = byId("screen-grips", HTMLElement);
    /** @type {GlassPicture | undefined} */
    this.picture = undefined;
    /** @type {number[]} */
    this.shown = [];
    /** @type {{ item: ScreenLine, grip: string, from: Point, last: string, group: string } | undefined} */
    this.drag = undefined;
    this.room.onpointerdown = (event) => this.beginDrag(event);
    this.room.onpointermove = (event) => this.goOnDragging(event);
    this.room.onpointerup = this.room.onpointercancel = () => this.endDrag();
    this.room.onkeydown = (event) => this.takeKey(event);
  }

  get isDragging() {
    return this.drag !== undefined;
  }

  /** In pixels of the device. */
  get space() {
    const { clientWidth, clientHeight } = this.room;
    return { width: Math.floor(clientWidth * devicePixelRatio), height: Math.floor(clientHeight * devicePixelRatio) };
  }

  /**
   * @param {GlassPicture} picture
   * @param {Uint8Array} pixels
   */
  showPicture(picture, pixels) {
    const { width, height } = (this.picture = picture);
    const { canvas, space } = this;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    // The room takes about the shape of the panel, so that a low one leaves more space to the form.
    const [across, down] = picture.inCells ? ROOM_OF_CELL : ROOM_OF_DOT;
    this.room.style.aspectRatio = `${picture.columns * across + ROOM_MARGIN} / ${picture.rows * down + ROOM_MARGIN}`;
    const context = canvas.getContext("2d");
    if (context) context.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width, height), 0, 0);
    // Even with one pixel for a dot, a large panel may be too large.
    const shrink = Math.min(1, space.width / width, space.height / height);
    canvas.style.width = `${(width * shrink) / devicePixelRatio}px`;
  }

  /**
   * @param {HTMLElement} element
   * @param {ItemBox} box
   * @param {GlassPicture} grid
   */
  place(element, box, grid) {
    element.style.left = percent((grid.left + box.x * grid.stepX) / grid.width);
    element.style.top = percent((grid.top + box.y * grid.stepY) / grid.height);
    element.style.width = percent((box.width * grid.stepX) / grid.width);
    element.style.height = percent((box.height * grid.stepY) / grid.height);
  }

  showBoxes() {
    const { editor, picture, layer } = this;
    const selected = editor.selectedLine;
    const items = editor.outline.lines.filter((item) => item === selected || this.shown.includes(item.line));
    const boxes = items.flatMap((item) => (item.box && picture ? [{ item, box: item.box, grid: picture }] : []));
    // A small box lies above a large one, so that each can be reached.
    boxes.sort((a, b) => b.box.width * b.box.height - a.box.width * a.box.height);
    // The elements are used again, since a touch ends when its element leaves the page.
    while (layer.children.length > boxes.length) layer.children[boxes.length].remove();
    while (layer.children.length < boxes.length) layer.append(make("div", {}));
    boxes.forEach(({ item, box, grid }, index) => {
      const element = /** @type {HTMLElement} */ (layer.children[index]);
      const messages = editor.messagesAt(item);
      element.className = gravityOf(messages);
      element.classList.toggle("selected", item === selected);
      element.classList.toggle("unseen", !this.shown.includes(item.line));
      element.title = [lineTitle(item), ...messages.map(({ text }) => text)].join("\n");
      element.dataset.line = String(item.line);
      this.place(element, box, grid);
    });
    this.showGrips(selected && selected.box);
  }

  /** @param {ItemBox} [box] */
  showGrips(box) {
    const { grips, picture } = this;
    grips.hidden = !box || !picture;
    if (!box || !picture) return;
    const places = gripsOf(box);
    if (grips.children.length !== places.length) grips.replaceChildren(...places.map(() => make("div", {})));
    places.forEach(([name, across, down], index) => {
      const grip = /** @type {HTMLElement} */ (grips.children[index]);
      grip.dataset.grip = name;
      grip.style.left = percent(across);
      grip.style.top = percent(down);
    });
    this.place(grips, box, picture);
  }

  /** @param {PointerEvent} event */
  beginDrag({ target, button, isPrimary, pointerId, clientX, clientY, timeStamp }) {
    if (!(target instanceof HTMLElement) || button !== 0 || !isPrimary) return;
    const grip = target.dataset.grip || "";
    const line = grip ? this.editor.document.selected : Number(target.dataset.line || 0);
    const item = this.editor.outline.lines.find((each) => each.line === line);
    this.editor.select(line);
    if (!item) return;
    this.drag = { item, grip, from: { x: clientX, y: clientY }, last: "", group: `drag ${timeStamp}` };
    this.room.setPointerCapture(pointerId);
  }

  /** @param {PointerEvent} event */
  goOnDragging({ clientX, clientY, isPrimary }) {
    const { drag, picture } = this;
    if (!drag || !picture || !isPrimary) return;
    const moved = { x: clientX - drag.from.x, y: clientY - drag.from.y };
    const scale = picture.width / this.canvas.getBoundingClientRect().width;
    const shift = { x: Math.round((moved.x * scale) / picture.stepX), y: Math.round((moved.y * scale) / picture.stepY) };
    const hasLeft = Math.hypot(moved.x, moved.y) > CLICK_SLIP_PIXELS && (shift.x !== 0 || shift.y !== 0);
    const changes = dragChanges(drag.item, drag.grip, shift, picture);
    if (drag.last ? drag.last === String(changes) : !hasLeft) return;
    drag.last = String(changes);
    this.editor.perform({ changes: () => changes, group: drag.group, replacesEarlier: true });
  }

  /** The checks that a drag leaves out are made now. */
  endDrag() {
    this.drag = undefined;
    this.editor.redraw();
  }

  /** @param {number} step 1 for the next item in view, and -1 for the one before */
  selectNeighbour(step) {
    const { document } = this.editor;
    this.editor.enqueue(() => {
      const { shown } = this;
      const index = shown.indexOf(document.selected);
      document.selected = shown[index < 0 ? 0 : (index + step + shown.length) % shown.length] || 0;
    });
  }

  /**
   * @param {Point} direction
   * @param {KeyboardEvent} event
   * @param {GlassPicture} grid
   */
  nudge(direction, { shiftKey, ctrlKey, metaKey }, grid) {
    const { editor } = this;
    const distance = (ctrlKey || metaKey) && !grid.inCells ? LONG_STEP_DOTS : 1;
    const shift = { x: direction.x * distance, y: direction.y * distance };
    const changes = () => {
      const item = editor.selectedLine;
      if (!item || !item.box) return [];
      const side = direction.x ? "right" : "bottom";
      const sizeGrip = item.box.ends ? "to" : side;
      return dragChanges(item, shiftKey ? sizeGrip : "", shift, grid);
    };
    editor.perform({ changes, group: `keys ${editor.document.selected} ${shiftKey}` });
  }

  /** @param {KeyboardEvent} event */
  takeKey(event) {
    const { key } = event;
    if (event.altKey || !this.picture) return;
    if (key in ARROW_SHIFTS) this.nudge(ARROW_SHIFTS[key], event, this.picture);
    else if (key === " ") this.selectNeighbour(event.shiftKey ? -1 : 1);
    else if (key === "Delete" || key === "Backspace") this.editor.changeSelected("remove");
    else if (key === "Escape") this.editor.select(0);
    else return;
    event.preventDefault();
  }
}
