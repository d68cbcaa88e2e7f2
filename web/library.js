// The firmware library, which a program for lcdkit's own driver needs beside the header.
/* exported offerLibrary */
"use strict";

/**
 * A program that needs the library has a comment with the command that writes it.
 * @param {string} program
 * @returns {string[] | undefined} its words after "lcdconv"
 */
function libraryCommand(program) {
  const found = program.match(/\blcdconv (firmware .* -o \S+)$/m);
  if (!found || found[1].includes("-p PANEL")) return undefined;
  // No value in it has a space or a quote of its own.
  return found[1].replace(/'/g, "").split(" ");
}

/**
 * Shows the button that downloads the library, if this program needs it.
 * @param {Page} page
 * @param {string} program
 */
function offerLibrary(page, program) {
  const words = libraryCommand(program);
  setShown("download-library", words);
  if (!words) return;
  const name = words[words.length - 1];
  byId("download-library", HTMLElement).textContent = `Download ${name}`;
  // This replaces the worker's last conversion, so it counts as a change, after which that is made again.
  onClick("download-library", () => page.change(async () => {
    const answer = await page.converter.run({ ask: "convert", words, inputs: [], format: "c" });
    if (answer && answer.header) save(name, new Blob([answer.header]));
    else if (answer) page.tell(messagesOf(answer.messages).map(({ text }) => text).join(" "));
  }));
}
