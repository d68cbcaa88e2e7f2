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
 * Old files of strings that have no folder can get one too, since a folder names their language.
 * @param {FileSet} set
 * @param {NewFile[]} clashing
 * @returns {Promise<string | undefined>} the folder for the new files, "" to replace the old ones, or nothing to cancel
 */
async function askForFolder(set, clashing) {
  let number = 2;
  while (clashing.some(({ name }) => set.find(`${number}/${name}`))) number++;
  const folder = make("input", { id: "new-folder", value: String(number), spellcheck: false });
  const bare = clashing.flatMap(({ name }) => (STRINGS_NAME.test(name) && !folderOf(name) && set.find(name)) || []);
  const oldFolder = make("input", { id: "old-folder", spellcheck: false });
  const answer = await ask(
    `The list already has ${listOfNames(clashing)}, with other content.`,
    { both: "Keep both", replace: "Replace, and keep the settings" },
    make("label", { className: "field" }, "To keep both, name the folder of the new one, such as ru", folder),
    make("label", { className: "field", hidden: !bare.length }, "The folder of the old one, such as de", oldFolder));
  if (answer === "both") {
    const moved = cleanPath(oldFolder.value);
    if (moved) for (const file of bare) file.rename(set.freeName(`${moved}/${file.name}`));
    return cleanPath(folder.value) || String(number);
  }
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
