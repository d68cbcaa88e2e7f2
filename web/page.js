// Turns what is chosen into lcdconv's words, and shows what the library makes of them.
"use strict";

const FONT_NAME = /\.(ttf|otf|ttc|otc|woff2?|bdf|pcf|otb|psfu?|fon|fnt|hex|pf[ab])(\.gz)?$/i;
const OTHER_PANEL = "other";
const MOST_SHOWN_OF_HEADER = 100000;

const converter = new Converter(byId("worker", HTMLScriptElement).text);
const panelList = byId("panel", HTMLSelectElement);
const state = {
  /** @type {Input[]} */
  pictures: [],
  /** @type {Input[]} */
  fonts: [],
  /** @type {Map<string, OptionForm>} */
  forms: new Map(),
  /** @type {{ method: string, image: HTMLImageElement }[]} */
  dithers: [],
  /** @type {Input[]} the PNG files that stand for SVG drawings */
  drawn: [],
  header: { name: "", bytes: new Uint8Array() },
  nextId: 0,
  /** Counts changes, so that work for an earlier one can be dropped. */
  change: 0,
};

/**
 * The value of the radio button that is on.
 * @param {string} name
 */
function chosen(name) {
  const button = document.querySelector(`input[name=${name}]:checked`);
  return button instanceof HTMLInputElement ? button.value : "";
}

/**
 * @param {string} name
 * @param {Blob} content
 * @returns {Input}
 */
function inputOf(name, content) {
  return { id: state.nextId++, name, content };
}

/**
 * @param {string} kind
 * @param {string[]} options
 * @returns {Promise<Input[]>}
 */
async function inputsFor(kind, options) {
  if (kind !== "image") return state.fonts;
  const isScaled = options.includes("--size") || options.includes("--fit");
  return Promise.all(state.pictures.map(async (input) => {
    const png = isDrawing(input.name) && (await drawAsPng(input, isScaled));
    return png ? inputOf(input.name.replace(/svg$/i, "png"), png) : input;
  }));
}

/**
 * @param {string} kind
 * @param {Input[]} inputs
 */
function headerName(kind, inputs) {
  if (kind === "text" || inputs.length === 0) return `${kind}.h`;
  return kind === "image" && inputs.length > 1 ? "pictures.h" : `${inputs[0].name.replace(/\.[^.]*$/, "")}.h`;
}

/**
 * @param {string} kind
 * @param {string[]} options
 * @param {Input[]} inputs
 * @param {string} method
 */
function wordsFor(kind, options, inputs, method) {
  const panel = panelList.value === OTHER_PANEL ? byId("other-panel", HTMLInputElement).value : panelList.value;
  const names = inputs.map(({ name }) => (name.startsWith("-") ? `./${name}` : name));
  const text = byId("text", HTMLTextAreaElement).value;
  return [
    kind,
    ...(panel ? ["-p", panel] : []),
    ...options,
    ...(kind === "image" && method !== state.dithers[0].method ? ["--dither", method] : []),
    ...(kind === "text" ? names.flatMap((name) => ["--font", name]) : names),
    "-o",
    headerName(kind, inputs),
    ...(kind !== "text" ? [] : text.startsWith("-") ? ["--", text] : [text]),
  ];
}

/** @param {string} kind */
function showInput(kind) {
  const inputs = kind === "image" ? state.pictures : state.fonts;
  const names = inputs.map(({ name }) => name).join(", ") || "The built-in 5×8 font";
  const source = byId("source", HTMLImageElement);
  const words = byId("source-text", HTMLElement);
  byId("text-field", HTMLElement).hidden = kind !== "text";
  byId("dithers", HTMLElement).hidden = kind !== "image";
  byId("forget", HTMLElement).hidden = kind === "image" || inputs.length === 0;
  byId("choose", HTMLElement).textContent = kind === "image" ? "Choose pictures" : "Choose a font";
  byId("chosen", HTMLElement).textContent = names;
  for (const [command, form] of state.forms) form.element.hidden = command !== kind;

  const id = kind === "image" ? String(inputs[0].id) : "";
  if (id && id === source.dataset.id) return;
  source.dataset.id = id;
  words.hidden = kind === "image";
  words.textContent = kind === "text" ? byId("text", HTMLTextAreaElement).value : names;
  byId("source-view", HTMLElement).classList.toggle("words", kind !== "image");
  byId("source-caption", HTMLElement).textContent = "Source";
  showPicture(source, id ? inputs[0].content : undefined);
}

