// Runs the library away from the page, one job at a time.
"use strict";

/** @type {string[]} */
let messages = [];
/**
 * The id of each file that the library can see, by its path.
 * @type {Map<string, number>}
 */
const mounted = new Map();

const starting = createCore({ printErr: (line) => messages.push(line), stdin: () => null }).then((core) => {
  core.FS.mkdir("/files");
  core.FS.chdir("/files");
  return core;
});

/** @param {Core} core */
function resultOf(core) {
  return core.HEAPU8.slice(core._page_result(), core._page_result() + core._page_result_size());
}

/** @param {Core} core */
function textOf(core) {
  return new TextDecoder().decode(resultOf(core));
}

/**
 * @template Result
 * @param {Core} core
 * @param {Uint8Array} bytes
 * @param {(address: number, size: number) => Result} call
 */
function callWithBytes(core, bytes, call) {
  const address = core._malloc(bytes.length);
  core.HEAPU8.set(bytes, address);
  const result = call(address, bytes.length);
  core._free(address);
  return result;
}

/**
 * @template Result
 * @param {Core} core
 * @param {string[]} words
 * @param {(address: number, size: number) => Result} call
 */
function callWithWords(core, words, call) {
  const text = words.map((word) => word.replace(/\0/g, "") + "\0").join("");
  return callWithBytes(core, new TextEncoder().encode(text), call);
}

/**
 * The folders on the way to a file, the outermost first.
 * @param {string} path
 */
function foldersOf(path) {
  const parts = path.split("/").slice(0, -1);
  return parts.map((part, index) => parts.slice(0, index + 1).join("/"));
}

/**
 * Removes the folders too that have become empty, but for "." and "..".
 * @param {Core} core
 * @param {string} path
 */
function unmount(core, path) {
  core.FS.unlink(path);
  mounted.delete(path);
  for (const folder of foldersOf(path).reverse()) if (core.FS.readdir(folder).length === 2) core.FS.rmdir(folder);
}

/**
 * @param {Core} core
 * @param {Input[]} inputs
 */
async function mount(core, inputs) {
  const ids = new Map(inputs.map(({ name, id }) => [name, id]));
  for (const [path, id] of mounted) if (ids.get(path) !== id) unmount(core, path);
  for (const input of inputs.filter(({ name }) => !mounted.has(name))) {
    for (const folder of foldersOf(input.name)) if (!core.FS.analyzePath(folder).exists) core.FS.mkdir(folder);
    core.FS.writeFile(input.name, new Uint8Array(await input.content.arrayBuffer()));
    mounted.set(input.name, input.id);
  }
}

/**
 * @param {Core} core
 * @param {string} format
 */
function encode(core, format) {
  return callWithWords(core, [format], core._page_encode) === 0 ? resultOf(core) : undefined;
}

/**
 * @param {Core} core
 * @param {string[]} words
 * @param {string} format
 * @returns {Answer}
 */
function convert(core, words, format) {
  const isConverted = callWithWords(core, words, core._page_convert) === 0;
  /** @type {Answer} */
  const answer = { text: textOf(core), messages };
  answer.header = isConverted ? encode(core, format) : undefined;
  core._page_survey();
  answer.survey = textOf(core);
  if (!answer.header) return answer;
  answer.flashBytes = core._page_flash_bytes();
  core._page_draw_call();
  answer.drawCall = textOf(core);
  if (/^bitmap\t/m.test(answer.survey)) answer.pbm = encode(core, "pbm");
  return answer;
}

/**
 * @param {Job} job
 * @returns {Promise<Answer>}
 */
async function perform(job) {
  const core = await starting;
  /** @param {number} status */
  const pictureIfDone = (status) => ({ text: "", messages, picture: status === 0 ? resultOf(core) : undefined });
  switch (job.ask) {
    case "convert":
      await mount(core, job.inputs);
      return convert(core, job.words, job.format);
    case "preview":
      return pictureIfDone(core._page_preview(job.frame, job.room.width, job.room.height));
    case "string":
      return pictureIfDone(core._page_preview_string(job.index));
    case "gif":
      return { text: "", picture: encode(core, "gif"), messages };
    case "thumbnail": {
      const { width, height } = job.room;
      await mount(core, job.inputs);
      return pictureIfDone(callWithWords(core, job.words, (at, size) => core._page_thumbnail(at, size, width, height)));
    }
    case "layout":
      await mount(core, job.inputs);
      callWithWords(core, job.words, core._page_guess_layout);
      break;
    case "png": {
      const { dots, width, height } = job.bitmap;
      return pictureIfDone(callWithBytes(core, dots, (at) => core._page_write_png(at, width, height)));
    }
    case "panel":
      callWithWords(core, [job.name], core._page_describe_panel);
      break;
    case "describe":
      core._page_describe();
      break;
    case "licences":
      core._page_licences();
      break;
    default:
      return performScreenJob(core, job);
  }
  return { text: textOf(core), messages };
}

self.onmessage = async (/** @type {MessageEvent<Job>} */ event) => {
  messages = [];
  try {
    self.postMessage(await perform(event.data));
  } catch (error) {
    self.postMessage({ text: "", messages: [`it could not be converted here: ${error}`], broken: true });
  }
};
