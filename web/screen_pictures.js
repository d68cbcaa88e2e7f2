// The pictures that the screen editor has built in.
/* exported BUILT_IN_PICTURES, builtInPicture */
"use strict";

/**
 * @typedef {object} BuiltInPicture
 * @property {string} name
 * @property {string} title
 * @property {boolean} inCells it is made for a character display
 * @property {Record<string, string>} options that its line needs
 * @property {string} dots rows of # and . with a space between the frames
 */

/** @type {BuiltInPicture[]} */
const BUILT_IN_PICTURES = [
  {
    name: "modes", title: "Off, heat and cool (3 frames)", inCells: false, options: { tile: "16x16" },
    dots: `
      ................ ................ .......#........
      .......##....... ................ .....#.#.#......
      .......##....... .......#........ ......###.......
      .......##....... .......##....... .......#........
      ....#..##..#.... .......###...... .......#........
      ...##..##..##... .......####..... .#.....#.....#..
      ..##...##...##.. ....#.######.... ..#....#....#...
      ..##...##...##.. ....########.... ###############.
      ..##........##.. ...##########... ..#....#....#...
      ..##........##.. ...###########.. .#.....#.....#..
      ..##........##.. ...####..#####.. .......#........
      ...##......##... ...###...#####.. .......#........
      ...###....###... ...###....###... ......###.......
      ....########.... ....##....###... .....#.#.#......
      ......####...... ....##....##.... .......#........
      ................ ................ ................`,
  },
  {
    name: "thermometer", title: "Thermometer", inCells: false, options: {},
    dots: `
      ...###.....
      ..#...#....
      ..#...#.###
      ..#...#....
      ..#.#.#.##.
      ..#.#.#....
      ..#.#.#.###
      ..#.#.#....
      ..#.#.#....
      .#..#..#...
      #..###..#..
      #.#####.#..
      #.#####.#..
      #..###..#..
      .#.....#...
      ..#####....`,
  },
  {
    name: "drop", title: "Drop", inCells: false, options: {},
    dots: `
      ...#...
      ..###..
      ..###..
      .#####.
      #######
      #######
      .#####.
      ..###..`,
  },
  {
    name: "fan", title: "Turning fan", inCells: false, options: { tile: "9x9", delay: "300ms" },
    dots: `
      .##...##. ....#....
      ####.#### ...###...
      ####.#### ...###...
      .###.###. .##.#.##.
      ....#.... #########
      .###.###. .##.#.##.
      ####.#### ...###...
      ####.#### ...###...
      .##...##. ....#....`,
  },
  {
    name: "battery", title: "Battery (4 frames)", inCells: false, options: { tile: "13x7" },
    dots: `
      ############. ############. ############. ############.
      #..........#. #..........#. #..........#. #..........#.
      #..........## #.##.......## #.##.##....## #.##.##.##.##
      #..........## #.##.......## #.##.##....## #.##.##.##.##
      #..........## #.##.......## #.##.##....## #.##.##.##.##
      #..........#. #..........#. #..........#. #..........#.
      ############. ############. ############. ############.`,
  },
  {
    name: "warning", title: "Warning", inCells: false, options: {},
    dots: `
      ......#......
      .....###.....
      .....###.....
      ....##.##....
      ....##.##....
      ...###.###...
      ...###.###...
      ..####.####..
      ..#########..
      .#####.#####.
      #############`,
  },
  {
    name: "thermometer-5x8", title: "Thermometer", inCells: true, options: {},
    dots: `
      ..#..
      .#.#.
      .#.#.
      .###.
      .###.
      #####
      #####
      .###.`,
  },
  {
    name: "drop-5x8", title: "Drop", inCells: true, options: {},
    dots: `
      ..#..
      ..#..
      .###.
      .###.
      #####
      #####
      .###.
      .....`,
  },
  {
    name: "fan-5x8", title: "Turning fan", inCells: true, options: { tile: "5x8", delay: "400ms" },
    dots: `
      ..... .....
      ##.## ..#..
      ##.## ..#..
      ..#.. #####
      ##.## ..#..
      ##.## ..#..
      ..... .....
      ..... .....`,
  },
  {
    name: "battery-5x8", title: "Battery (4 frames)", inCells: true, options: { tile: "5x8" },
    dots: `
      .###. .###. .###. .###.
      #...# #...# #...# #####
      #...# #...# #...# #####
      #...# #...# ##### #####
      #...# #...# ##### #####
      #...# ##### ##### #####
      #...# ##### ##### #####
      ##### ##### ##### #####`,
  },
];

/**
 * The picture as a PNG file in the folder "pictures".
 * @param {ScreenCore} core
 * @param {BuiltInPicture} picture
 * @returns {Promise<Input>}
 */
async function builtInPicture(core, picture) {
  const rows = picture.dots.replace(/ /g, "").trim().split("\n");
  const dots = Uint8Array.from(rows.join(""), (dot) => (dot === "#" ? 1 : 0));
  const answer = await core.ask({ ask: "png", bitmap: { width: rows[0].length, height: rows.length, dots } });
  return inputOf(`pictures/${picture.name}.png`, new Blob([answer.picture || ""]));
}
