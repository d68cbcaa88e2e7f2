// What the commands convert: the user's pictures, fonts, strings and arrays, or else samples.
/* exported Sources */
"use strict";

const PICTURE_NAME = /\.(a?png|svgz?|webp|ico|bmp|jpe?g|gif|p[bgpn]m|xbm|tga|psd)$/i;
const FONT_NAME = /\.(ttf|otf|ttc|otc|woff2?|bdf|pcf|otb|psfu?|fon|fnt|hex|pf[ab])(\.gz)?$/i;
const STRINGS_NAME = /\.(txt|pot?|csv|tsv|json|arb|xlsx)$/i;
const SOURCE_CODE_NAME = /\.([ch](pp)?|inc|ino|py)$/i;
const SAMPLE_ARRAY = `#define ARROW_WIDTH 16
#define ARROW_HEIGHT 8
const uint8_t arrow[] = {
  0x00, 0x18, 0x00, 0x0C,
  0x00, 0x06, 0xFF, 0xFF,
  0xFF, 0xFF, 0x00, 0x06,
  0x00, 0x0C, 0x00, 0x18,
};
`;

/**
 * Lets each file know how many came with it in its folder.
 * @param {NewFile[]} files
 */
function withFolderSizes(files) {
  const sizes = new Map();
  for (const { name } of files) sizes.set(folderOf(name), (sizes.get(folderOf(name)) || 0) + 1);
  return files.map((file) => ({ ...file, folderSize: sizes.get(folderOf(file.name)) }));
}

class Sources {
  /** @param {Store} store */
  constructor(store) {
    this.pictures = new FileSet(store, "pictures");
    this.fonts = new FileSet(store, "fonts");
    this.strings = new FileSet(store, "strings");
    this.arrays = new FileSet(store, "arrays");
    /** @param {string} name */
    const sample = (name) => KeptFile.sample(store, name, sampleContent(name));
    this.samples = {
      dots: sample("logo.png"),
      characters: sample("heart.png"),
      strings: sample("pl.txt"),
      array: KeptFile.sample(store, "arrow.h", new Blob([SAMPLE_ARRAY])),
      // These two are no files, but they have settings as files do.
      font: KeptFile.sample(store, "the 5×8 font", new Blob()),
      text: KeptFile.sample(store, "the text", new Blob()),
    };
  }

  /**
   * The sets that a command takes files from, each with the names that belong there. The main one is first.
   * @param {Kind} kind
   * @returns {{ set: FileSet, names: RegExp[] }[]}
   */
  places(kind) {
    const fonts = { set: this.fonts, names: [FONT_NAME, SOURCE_CODE_NAME] };
    if (kind === "image") return [{ set: this.pictures, names: [PICTURE_NAME] }];
    if (kind === "decode") return [{ set: this.arrays, names: [SOURCE_CODE_NAME, /\.xbm$/i] }];
    if (kind === "strings") return [{ set: this.strings, names: [STRINGS_NAME] }, fonts];
    // A picture can be a sheet of glyphs.
    return [kind === "font" ? { ...fonts, names: [...fonts.names, PICTURE_NAME] } : fonts];
  }

  /**
   * @param {Kind} kind
   * @param {string} name
   */
  setFor(kind, name) {
    const place = this.places(kind).find(({ names }) => names.some((pattern) => pattern.test(name)));
    return place && place.set;
  }

  /**
   * New strings join those in use. Other new files take the place of those in use, which stay in the list.
   * @param {Kind} kind
   * @param {NewFile[]} files
   */
  async take(kind, files) {
    const sets = this.places(kind).map(({ set }) => set);
    for (const set of sets) {
      const own = files.filter(({ name }) => (this.setFor(kind, name) || sets[0]) === set);
      if (set === this.pictures) own.sort(byName);
      const taken = await addFiles(set, withFolderSizes(own));
      if (taken.length === 0) continue;
      if (set === this.strings) set.use([...set.inUse, ...taken]);
      else set.use(set === this.arrays ? taken.slice(0, 1) : taken);
    }
  }

  /**
   * What is converted. It is never empty.
   * @param {Kind} kind
   * @param {PanelFacts} panel
   */
  subjects(kind, panel) {
    const { samples } = this;
    if (kind === "text") return [samples.text];
    const { inUse } = this.places(kind)[0].set;
    if (inUse.length) return kind === "decode" ? inUse.slice(0, 1) : inUse;
    if (kind === "image") return [panel.shows === "characters" ? samples.characters : samples.dots];
    if (kind === "strings") return [samples.strings];
    return [kind === "font" ? samples.font : samples.array];
  }

  /**
   * The subjects that the command names as files.
   * @param {KeptFile[]} subjects
   */
  operands(subjects) {
    return subjects.filter((file) => file !== this.samples.text && file !== this.samples.font);
  }

  /**
   * The files that --font names.
   * @param {Kind} kind
   */
  textFonts(kind) {
    return kind === "text" || kind === "strings" ? this.fonts.inUse : [];
  }

  /**
   * The samples to list as being in use.
   * @param {Kind} kind
   * @param {KeptFile[]} subjects
   */
  standIns(kind, subjects) {
    const samples = subjects.filter((file) => file.facts.origin === "sample" && file !== this.samples.text);
    const lacksFont = (kind === "text" || kind === "strings") && this.fonts.inUse.length === 0;
    return lacksFont ? [...samples, this.samples.font] : samples;
  }
}
