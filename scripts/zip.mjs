// Writes a zip archive, for the tests and the benchmark of marking.
import { crc32, deflateRawSync } from "node:zlib";

const UTF8_NAMES = 0x800;
const DEFLATE = 8;

/**
 * Little-endian numbers.
 * @param {[bytes: number, value: number][]} fields
 */
function packed(...fields) {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const buffer = Buffer.alloc(bytes);
      buffer.writeUIntLE(value, 0, bytes);
      return buffer;
    }),
  );
}

/** @param {[path: string, text: string][]} files */
export function zip(files) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [path, text] of files) {
    const [name, data] = [Buffer.from(path), deflateRawSync(text)];
    const header = Buffer.concat([
      packed([2, 20], [2, UTF8_NAMES], [2, DEFLATE], [4, 0], [4, crc32(text)]),
      packed([4, data.length], [4, Buffer.byteLength(text)], [2, name.length], [2, 0]),
    ]);
    const entry = Buffer.concat([packed([4, 0x04034b50]), header, name, data]);
    entries.push(entry);
    directory.push(packed([4, 0x02014b50], [2, 20]), header, Buffer.alloc(10), packed([4, offset]), name);
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  const count = packed([2, files.length]);
  const end = [
    packed([4, 0x06054b50], [4, 0]),
    count,
    count,
    packed([4, listing.length], [4, offset], [2, 0]),
  ];
  return Buffer.concat([...entries, listing, ...end]);
}
