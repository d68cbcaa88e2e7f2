// Writes a ZIP file whose entries are stored, and not compressed.
/* exported zipOf */
"use strict";

const CRC_TABLE = Uint32Array.from({ length: 256 }, (unused, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let crc = 0xffffffff;
  for (const byte of bytes) crc = CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/**
 * @param {number[][]} fields each with its size in bytes, and its number
 * @returns {Uint8Array} with the lowest byte of each first
 */
function littleEndian(fields) {
  const bytes = fields.flatMap(([size, number]) => Array.from({ length: size }, (unused, at) => number >>> (8 * at)));
  return Uint8Array.from(bytes);
}

/**
 * The fields that the local header of an entry shares with the directory.
 * @param {Uint8Array} name
 * @param {Uint8Array} data
 * @param {Date} now
 */
function entryFields(name, data, now) {
  const VERSION_NEEDED = 10;
  const NAME_IS_UTF8 = 0x800;
  const STORED = 0;
  const time = (now.getHours() << 11) | (now.getMinutes() << 5) | (now.getSeconds() >> 1);
  const date = ((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate();
  return [
    [2, VERSION_NEEDED], [2, NAME_IS_UTF8], [2, STORED], [2, time], [2, date],
    [4, crc32(data)], [4, data.length], [4, data.length], [2, name.length], [2, 0],
  ];
}

/** @param {{ name: string, content: Blob }[]} files */
async function zipOf(files) {
  const LOCAL_HEADER = 0x04034b50;
  const DIRECTORY_HEADER = 0x02014b50;
  const DIRECTORY_END = 0x06054b50;
  // With any other system, Info-ZIP's unzip takes the names for a code page of DOS.
  const MADE_ON_UNIX = 0x314;
  const READABLE_FILE = 0o100644 << 16;
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const file of files) {
    const name = new TextEncoder().encode(file.name);
    const data = new Uint8Array(await file.content.arrayBuffer());
    const shared = entryFields(name, data, new Date());
    const header = littleEndian([[4, LOCAL_HEADER], ...shared]);
    // There is no comment, it is on the first disk, and nothing is said of its content.
    const rest = [[2, 0], [2, 0], [2, 0], [4, READABLE_FILE], [4, offset]];
    entries.push(header, name, data);
    directory.push(littleEndian([[4, DIRECTORY_HEADER], [2, MADE_ON_UNIX], ...shared, ...rest]), name);
    offset += header.length + name.length + data.length;
  }
  const size = directory.reduce((sum, part) => sum + part.length, 0);
  const counts = [[2, 0], [2, 0], [2, files.length], [2, files.length]];
  const end = littleEndian([[4, DIRECTORY_END], ...counts, [4, size], [4, offset], [2, 0]]);
  return new Blob([...entries, ...directory, end], { type: "application/zip" });
}
