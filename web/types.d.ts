// What the parts of the page, and the page and its worker, say to each other.

/** The commands of lcdconv that the page runs. */
type Kind = "image" | "text" | "font" | "strings" | "decode";

interface Input {
  /** Tells two files of one name apart. */
  id: number;
  name: string;
  content: Blob;
}

interface Bitmap {
  width: number;
  height: number;
  /** Row by row, 1 for a driven dot. */
  dots: Uint8Array;
}

type Job =
  | { ask: "describe" }
  | { ask: "licences" }
  | { ask: "panel"; name: string }
  /** With no format, only the preview is made. */
  | { ask: "convert"; words: string[]; inputs: Input[]; format?: "c" | "py" }
  | { ask: "string"; index: number }
  | { ask: "png"; bitmap: Bitmap };

interface Answer {
  /** A description, the licences, or the command. */
  text: string;
  /** The lines that lcdconv would print on standard error. */
  messages: string[];
  header?: Uint8Array;
  flashBytes?: number;
  drawCall?: string;
  /** The description that page_survey() gives. */
  survey?: string;
  /** A PNG file. */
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
  /** For each kind. */
  options: Record<string, OptionValues>;
}

/** The functions of bridge.h, and what Emscripten adds. */
interface Core {
  HEAPU8: Uint8Array;
  FS: {
    mkdir(path: string): void;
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
  _page_preview_string(index: number): number;
  _page_write_png(dots: number, width: number, height: number): number;
}

declare function createCore(settings: {
  printErr(line: string): void;
  stdin(): null;
}): Promise<Core>;
