// Adds the user's files to a set. A name that is taken leads to a question, so that no file hides another.
/* exported addFiles */
"use strict";

/** @param {NewFile} file */
function originOf({ isPasted }) {
  return isPasted ? "page" : "disk";
}

/**
 * @param {Blob} a
 * @param {Blob} b
 */
async function haveSameBytes(a, b) {
  if (a.size !== b.size) return false;
  const first = new Uint8Array(await a.arrayBuffer());
  const second = new Uint8Array(await b.arrayBuffer());
  return first.every((byte, index) => byte === second[index]);
}

/**
 * @param {FileSet} set
 * @param {NewFile[]} clashing
 * @returns {Promise<string | undefined>} the folder for the new files, "" to replace the old ones, or nothing to cancel
 */
async function askForFolder(set, clashing) {
  let number = 2;
  while (clashing.some(({ name }) => set.find(`${number}/${name}`))) number++;
  const folder = make("input", { id: "new-folder", value: String(number), spellcheck: false });
  const answer = await ask(
    `The list already has ${listOfNames(clashing)}, with other content.`,
    { replace: "Replace, and keep the settings", both: "Keep both" },
    make("label", { className: "field" }, "To keep both, name the folder of the new one, such as ru", folder));
  if (answer === "both") return cleanPath(folder.value) || String(number);
  return answer === "replace" ? "" : undefined;
}

/**
 * @param {FileSet} set
 * @param {NewFile[]} files
 * @returns {Promise<KeptFile[]>} the files of the set that stand for them
 */
async function addFiles(set, files) {
  const taken = [];
  const clashing = [];
  for (const file of files) {
    const old = set.find(file.name);
    if (!old) taken.push(set.add(file, originOf(file)));
    else if (await haveSameBytes(old.content, file.content)) taken.push(old);
    else clashing.push(file);
  }
  const folder = clashing.length ? await askForFolder(set, clashing) : undefined;
  if (folder === undefined) return taken;
  for (const file of clashing) {
    const old = set.find(file.name);
    if (folder || !old) {
      taken.push(set.add({ ...file, name: `${folder}/${file.name}` }, originOf(file)));
      continue;
    }
    const { name, folderSize } = file;
    Object.assign(old.facts, { name, folderSize, origin: originOf(file), drawing: undefined });
    old.setContent(file.content);
    old.save();
    taken.push(old);
  }
  return taken;
}
