// From a drag or a key to the options that it gives an item.
/* exported gripsOf, dragChanges */
"use strict";

/**
 * The grips of a box, and where each lies as a share of its width and its height. A grip is named
 * by the sides that it moves, or for a line by the option that it sets.
 * @param {ItemBox} box
 * @returns {[string, number, number][]}
 */
function gripsOf({ x, y, width, height, ends }) {
  if (ends) {
    return ends.map((end, index) => [index ? "to" : "at", (end.x - x + 0.5) / width, (end.y - y + 0.5) / height]);
  }
  return [
    ["top left", 0, 0], ["top", 0.5, 0], ["top right", 1, 0], ["left", 0, 0.5],
    ["right", 1, 0.5], ["bottom left", 0, 1], ["bottom", 0.5, 1], ["bottom right", 1, 1],
  ];
}

/**
 * Limits a shift, so that a place on the panel stays on it. One that is outside can only come closer.
 * @param {number} shift
 * @param {number} place
 * @param {number} count of the places that the panel has
 */
function shiftWithin(shift, place, count) {
  return Math.max(Math.min(0, -place), Math.min(shift, Math.max(0, count - 1 - place)));
}

/**
 * The start and the length of a box along one axis, after one of its sides has been shifted.
 * @param {{ start: number, length: number, count: number }} axis
 * @param {boolean} movesStart
 * @param {number} shift
 */
function resizedAxis({ start, length, count }, movesStart, shift) {
  if (!movesStart) return { start, length: Math.max(1, length + shiftWithin(shift, start + length - 1, count)) };
  const step = Math.min(shiftWithin(shift, start, count), length - 1);
  return { start: start + step, length: length - step };
}

/**
 * @param {ItemBox} box
 * @param {string} grip
 * @param {Point} shift
 * @param {GlassPicture} grid
 * @returns {Record<string, string>}
 */
function resizedOptions(box, grip, shift, { columns, rows }) {
  const movesLeft = grip.includes("left");
  const movesTop = grip.includes("top");
  const across = resizedAxis({ start: box.x, length: box.width, count: columns }, movesLeft, shift.x);
  const down = resizedAxis({ start: box.y, length: box.height, count: rows }, movesTop, shift.y);
  // A side that is open stays open unless it is dragged, so a picture keeps its shape.
  const width = movesLeft || grip.includes("right") ? across.length : box.givenWidth;
  const height = movesTop || grip.includes("bottom") ? down.length : box.givenHeight;
  const size = `${width || ""}x${height || ""}`;
  if (!movesLeft && !movesTop) return { size };
  return { at: `${movesLeft ? across.start : box.x},${movesTop ? down.start : box.y}`, size };
}

/**
 * @param {ItemBox} box
 * @param {string} grip
 * @param {Point} shift
 * @param {GlassPicture} grid
 * @returns {Record<string, string>}
 */
function draggedOptions(box, grip, shift, grid) {
  if (grip && !box.ends) return resizedOptions(box, grip, shift, grid);
  const [at, to] = box.ends || [box];
  const leader = grip ? (grip === "to" ? to : at) : box;
  const stepX = shiftWithin(shift.x, leader.x, grid.columns);
  const stepY = shiftWithin(shift.y, leader.y, grid.rows);
  /** @type {Record<string, string>} */
  const options = {};
  if (grip !== "to") options.at = `${at.x + stepX},${at.y + stepY}`;
  if (grip !== "at" && to) options.to = `${to.x + stepX},${to.y + stepY}`;
  return options;
}

/**
 * @param {ScreenLine} item as it was when the drag began
 * @param {string} grip empty to move the whole item
 * @param {Point} shift
 * @param {GlassPicture} grid
 * @returns {ScreenChange[]}
 */
function dragChanges({ line, box }, grip, shift, grid) {
  if (!box) return [];
  return Object.entries(draggedOptions(box, grip, shift, grid)).map(([name, value]) => ["option", line, name, value]);
}