/**
 * @param {Answer} answer
 * @param {string} name
 */
function showAnswer({ text, messages, header, flashBytes, preview }, name) {
  const lines = messages.map((line) => line.replace(/^lcdconv: /, ""));
  const error = byId("error", HTMLElement);
  const notes = lines.filter((line) => line.startsWith("note: ")).map((line) => line.slice("note: ".length));
  if (state.drawn.length)
    notes.push("The browser has drawn the SVG as a PNG, which the command needs for the same bytes. lcdconv draws SVG itself, a little differently.");
  error.textContent = lines.filter((line) => !line.startsWith("note: ")).join(" ");
  error.hidden = !error.textContent;
  byId("notes", HTMLElement).replaceChildren(...[...new Set(notes)].map((note) => make("li", {}, note)));
  showPicture(byId("glass", HTMLImageElement), preview);

  state.header = { name, bytes: header || new Uint8Array() };
  const start = new TextDecoder().decode(state.header.bytes.subarray(0, MOST_SHOWN_OF_HEADER));
  byId("header", HTMLElement).textContent = state.header.bytes.length > MOST_SHOWN_OF_HEADER ? `${start}\n… download it for the rest` : start;
  byId("command", HTMLElement).textContent = text;
  byId("size", HTMLElement).textContent = header ? `${name}: ${(flashBytes || 0).toLocaleString("en")} bytes of flash on an AVR` : "";
  byId("download", HTMLButtonElement).disabled = byId("copy", HTMLButtonElement).disabled = !header;
  byId("download-drawn", HTMLElement).hidden = state.drawn.length === 0;
}

async function update() {
  const change = ++state.change;
  const isWanted = () => change === state.change;
  const kind = chosen("kind");
  const form = state.forms.get(kind);
  if (!form) return;
  const result = byId("result", HTMLElement);
  const options = form.words();
  result.setAttribute("aria-busy", "true");
  // So that nobody takes away the header of the options before.
  byId("download", HTMLButtonElement).disabled = byId("copy", HTMLButtonElement).disabled = true;
  showInput(kind);

  const inputs = await inputsFor(kind, options);
  const words = wordsFor(kind, options, inputs, chosen("dither"));
  const answer = await converter.run({ ask: "convert", words, inputs, wantsHeader: true }, isWanted);
  if (!answer) return;
  state.drawn = kind === "image" ? inputs.filter((input) => !state.pictures.includes(input)) : [];
  showAnswer(answer, headerName(kind, inputs));
  result.setAttribute("aria-busy", "false");

  // The first picture stands for all.
  const first = inputs.slice(0, 1);
  for (const { method, image } of kind === "image" ? state.dithers : []) {
    const trial = await converter.run({ ask: "convert", words: wordsFor(kind, options, first, method), inputs, wantsHeader: false }, isWanted);
    if (!trial) return;
    showPicture(image, trial.preview);
  }
}

/**
 * Fonts and pictures each replace their own kind.
 * @param {FileList | null} list
 */
function takeFiles(list) {
  const kind = chosen("kind");
  const inputs = Array.from(list || [], (file) => inputOf(file.name, file));
  const fonts = inputs.filter(({ name, content }) => FONT_NAME.test(name) || (kind !== "image" && !content.type.startsWith("image/")));
  const pictures = inputs.filter((input) => !fonts.includes(input));
  if (inputs.length === 0) return;
  if (fonts.length) state.fonts = fonts;
  if (pictures.length) state.pictures = pictures;
  state.dithers.forEach(({ image }) => showPicture(image));
  const button = document.querySelector(`input[name=kind][value=${pictures.length ? "image" : kind === "text" ? "text" : "font"}]`);
  if (button instanceof HTMLInputElement) button.checked = true;
  update();
}

