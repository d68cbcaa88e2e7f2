// The screen file that the editor starts with: a thermostat, laid out for the size of the panel.
/* exported sampleScreen, emptyScreen */
"use strict";

const SAMPLE_STRINGS = `key,en,de
room,Living room,Wohnzimmer
settings,Mode,Betrieb
off,Off,Aus
heat,Heat,Heizen
cool,Cool,Kühlen
`;

const SAMPLE_TEMP = "value temp -9.9..49.9 --example 21.5";
const SAMPLE_HUMIDITY = "value humidity 0..99 --example 48";
const SAMPLE_TIP = "value tip text --length 40 --range 0x20-0x5a,0x61-0x7a --example 'Open a window for fresh air'";
const SAMPLE_MODE = "value mode off,heat,cool --example heat";

/** @param {(string | false | number)[]} lines with false or 0 for one that is left out */
function joinLines(lines) {
  return lines.filter(Boolean).join("\n");
}

/**
 * The humidity with enough samples to fill a graph: a slow wave with a quicker one on it.
 * @param {number} count
 */
function humidityWithHistory(count) {
  const SAMPLES_IN_A_LINE = 32;
  const lines = [];
  for (let age = count - 1; age >= 0; age--) {
    if ((count - 1 - age) % SAMPLES_IN_A_LINE === 0) lines.push("");
    lines[lines.length - 1] += `${Math.round(48 + 26 * Math.sin(age / 9) + 9 * Math.sin(age / 3.1))} `;
  }
  return `value humidity 0..99 --example "\\\n${lines.join("\\\n").trim()}"`;
}

/**
 * @param {number} width
 * @param {number} height
 * @param {number} scale of the font
 */
function menuSample(width, height, scale) {
  const font = scale > 1 ? ` --scale ${scale}` : "";
  const top = height >= 44 ? 10 * scale + 2 : 0;
  const row = Math.min(Math.floor((height - top) / 3 / scale), 10);
  const lines = [
    top && `text '{settings}' --at 0,${scale} --size ${width}x${8 * scale} --align center${font}`,
    top && `line --at 0,${top - 2} --to ${width - 1},${top - 2}`,
    `menu mode --at 0,${top} --size ${width}x${height - top} --cell 6x${row} --align center${font}`,
  ];
  return `screen settings\n${joinLines(lines)}`;
}

/**
 * For a wide and low panel, such as 122x32.
 * @param {number} width
 * @param {number} height
 */
function stripSample(width, height) {
  const top = Math.floor((height - 32) / 2);
  return `${SAMPLE_TEMP}
${SAMPLE_HUMIDITY}
${SAMPLE_MODE}

screen home
image pictures/modes.png --at 9,${top + 3} --tile 16x16 --frame mode
text '{mode}' --at 0,${top + 23} --size 35x8 --align center
line --at 36,0 --to 36,${height - 1}
image pictures/fan.png --at 41,${top + 5} --tile 9x9 --delay 300ms --if mode
text '{temp}°C' --at 52,${top + 3} --size ${width - 53}x16 --scale 2 --align right
image pictures/drop.png --at 42,${top + 22}
bar humidity --at 52,${top + 23} --size ${width - 75}x7
text '{humidity}%' --at ${width - 21},${top + 23} --size 20x8 --align right

${menuSample(width, height, 1)}`;
}

/**
 * The graph of the humidity, and the mode beside it if the panel is wide enough.
 * @param {{ top: number, width: number, height: number }} area
 * @param {number} scale of the font
 */
function graphSample({ top, width, height }, scale) {
  // A sample takes a byte of RAM, and a number in the file.
  const MOST_SAMPLES = 160;
  const samples = Math.min(width - 8 - (width >= 200 ? 40 * scale : 0), MOST_SAMPLES);
  const left = width - samples - 6;
  const font = scale > 1 ? ` --scale ${scale}` : "";
  const lines = [
    width >= 200 && `text '{mode}' --at 0,${top} --size ${left}x${height} --align center --valign middle${font}`,
    `box --at ${left},${top} --size ${samples + 4}x${height}`,
    `graph humidity --at ${left + 2},${top + 2} --size ${samples}x${height - 4}`,
  ];
  return { lines, samples };
}

/**
 * From the top: a title, the temperature, the humidity, and a graph if there is room.
 * @param {number} width
 * @param {number} height
 */
