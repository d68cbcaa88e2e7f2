// Runs the library away from the page, one job at a time.
"use strict";

/** @type {string[]} */
let messages = [];
/**
 * The id of each file that the library can see, by its name.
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
  return callWithBytes(core, new TextEncoder().encode(words.map((word) => word.replace(/\0/g, "") + "\0").join("")), call);
}

/**
 * @param {Core} core
 * @param {Input[]} inputs
 */
async function mount(core, inputs) {
  for (const [name, id] of mounted) {
    if (!inputs.some((input) => input.id === id)) {
      core.FS.unlink(name);
      mounted.delete(name);
    }
  }
  for (const input of inputs.filter(({ name }) => !mounted.has(name))) {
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
 * @param {string} [format]
 * @returns {Answer}
 */
function convert(core, words, format) {
  const isConverted = callWithWords(core, words, core._page_convert) === 0;
  /** @type {Answer} */
  const answer = { text: textOf(core), messages };
  if (!format) return isConverted ? { ...answer, picture: encode(core, "png") } : answer;

  answer.header = isConverted ? encode(core, format) : undefined;
  core._page_survey();
  answer.survey = textOf(core);
  if (!answer.header) return answer;
  answer.flashBytes = core._page_flash_bytes();
  core._page_draw_call();
  answer.drawCall = textOf(core);
  // Strings are previewed one by one.
  if (!/^string\t/m.test(answer.survey)) answer.picture = encode(core, "png");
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
    case "string":
      return pictureIfDone(core._page_preview_string(job.index));
    case "png":
      return pictureIfDone(callWithBytes(core, job.bitmap.dots, (dots) => core._page_write_png(dots, job.bitmap.width, job.bitmap.height)));
    case "panel":
      callWithWords(core, [job.name], core._page_describe_panel);
      break;
    case "describe":
      core._page_describe();
      break;
    case "licences":
      core._page_licences();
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
