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

/**
 * @param {Core} core
 * @param {string[]} words
 * @param {(address: number, size: number) => number} call
 * @returns {boolean} whether the call succeeded
 */
function callWith(core, words, call) {
  const bytes = new TextEncoder().encode(words.map((word) => word.replace(/\0/g, "") + "\0").join(""));
  const address = core._malloc(bytes.length);
  core.HEAPU8.set(bytes, address);
  const status = call(address, bytes.length);
  core._free(address);
  return status === 0;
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
 * @param {Job} job
 * @returns {Promise<Answer>}
 */
async function perform(job) {
  const core = await starting;
  const text = () => new TextDecoder().decode(resultOf(core));
  if (job.ask !== "convert") {
    (job.ask === "describe" ? core._page_describe : core._page_licences)();
    return { text: text(), messages };
  }
  await mount(core, job.inputs);
  const converted = callWith(core, job.words, core._page_convert);
  /** @type {Answer} */
  const answer = { text: text(), messages };
  /** @param {string} format */
  const encode = (format) => (callWith(core, [format], core._page_encode) ? resultOf(core) : undefined);
  if (converted && job.wantsHeader) {
    answer.header = encode("c");
    answer.flashBytes = core._page_flash_bytes();
  }
  if (converted && (answer.header || !job.wantsHeader)) answer.preview = encode("png");
  return answer;
}

self.onmessage = async (/** @type {MessageEvent<Job>} */ event) => {
  messages = [];
  try {
    self.postMessage(await perform(event.data));
  } catch (error) {
    self.postMessage({ text: "", messages: [`it could not be converted here: ${error}`], broken: true });
  }
};
