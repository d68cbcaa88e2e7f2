// What the parts of the page, and the page and its worker, say to each other.

/** The commands of lcdconv that the page runs. */
type Kind = "image" | "text" | "font" | "strings" | "decode";

interface Input {
  /** It changes whenever the content does. */
  id: number;
  /** A relative path, such as de/messages.po. */
  name: string;
  content: Blob;
}

/** A file that the user has just given. */
interface NewFile {
  name: string;
  content: Blob;
  /** How many files came with it in its folder. */
  folderSize?: number;
  /** It may have no copy on the disk. */
  isPasted?: boolean;
}

interface FileFacts {
  name: string;
  /** What was drawn, typed or pasted in the page has no copy elsewhere. */
  origin: "disk" | "page" | "sample";
  order: number;
  isInUse: boolean;
  /** For each kind. */
  options: Record<string, OptionValues | undefined>;
  folderSize?: number;
  drawing?: Drawing;
}

/** What the dot editor needs to go on with a file. */
interface Drawing {
  bitmap: Bitmap;
  /** The name of the header, without its extension. */
  stem: string;
  /** The name in C that the picture had before the edit; or empty. */
  name: string;
  hasCells: boolean;
  /** The key of the file whose dots it began with; or empty. */
  sourceKey: string;
}

/** What stands behind one of the choices under "What to show". */
interface View {
  /** Whether a file of this name belongs to that choice. */
  accepts(name: string, kind: string): boolean;
  takeFiles(files: NewFile[]): Promise<void>;
  /** Converts, and shows the result. Once isWanted() is false, it must leave the page alone. */
  update(panel: PanelFacts, isWanted: () => boolean): Promise<void>;
  /** The control of an option that a message names, if the view has one. */
  findControl(option: string): ControlLink | undefined;
}

interface ControlLink {
  label: string;
  element: HTMLElement;
}

/** The value of one option, wherever it is kept. It is "yes" for a switch, and empty if it is not set. */
interface Setting {
  get(): string;
  set(value: string): void;
}

interface Size {
  width: number;
  height: number;
}

interface Bitmap {
  width: number;
  height: number;
  /** Row by row, 1 for a driven dot. */
  dots: Uint8Array;
}

type Job =
  | ScreenJob
  | { ask: "describe" }
  | { ask: "licences" }
  | { ask: "panel"; name: string }
  | { ask: "convert"; words: string[]; inputs: Input[]; format: "c" | "py" }
  /** These three show the last conversion. A frame of -1 stands for all frames. */
  | { ask: "preview"; frame: number; room: Size }
  | { ask: "string"; index: number }
  | { ask: "gif" }
  /** These two leave the last conversion as it is. */
  | { ask: "thumbnail"; words: string[]; inputs: Input[]; room: Size }
  | { ask: "layout"; words: string[]; inputs: Input[] }
  | { ask: "png"; bitmap: Bitmap };

interface Answer {
  /** A description, the licences, a layout, or the command. */
  text: string;
  /** The lines that lcdconv would print on standard error. */
  messages: string[];
  header?: Uint8Array;
  flashBytes?: number;
  drawCall?: string;
  /** The description that page_survey() gives. */
  survey?: string;
  /** A PNG or GIF file. */
  picture?: Uint8Array;
  /** The dots as a PBM file, if they can be edited. */
  pbm?: Uint8Array;
  /** The worker cannot go on. */
  broken?: boolean;
}

interface PanelFacts {
  name: string;
  /** In dots; Infinity if the panel is not known. */
  width: number;
  height: number;
  shows: string;
}

interface OptionRow {
  group: string;
  name: string;
  /** A placeholder, choices as "a|b", or empty for a switch. */
  value: string;
  help: string;
}

/** The value of each option that is set; "yes" for a switch. */
type OptionValues = Record<string, string>;

interface Settings {
  kind: string;
  panel: string;
  otherPanel: string;
  text: string;
  /** For panels that show "dots", and for those that show "characters". */
  libraries: Record<string, string>;
  /** The settings of each panel, under keys that begin with its name. */
  ofPanels: Record<string, string>;
}

/** The functions of bridge.h, and what Emscripten adds. */
interface Core {
  HEAPU8: Uint8Array;
  FS: {
    mkdir(path: string): void;
    rmdir(path: string): void;
    readdir(path: string): string[];
    analyzePath(path: string): { exists: boolean };
    chdir(path: string): void;
    unlink(path: string): void;
    writeFile(path: string, data: Uint8Array): void;
  };
  _malloc(size: number): number;
  _free(address: number): void;
  _page_result(): number;
  _page_result_size(): number;
  _page_describe(): void;
  _page_describe_panel(name: number): void;
  _page_licences(): void;
  _page_convert(words: number, size: number): number;
  _page_encode(format: number): number;
  _page_flash_bytes(): number;
  _page_draw_call(): void;
  _page_survey(): void;
  _page_preview(frame: number, width: number, height: number): number;
  _page_thumbnail(words: number, size: number, width: number, height: number): number;
  _page_guess_layout(words: number, size: number): void;
  _page_preview_string(index: number): number;
  _page_write_png(dots: number, width: number, height: number): number;
}

declare function createCore(settings: {
  printErr(line: string): void;
  stdin(): null;
}): Promise<Core>;

declare const DecompressionStream: new (format: string) => ReadableWritablePair;
