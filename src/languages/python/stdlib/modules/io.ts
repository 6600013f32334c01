import { TextFile } from "../language/files";

/** A text file in memory. */
export function StringIO(text = ""): TextFile {
  return new TextFile(text, undefined, "inMemory");
}
