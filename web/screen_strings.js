// The dialog in which the user writes a table of strings, or chooses files of them.
/* exported askForStrings */
"use strict";

const FIRST_STRINGS = "key,en,de\nhello,Hello,Hallo\nready,Ready,Bereit\n";
const STRINGS_HINT = "The first row names the languages. Each other row has a key and its translations. " +
  "A text item shows a string if you write its key in braces, as in {hello}.";

/**
 * The first CSV file in UTF-8 that the screen file names; or else a new table.
 * @param {ScreenEditor} editor
 */
async function tableToEdit({ outline, document: { state } }) {
  const named = outline.lines.filter(({ word }) => word === "strings").flatMap(({ operands }) => operands);
  for (const { name, content } of state.files.filter((file) => named.includes(file.name) && /\.csv$/i.test(file.name))) {
    const text = await content.text();
    if (!/[\uFFFD\0]/.test(text)) return { name, text };
  }
  return { name: new FileAdoption([], "", state.files).unusedPath(`${stemOf(state.name)}.csv`), text: FIRST_STRINGS };
}

/**
 * @param {ScreenEditor} editor
 * @returns {Promise<Input[]>} the new or changed files; none for Cancel
 */
async function askForStrings(editor) {
  const { name, text } = await tableToEdit(editor);
  const table = make("textarea", { id: "screen-table", value: text, rows: 10, wrap: "off", spellcheck: false });
  const answer = await ask(
    "Write your strings here as a CSV table, or choose .csv, .po, .json or .arb files.",
    { table: "Use this table", files: "Choose files…" },
    make("label", { className: "field" }, name, table),
    make("p", { className: "hint" }, STRINGS_HINT));
  if (answer === "table") return [inputOf(name, new Blob([table.value]))];
  const chosen = answer ? await chooseFiles("screen-strings-file") : [];
  return chosen.map((file) => inputOf(pathInside(file.name), file.content));
}
