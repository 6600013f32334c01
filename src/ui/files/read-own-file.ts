import { decode } from "../../course/decode";
import { LIMITS } from "../../model/limits";
import { fileSize } from "../widgets/wording";
import type { OwnFile } from "./own-files";

/** Reads a text file however it was saved. Throws an error whose message is for the learner. */
export async function readOwnFile(file: File): Promise<OwnFile> {
  const { name, size } = file;
  if (size > LIMITS.dataFileBytes) {
    const limit = fileSize(LIMITS.dataFileBytes);
    throw new Error(`${name} is ${fileSize(size)}, over the limit of ${limit}. Add a part of it.`);
  }
  const { text, encoding } = decode(new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0")) {
    throw new Error(`${name} is not a text file. Save it as text or CSV, then add it again.`);
  }
  return { name, text, encoding, bytes: size };
}
