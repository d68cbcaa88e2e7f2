// What the page and its worker say to each other.

interface Input {
  /** Tells two files of one name apart. */
  id: number;
  name: string;
  content: Blob;
}

type Job =
  | { ask: "describe" | "licences" }
  | { ask: "convert"; words: string[]; inputs: Input[]; wantsHeader: boolean };

interface Answer {
  /** The description, the licences, or the command. */
  text: string;
  /** The lines that lcdconv would print on standard error. */
  messages: string[];
  header?: Uint8Array;
  flashBytes?: number;
  preview?: Uint8Array;
  /** The worker cannot go on. */
  broken?: boolean;
}

interface OptionRow {
  command: string;
  group: string;
  name: string;
  /** A placeholder, choices as "a|b", or empty for a switch. */
  value: string;
  help: string;
}

/** The functions of bridge.c, and what Emscripten adds. */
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
  _page_licences(): void;
  _page_convert(words: number, size: number): number;
  _page_encode(format: number): number;
  _page_flash_bytes(): number;
}

declare function createCore(settings: {
  printErr(line: string): void;
  stdin(): null;
}): Promise<Core>;