function stackedSample(width, height) {
  const scale = width >= 200 && height >= 120 ? 2 : 1;
  const font = scale > 1 ? ` --scale ${scale}` : "";
  const hasFan = width >= 80;
  const hasGraph = height >= 96;
  const rule = 10 * scale;
  const graphHeight = hasGraph ? Math.floor((height - rule) / 3) : 0;
  const barTop = height - 9 * scale - (hasGraph ? graphHeight + 6 : height >= 64 ? 2 : 0);
  const room = barTop - rule - 1;
  const left = width >= 100 && room >= 18 ? 20 : 0;
  // The widest temperature is 33 dots wide in the built-in font.
  const big = Math.max(1, Math.min(Math.floor((width - left - 2) / 33), Math.floor((room - 1) / 8), 5));
  const middle = rule + 1 + Math.floor(room / 2);
  const number = 20 * scale;
  const graph = graphSample({ top: height - graphHeight - 2, width, height: graphHeight }, scale);
  const lines = [
    `text '{room}' --at 2,${scale} --size ${width - (hasFan ? 15 : 2)}x${8 * scale} --no-wrap --scroll${font}`,
    hasFan && `image pictures/fan.png --at ${width - 11},${5 * scale - 5} --tile 9x9 --delay 300ms --if mode`,
    `line --at 0,${rule} --to ${width - 1},${rule}`,
    left && `image pictures/modes.png --at 2,${middle - 8} --tile 16x16 --frame mode`,
    `text '{temp}°C' --at ${left},${middle - Math.floor(3.5 * big)} --size ${width - left - 2}x${8 * big} ` +
      `--scale ${big} --align ${left ? "right" : "center"}`,
    `image pictures/drop.png --at 2,${barTop + 4 * scale - 5}`,
    `bar humidity --at 12,${barTop} --size ${width - 16 - number}x${7 * scale}`,
    `text '{humidity}%' --at ${width - 2 - number},${barTop} --size ${number}x${8 * scale} --align right${font}`,
    ...(hasGraph ? graph.lines : []),
  ];
  return `${SAMPLE_TEMP}
${SAMPLE_MODE}
${hasGraph ? humidityWithHistory(graph.samples) : SAMPLE_HUMIDITY}

screen home
${joinLines(lines)}

${menuSample(width, height, scale)}`;
}

/**
 * For a panel that has room for little more than a number.
 * @param {number} width
 * @param {number} height
 */
function tinySample(width, height) {
  const hasText = width >= 24 && height >= 8;
  const top = hasText ? 10 : 0;
  const lines = [
    hasText && `text '{level}%' --size ${width}x8 --align center`,
    height > top && `bar level --at 0,${top} --size ${width}x${height - top}`,
  ];
  return `value level 0..99 --example 60\n\n${joinLines(lines)}`;
}

/**
 * @param {number} columns
 * @param {number} rows
 */
function characterSample(columns, rows) {
  if (columns < 16) {
    const bar = rows > 1 ? `\nbar level --at 0,1 --size ${columns}x1` : "";
    return `value level 0..99 --example 60\n\n${columns < 3 ? "bar level" : `text '{level}%'${bar}`}`;
  }
  const top = rows >= 4 ? 1 : 0;
  const lines = [
    top && `text '{room}' --size ${columns}x1 --align center`,
    `image pictures/thermometer-5x8.png --at 0,${top}`,
    `text '{temp}°C' --at 2,${top} --size 6x1`,
    `text '{mode}' --at ${columns - 8},${top} --size 6x1 --align right`,
    `image pictures/fan-5x8.png --at ${columns - 1},${top} --tile 5x8 --delay 400ms --if mode`,
    rows > 1 && `image pictures/drop-5x8.png --at 0,${top + 1}`,
    rows > 1 && `text '{humidity}%' --at 2,${top + 1} --size 3x1`,
    rows > 1 && `bar humidity --at 6,${top + 1} --size ${columns - 6}x1`,
    top && `text '{tip}' --at 0,3 --size ${columns}x1 --no-wrap --scroll`,
  ];
  const tip = top ? `\n${SAMPLE_TIP}` : "";
  return `${SAMPLE_TEMP}
${SAMPLE_HUMIDITY}
${SAMPLE_MODE}${tip}

screen home
${joinLines(lines)}

screen settings
${top ? "text '{settings}'\n" : ""}menu mode --at 0,${top}`;
}

/** @param {{ columns: number, rows: number, inCells: Flag }} grid */
function sampleLines({ columns, rows, inCells }) {
  if (inCells) return characterSample(columns, rows);
  if (columns >= 120 && rows >= 32 && rows < 48) return stripSample(columns, rows);
  return columns >= 60 && rows >= 40 ? stackedSample(columns, rows) : tinySample(columns, rows);
}

/**
 * A file with one text.
 * @param {ScreenCore} core
 * @param {string} panel
 * @returns {Promise<ScreenState>}
 */
async function emptyScreen(core, panel) {
  const { text } = await core.change("lcdscreen 1\n\ntext Hello\n", [["panel", 0, panel]]);
  return { id: newScreenId(), name: "ui.lcd", content: text, files: [], isSample: false, isUnchanged: true };
}

/**
 * @param {ScreenCore} core
 * @param {string} panel
 * @returns {Promise<ScreenState>}
 */
async function sampleScreen(core, panel) {
  // The library tells the size of the panel as it draws a file.
  const empty = await emptyScreen(core, panel);
  await core.load(empty, []);
  const { picture } = await core.draw({ readings: [], timeMs: 0, isWidest: false, width: 1, height: 1 });
  if (!picture) return { ...empty, isSample: true };

  const lines = sampleLines(picture);
  const hasStrings = lines.includes("screen settings");
  const hasFont = !picture.inCells && lines.includes("text ");
  const head = ["lcdscreen 1", hasFont && "defaults --proportional", hasStrings && "strings ui.csv"];
  const { text } = await core.change(`${joinLines(head)}\n\n${lines}\n`, [["panel", 0, panel]]);
  const used = BUILT_IN_PICTURES.filter(({ name }) => lines.includes(`/${name}.png`));
  const files = await Promise.all(used.map((each) => builtInPicture(core, each)));
  if (hasStrings) files.push(inputOf("ui.csv", new Blob([SAMPLE_STRINGS])));
  return { ...empty, content: text, files, isSample: true };
}
