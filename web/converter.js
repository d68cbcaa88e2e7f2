// The page's side of the worker.
/* exported Converter, recordsOf */
"use strict";

/**
 * The fields of the lines of one type, from a description that the worker gave.
 * @param {string} description
 * @param {string} type
 */
function recordsOf(description, type) {
  const records = description.split("\n").map((line) => line.split("\t"));
  return records.filter((fields) => fields[0] === type).map((fields) => fields.slice(1));
}

class Converter {
  /** @param {string} source the worker's script */
  constructor(source) {
    this.address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.worker = new Worker(this.address);
    // Settles when the jobs asked for so far are done.
    /** @type {Promise<unknown>} */
    this.queue = Promise.resolve();
  }

  /**
   * A job that is no longer wanted is skipped, or if it takes long, stopped with its worker.
   * @param {Job} job
   * @param {() => boolean} isWanted
   * @returns {Promise<Answer | undefined>} nothing if it is not wanted by the time that it ends
   */
  run(job, isWanted = () => true) {
    const answer = this.queue.then(() => (isWanted() ? this.perform(job, isWanted) : undefined));
    this.queue = answer;
    return answer;
  }

  /**
   * @param {Job} job
   * @param {() => boolean} isWanted
   * @returns {Promise<Answer | undefined>}
   */
  perform(job, isWanted) {
    const PATIENCE_MS = 400;
    return new Promise((resolve) => {
      /** @param {Answer} answer */
      const end = (answer) => {
        clearInterval(watch);
        if (answer.broken) {
          this.worker.terminate();
          this.worker = new Worker(this.address);
        }
        resolve(isWanted() ? answer : undefined);
      };
      const watch = setInterval(() => isWanted() || end({ text: "", messages: [], broken: true }), PATIENCE_MS);
      this.worker.onmessage = (event) => end(event.data);
      this.worker.onerror = () => end({ text: "", messages: ["this browser cannot run the converter"], broken: true });
      this.worker.postMessage(job);
    });
  }
}
