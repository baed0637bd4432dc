import { crc32, deflateRawSync, inflateRawSync } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";
import { Refusal } from "../../src/problem";

/** Bytes in a workbook once it is unpacked. */
export const LARGEST_WORKBOOK = 2 ** 30;
/** Sheets shrink about tenfold. A large part that shrinks this much is padding, made to exhaust memory. */
export const LARGEST_COMPRESSION = 200;
const SMALL_PARTS = 2 ** 24;

const END_SIGNATURE = Buffer.from("PK\x05\x06", "latin1");
const ENTRY_SIGNATURE = 0x02014b50;
/** In a 32-bit field, this says that the value is in a 64-bit field elsewhere. */
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

interface Entry {
  name: string;
  method: number;
  checksum: number;
  size: number;
  packed: Buffer;
}

/** Any fault in a file's zip or XML. */
export class Damaged extends Error {}

export function fileRefusal(fileName: string, cause: string, mend: string): Refusal {
  return new Refusal({ place: { sheet: fileName }, cause, mend });
}

export function encryptedRefusal(fileName: string): Refusal {
  return fileRefusal(
    fileName,
    "The file is encrypted.",
    "Open it in Excel, and save a copy with no password.",
  );
}

function bombRefusal(fileName: string): Refusal {
  const cause = "The file is too large once unpacked, or unpacks to far more than any workbook of its size.";
  return fileRefusal(fileName, cause, "Copy the Materials and Route sheets to a new workbook.");
}

/** The size, packed size and offset of the directory entry at `at`. */
function entrySizes(zip: Buffer, at: number, extra: Buffer): number[] {
  const sizes = [24, 20, 42].map((field) => zip.readUInt32LE(at + field));
  if (!sizes.includes(SEE_ZIP64)) return sizes;
  let field = 0;
  while (extra.readUInt16LE(field) !== 1) field += 4 + extra.readUInt16LE(field + 2);
  field -= 4;
  return sizes.map((size) => (size === SEE_ZIP64 ? Number(extra.readBigUInt64LE((field += 8))) : size));
}

/** Reads the central directory. fflate would trust its sizes, and cut short a part that is larger. */
function listEntries(zip: Buffer, fileName: string): Entry[] {
  const end = zip.lastIndexOf(END_SIGNATURE);
  if (end < 0) throw new Damaged("it is cut short");
  let at = zip.readUInt32LE(end + 16);
  if (at === SEE_ZIP64) at = Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48));
  const entries: Entry[] = [];
  while (zip.readUInt32LE(at) === ENTRY_SIGNATURE) {
    if (zip.readUInt16LE(at + 8) & 1) throw encryptedRefusal(fileName);
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const [size, packedSize, header] = entrySizes(zip, at, zip.subarray(nameEnd, extraEnd));
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    entries.push({
      name: zip.toString("utf8", at + 46, nameEnd).replaceAll("\\", "/"),
      method: zip.readUInt16LE(at + 10),
      checksum: zip.readUInt32LE(at + 16),
      size,
      packed: zip.subarray(start, start + packedSize),
    });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  if (entries.length < zip.readUInt16LE(end + 10)) throw new Damaged("its list of parts is cut short");
  return entries;
}

function unpack({ name, method, checksum, size, packed }: Entry): Uint8Array {
  const bytes = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
  if (bytes.length !== size || crc32(bytes) !== checksum) throw new Damaged(`${name} fails its checksum`);
  return bytes;
}

/** Every file in a zip, by name. Nothing is unpacked past the size that was declared and checked. */
export function unzip(bytes: Uint8Array, fileName: string): Map<string, Uint8Array> {
  try {
    const entries = listEntries(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), fileName);
    const total = entries.reduce((sum, { size }) => sum + size, 0);
    const limit = Math.min(LARGEST_WORKBOOK, SMALL_PARTS + LARGEST_COMPRESSION * bytes.length);
    if (total > limit) throw bombRefusal(fileName);
    return new Map(entries.map((entry) => [entry.name, unpack(entry)]));
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === "ERR_BUFFER_TOO_LARGE") throw bombRefusal(fileName);
    // Node marks a read out of range, and a broken deflate stream, with a code.
    throw code ? new Damaged("it cannot be unpacked") : error;
  }
}

/** The same parts always give the same bytes. Node's own deflate is several times faster than fflate's. */
export function zip(parts: Iterable<[name: string, bytes: Uint8Array]>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  // A zip holds local time, so this is the same in every time zone.
  const mtime = new Date(2000, 0, 1);
  for (const [filename, bytes] of parts) {
    const file: ZipInputFile = {
      filename,
      mtime,
      size: bytes.length,
      crc: crc32(bytes),
      compression: DEFLATED,
    };
    archive.add(file);
    file.ondata?.(null, deflateRawSync(bytes, { level: 2 }), true);
  }
  archive.end();
  return new Uint8Array(Buffer.concat(chunks));
}
