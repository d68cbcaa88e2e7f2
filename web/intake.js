// The ways in which files and text reach the page: chosen, dropped or pasted, alone or as a folder.
/* exported listenForFiles, cleanPath */
"use strict";

/** A folder with more than this was dropped by mistake, and would fill the browser's storage. */
const MOST_FILES = 5000;

/** @typedef {{ path: string, file: File }} FoundFile */

/**
 * A relative path that stays inside the worker's folder. Tabs and line breaks would part the fields of a description.
 * @param {string} path
 */
function cleanPath(path) {
  const parts = path.replace(/[\t\r\n]/g, " ").split("/");
  return parts.filter((part) => !["", ".", ".."].includes(part)).join("/");
}

/**
 * @param {FileSystemEntry} entry
 * @param {FoundFile[]} found gets the files in it
 */
async function walkEntry(entry, found) {
  if (entry.isFile) {
    const fileEntry = /** @type {FileSystemFileEntry} */ (entry);
    found.push({ path: entry.fullPath, file: await new Promise((resolve, reject) => fileEntry.file(resolve, reject)) });
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  // A reader gives about a hundred entries at a time.
  while (found.length <= MOST_FILES) {
    /** @type {FileSystemEntry[]} */
    const children = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (children.length === 0) return;
    for (const child of children.filter(({ name }) => !name.startsWith("."))) await walkEntry(child, found);
  }
}

/** @param {FileList | null} list */
function filesOfList(list) {
  const found = [...(list || [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
  return found.filter(({ path }) => !path.includes("/."));
}

/** @param {DataTransfer} transfer which is readable only until the first await */
async function filesOfDrop(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry());
  if (!entries.some((entry) => entry && entry.isDirectory)) return filesOfList(transfer.files);
  /** @type {FoundFile[]} */
  const found = [];
  for (const entry of entries) if (entry) await walkEntry(entry, found);
  return found;
}

/**
 * Copies the bytes, since a File cannot be read any more once it has changed on the disk.
 * @param {FoundFile[]} found
 * @returns {Promise<NewFile[]>}
 */
async function readFiles(found) {
  const files = [];
  for (const { path, file } of found)
    files.push({ name: cleanPath(path), content: new Blob([await file.arrayBuffer()]) });
  const hasFolders = files.some(({ name }) => folderOf(name));
  return hasFolders ? files.sort(byName) : files;
}

/**
 * @param {Page} page
 * @param {Promise<FoundFile[]> | FoundFile[]} finding
 * @param {boolean} isPasted
 */
function handOver(page, finding, isPasted = false) {
  return page.change(async () => {
    let files;
    try {
      const found = await finding;
      if (found.length === 0) return page.tell("There are no files in that folder.");
      if (found.length > MOST_FILES) return page.tell(`That is more than ${MOST_FILES} files. Choose a smaller folder.`);
      files = await readFiles(found);
    } catch (error) {
      return page.tell("The browser could not read that. If it is in an archive, unpack it first.");
    }
    return page.takeFiles(files.map((file) => ({ ...file, isPasted })));
  });
}

/** @param {Page} page */
function listenForFiles(page) {
  for (const chooser of [byId("files", HTMLInputElement), byId("folder", HTMLInputElement)]) {
    chooser.onchange = () => {
      if (chooser.value) handOver(page, filesOfList(chooser.files));
      chooser.value = "";
    };
  }
  document.ondragover = document.ondragleave = document.ondrop = (event) => {
    if (!event.dataTransfer || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", event.type === "dragover");
    if (event.type === "drop") handOver(page, filesOfDrop(event.dataTransfer));
  };
  document.onpaste = ({ clipboardData, target }) => {
    if (!clipboardData || takesTyping(target)) return;
    const text = clipboardData.getData("text");
    if (clipboardData.files.length) handOver(page, filesOfList(clipboardData.files), true);
    else if (text) page.change(() => page.takeText(text));
  };
}
