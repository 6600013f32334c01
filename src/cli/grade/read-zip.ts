import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { reasonOf } from "../../runtime/retryable";
import { IS_A_LINK, isLitter, kindOf, MEGABYTE, sizeFault, type Found } from "./uploads";

/** What a zip may unpack to, with all that is in it. */
interface Allowance {
  bytes: number;
  files: number;
}

const OUTER: Allowance = { bytes: 1024 * MEGABYTE, files: 50_000 };

/** So small a share that one learner's zip cannot spend what the class has. */
const INNER: Allowance = { bytes: 50 * MEGABYTE, files: 2_000 };

const TOO_LARGE_INSIDE = `This file is larger than ${INNER.bytes / MEGABYTE} MB; unpack it yourself, if you trust it`;

const NOTHING_INSIDE = "There is no hand-in or program in this; ask for one";

const MOST_DEPTH = 4;

const UTF8_FLAG = 0x800;
const FILE_TYPE = 0o170000;
const LINK_TYPE = 0o120000;

/** The zip at this depth has used up its allowance. */
class Overdrawn extends Error {
  constructor(readonly depth: number) {
    super();
  }
}

/** Unpacks in memory. A fault costs only the entry that has it, or the zip that is a bomb. */
export async function readZip(
  path: string,
  bytes: Buffer,
  around: Allowance[] = [],
): Promise<Found> {
  const refuse = (fault: string): Found => ({ uploads: [{ path, fault }], skipped: [] });
  if (around.length >= MOST_DEPTH) {
    return refuse(`This zip is inside ${MOST_DEPTH} others; ask for the answers alone`);
  }
  const limit = around.length === 0 ? OUTER : INNER;
  const allowances = [...around, { ...limit }];
  const found: Found = { uploads: [], skipped: [] };
  try {
    // Names are left as bytes, or one with ".." in it would end the reading of all the rest.
    const zip = await yauzl.fromBufferPromise(bytes, { decodeStrings: false });
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry);
      const parts = name.split("/").filter((part) => part !== "." && part !== "..");
      if (name.endsWith("/") || parts.some(isLitter)) continue;
      const { uploads, skipped } = await readEntry(zip, entry, `${path}/${name}`, allowances);
      found.uploads.push(...uploads);
      found.skipped.push(...skipped);
    }
  } catch (error) {
    if (error instanceof Overdrawn) {
      if (error.depth < around.length) throw error;
      const most = `${limit.bytes / MEGABYTE} MB or ${limit.files} files`;
      return refuse(`This zip holds more than ${most}; ask for the answers alone`);
    }
    found.uploads.push({ path, fault: `This zip is damaged (${reasonOf(error)}); get it again` });
  }
  // Or its owner would be missing from the sheet.
  return found.uploads.length > 0 ? found : refuse(NOTHING_INSIDE);
}

async function readEntry(
  zip: ZipFile,
  entry: Entry,
  path: string,
  allowances: Allowance[],
): Promise<Found> {
  const refuse = (fault: string): Found => ({ uploads: [{ path, fault }], skipped: [] });
  spend(allowances, "files", 1);
  if (kindOf(path) === "other") return { uploads: [], skipped: [path] };
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === LINK_TYPE) return refuse(IS_A_LINK);
  if (entry.isEncrypted()) return refuse("This file has a password; ask for one without");

  // The size is only what the zip claims, but yauzl stops at the first byte beyond it.
  const size = entry.uncompressedSize;
  const fault = size > INNER.bytes ? TOO_LARGE_INSIDE : sizeFault(path, size);
  if (fault) return refuse(fault);
  spend(allowances, "bytes", size);

  let bytes: Buffer;
  try {
    bytes = await buffer(await zip.openReadStreamPromise(entry));
    if (crc32(bytes) !== entry.crc32) throw new Error("its checksum is wrong");
  } catch (error) {
    return refuse(`This file cannot be unpacked (${reasonOf(error)}); get it again`);
  }
  return kindOf(path) === "zip"
    ? readZip(path, bytes, allowances)
    : { uploads: [{ path, bytes }], skipped: [] };
}

function spend(allowances: Allowance[], what: keyof Allowance, amount: number): void {
  const depth = allowances.findLastIndex((allowance) => allowance[what] < amount);
  if (depth >= 0) throw new Overdrawn(depth);
  for (const allowance of allowances) allowance[what] -= amount;
}

/** Many tools write UTF-8 and do not say so. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_FLAG : 0);
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false).normalize();
}