/** @param {string} description from page_describe() */
function buildControls(description) {
  const lines = description.split("\n").map((line) => line.split("\t"));
  /** @param {string} kind */
  const all = (kind) => lines.filter((fields) => fields[0] === kind).map((fields) => fields.slice(1));
  const rows = all("option").map(([command, group, name, value, help]) => ({ command, group, name, value, help }));
  byId("version", HTMLElement).textContent = all("version")[0][0];
  panelList.append(...all("panel").map(([name, chips]) => new Option(chips ? `${name} (${chips})` : name, name)),
    new Option("Another…", OTHER_PANEL), new Option("No panel", ""));
  panelList.value = "lc7981:240x128";

  for (const command of new Set(rows.map((row) => row.command))) {
    const form = new OptionForm(rows.filter((row) => row.command === command && !["panel", "format", "dither"].includes(row.name)));
    state.forms.set(command, form);
    byId("options", HTMLElement).append(form.element);
  }
  for (const method of rows.filter(({ name }) => name === "dither")[0].value.split("|")) {
    const image = make("img", { alt: "", hidden: true });
    const button = make("input", { type: "radio", name: "dither", value: method, checked: state.dithers.length === 0 });
    state.dithers.push({ method, image });
    byId("dither-list", HTMLElement).append(make("label", {}, button, ` ${method}`, image));
  }
}

function listen() {
  const files = byId("files", HTMLInputElement);
  const source = byId("source", HTMLImageElement);
  const glass = byId("glass", HTMLImageElement);
  document.addEventListener("input", (event) => {
    byId("other-field", HTMLElement).hidden = panelList.value !== OTHER_PANEL;
    if (event.target !== files) update();
  });
  files.onchange = () => {
    takeFiles(files.files);
    files.value = "";
  };
  document.ondragover = document.ondragleave = document.ondrop = (event) => {
    if (!event.dataTransfer || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", event.type === "dragover");
    if (event.type === "drop") takeFiles(event.dataTransfer.files);
  };
  source.onload = () => {
    source.classList.toggle("small", source.naturalWidth <= 256 && !isDrawing(state.pictures[0].name));
    byId("source-caption", HTMLElement).textContent = `Source, ${source.naturalWidth}×${source.naturalHeight}`;
  };
  source.onerror = () => {
    showPicture(source);
    byId("source-caption", HTMLElement).textContent = "Source: the browser cannot show it";
  };
  glass.onload = () => glass.classList.toggle("long", glass.naturalHeight > 1.5 * glass.naturalWidth);

  /**
   * @param {string} id
   * @param {(button: HTMLButtonElement) => unknown} act
   */
  const onClick = (id, act) => (byId(id, HTMLButtonElement).onclick = () => act(byId(id, HTMLButtonElement)));
  onClick("download", () => save(state.header.name, new Blob([state.header.bytes])));
  onClick("download-drawn", () => state.drawn.forEach(({ name, content }) => save(name, content)));
  onClick("copy", (button) => copyText(button, new TextDecoder().decode(state.header.bytes)));
  onClick("copy-command", (button) => copyText(button, byId("command", HTMLElement).textContent || ""));
  onClick("forget", () => {
    state.fonts = [];
    files.focus();
    update();
  });
  byId("about", HTMLDetailsElement).ontoggle = async () => {
    const answer = await converter.run({ ask: "licences" });
    byId("licences", HTMLElement).textContent = answer ? answer.text : "";
  };
}

async function start() {
  const sample = Uint8Array.from(atob(byId("sample", HTMLScriptElement).text), (character) => character.charCodeAt(0));
  state.pictures = [inputOf("photo.jpg", new Blob([sample], { type: "image/jpeg" }))];
  const answer = await converter.run({ ask: "describe" });
  if (!answer || answer.broken) return answer && showAnswer(answer, "");
  buildControls(answer.text);
  listen();
  return update();
}

start();
