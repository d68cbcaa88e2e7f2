// Brings the user's files into the folder of the screen file, under the paths that its lines name.
/* exported pathInside, chooseFiles, readScreenFile, FileAdoption */
"use strict";

/**
 * A path that stays inside its folder, and that every system can unpack.
 * @param {string} path
 */
function pathInside(path) {
  return cleanPath(path.replace(/\\/g, "/")).replace(/[:*?"<>|]|^-/g, "_");
}

/**
 * @param {string} folder
 * @param {string} path
 */
function resolvePath(folder, path) {
  /** @type {string[]} */
  const parts = [];
  for (const part of `${folder}/${path}`.split(/[/\\]/)) {
    if (part === "..") parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/**
 * Opens the dialog of a file field. It never settles if the user chooses nothing.
 * @param {string} id
 * @returns {Promise<NewFile[]>}
 */
function chooseFiles(id) {
  const field = byId(id, HTMLInputElement);
  return new Promise((resolve) => {
    field.onchange = () => {
      if (field.files && field.files.length) resolve(readFiles(filesOfList(field.files)));
      field.value = "";
    };
    field.click();
  });
}

/**
 * @param {NewFile} file
 * @returns {Promise<ScreenState>}
 */
async function readScreenFile({ name, content }) {
  const bytes = new Uint8Array(await content.arrayBuffer());
  const wide = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  // The Arduino IDE takes only such names, and lcd.h is the driver.
  const stem = stemOf(name).replace(/[^\w-]|^-/g, "_").replace(/^(lcd)?$/i, "ui");
  try {
    const text = new TextDecoder(wide || "utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    if (!text.includes("\0")) return { id: newScreenId(), name: `${stem}.lcd`, content: text, files: [], isSample: false };
  } catch (error) {
    // It is told below.
  }
  throw new Error(`${baseOf(name)} is not a text in UTF-8; save it as UTF-8, and open it again`);
}

/**
 * 'DejaVu Sans Bold' and DejaVuSans-Bold.ttf give the same.
 * @param {string} name
 */
function squashedName(name) {
  return name.replace(/\.\w{3,5}$/, "").toLowerCase().replace(/[\s_-]/g, "");
}

/** Finds the files that the lines name among those that are offered, and the changes that they need. */
class FileAdoption {
  /**
   * @param {NewFile[]} offered
   * @param {string} folder of the screen file, among the offered paths
   * @param {Input[]} present
   */
  constructor(offered, folder, present) {
    this.offered = offered;
    this.folder = folder;
    this.present = present;
    /** @type {Input[]} */
    this.files = [];
    /** @type {ScreenChange[]} */
    this.changes = [];
    /** @type {Map<string, string>} the path that each adopted file has got */
    this.paths = new Map();
    this.hasDrawn = false;
  }

  /**
   * The file at that place; or else the only one of that name.
   * @param {NamedPath} named
   */
  find({ path, option }) {
    const exact = this.offered.find((file) => file.name === resolvePath(this.folder, path));
    if (exact) return exact;
    /** @param {string} name */
    const key = (name) => (option === "font" ? squashedName(baseOf(name)) : baseOf(name));
    const alike = this.offered.filter((file) => key(file.name) === key(path));
    return alike.length === 1 ? alike[0] : undefined;
  }

  /** @param {string} wanted */
  unusedPath(wanted) {
    const taken = [...this.present, ...this.files].map(({ name }) => name);
    let path = wanted;
    for (let number = 2; taken.includes(path); number++) path = wanted.replace(/(\.[^./]*)?$/, `-${number}$1`);
    return path;
  }

  /**
   * Adds a file. An SVG drawing becomes a PNG file.
   * @param {NewFile} file
   * @param {string} wanted
   * @param {boolean} isScaled
   * @returns {Promise<string>} the path that it has got
   */
  async take(file, wanted, isScaled) {
    const key = `${isScaled && isDrawing(wanted)} ${wanted} ${file.name}`;
    const known = this.paths.get(key);
    if (known) return known;
    const png = isDrawing(wanted) && (await drawAsPng(file.content, isScaled).catch(() => null));
    const path = png ? this.unusedPath(wanted.replace(/svgz?$/i, "png")) : wanted;
    this.hasDrawn = this.hasDrawn || Boolean(png);
    this.files.push(inputOf(path, png || file.content));
    this.paths.set(key, path);
    return path;
  }

  /**
   * @param {NamedPath} named
   * @param {ScreenLine} line
   * @returns {Promise<string>} the path that the line must name
   */
  async adoptPath(named, { options }) {
    /** @param {string} name */
    const has = (name) => name in options && Boolean(options[name].own.length || options[name].inherited);
    // --tile and --crop count the pixels of the drawing at its own size.
    const isScaled = !named.option && (has("size") || has("fit")) && !has("tile") && !has("crop");
    const inside = pathInside(named.path);
    const file = this.find(named);
    if (file) {
      const isFamily = baseOf(file.name) !== baseOf(named.path);
      return this.take(file, isFamily ? `fonts/${pathInside(baseOf(file.name))}` : inside, isScaled);
    }
    const folder = `${resolvePath(this.folder, named.path)}/`;
    const frames = has("animate") ? this.offered.filter(({ name }) => name.startsWith(folder)) : [];
    for (const frame of frames) {
      await this.take(frame, `${inside}/${pathInside(frame.name.slice(folder.length))}`, isScaled);
    }
    return frames.length ? inside : named.path;
  }

  /**
   * @param {Outline} outline
   * @param {boolean} keepsPresent takes only files that are missing
   */
  async adopt({ lines }, keepsPresent) {
    for (const line of lines) {
      for (const option of new Set(line.paths.map((named) => named.option))) {
        const old = option ? line.options[option] : { own: line.operands };
        if (!old) continue;
        const words = [...old.own];
        for (const named of line.paths.filter((each) => each.option === option && !(keepsPresent && each.exists))) {
          const label = named.word.slice(0, -named.path.length);
          words[old.own.indexOf(named.word)] = label + (await this.adoptPath(named, line));
        }
        if (String(words) === String(old.own)) continue;
        this.changes.push(option ? ["option", line.line, option, ...words] : ["operands", line.line, ...words]);
      }
    }
  }
}
