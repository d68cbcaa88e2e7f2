// What the parts of the screen editor say to each other, and what screen_bridge.h gives them.

/** A truth value of C. */
type Flag = 0 | 1;

interface Point {
  x: number;
  y: number;
}

/** In dots, or on a character display in characters. */
interface ItemBox extends Point {
  width: number;
  height: number;
  /** As --size gives them; 0 for a side that is left open. */
  givenWidth: number;
  givenHeight: number;
  /** Of a line: --at and --to. */
  ends?: Point[];
}

interface LineOption {
  /** The values on the line itself; "yes" or "no" for a switch. */
  own: string[];
  /** From `defaults`, or empty. */
  inherited: string;
  /** Of a switch. */
  isOn: Flag;
}

interface NamedPath {
  /** Empty for an operand. */
  option: string;
  /** The operand or the value, which ends with the path. */
  word: string;
  path: string;
  exists: Flag;
}

/** One command of a screen file. */
interface ScreenLine {
  line: number;
  lastLine: number;
  /** Where its screen begins; 0 before the first `screen` line. */
  screenLine: number;
  word: string;
  isItem: Flag;
  operands: string[];
  /** All that the line takes, by name. */
  options: Record<string, LineOption>;
  paths: NamedPath[];
  box?: ItemBox;
}

interface ScreenValue {
  name: string;
  kind: "number" | "choice" | "text";
  example: string;
  choices: string[];
  decimals: number;
  low?: string;
  high?: string;
}

interface LineMessage {
  /** 0 if it is about no line of the file. */
  line: number;
  text: string;
  isError: boolean;
}

interface Outline {
  /** As the file names it, or empty. */
  panel: string;
  lines: ScreenLine[];
  values: ScreenValue[];
  messages: LineMessage[];
  /** The files that were read. */
  inputs: string[];
}

/** A picture of the glass. All lengths but `columns` and `rows` are in its pixels. */
interface GlassPicture {
  width: number;
  height: number;
  left: number;
  top: number;
  stepX: number;
  stepY: number;
  columns: number;
  rows: number;
  inCells: Flag;
  /** The lines of the items that are in view. */
  shown: number[];
  /** Until something moves. */
  dueMs?: number;
  /** About the readings. */
  notes: string[];
}

interface OptionFacts {
  name: string;
  /** A placeholder, choices as "a|b", or empty for a switch. */
  value: string;
  help: string;
  repeats: Flag;
}

/** The words of screen_edit(); see lib/screen/edit.h. */
type ScreenChange = (string | number)[];

interface ChangeResult {
  text: string;
  line: number;
  /** Why nothing was changed, or empty. */
  refusal: string;
}

/** All that undo brings back. It is never changed, but replaced. */
interface ScreenState {
  /** All states of one file have the same. */
  id: string;
  /** Where it was opened from. Files that were opened together have one batch. */
  source?: { path: string; batch: string };
  /** It is as it was opened or begun, so no work is lost with it. */
  isUnchanged?: boolean;
  /** Of the screen file. */
  name: string;
  /** With its own line ends. */
  content: string;
  /** Named by their paths beside the screen file. */
  files: Input[];
  isSample: boolean;
}

/** A request to change the file. It is made when its turn comes, from the lines as they are then. */
interface ScreenStep {
  changes(outline: Outline): ScreenChange[];
  /** Steps of one group that follow each other are undone together. */
  group?: string;
  /** It takes the place of an earlier step of its group that is still waiting. */
  replacesEarlier?: boolean;
  keepsSelection?: boolean;
  /** They are added to the folder. */
  files?: Input[];
}

type ScreenJob =
  | { ask: "screen options" }
  | { ask: "screen words"; command: string }
  | { ask: "screen load"; words: string[]; inputs: Input[]; isHasty: boolean }
  | { ask: "screen draw"; readings: string[]; timeMs: number; isWidest: boolean; width: number; height: number }
  | { ask: "screen convert"; words: string[]; inputs: Input[]; format: "c" | "ino" }
  | { ask: "screen edit"; text: string; change: string[] };

interface Core {
  _page_screen_options(): void;
  _page_screen_load(words: number, size: number, isHasty: Flag): void;
  _page_screen_draw(words: number, size: number, timeMs: number, isWidest: Flag, width: number, height: number): void;
  _page_screen_words(command: number): void;
  _page_screen_pixels(): void;
  _page_screen_edit(words: number, size: number): void;
}

interface Answer {
  /** RGBA, of a GlassPicture. */
  pixels?: Uint8Array;
}
