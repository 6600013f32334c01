import { lstatSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { decodeText } from "../../course/decode";
import { reasonOf } from "../../runtime/retryable";
import { readZip } from "./read-zip";
import { IS_A_LINK, isLitter, kindOf, sizeFault, type Found } from "./uploads";

const naturalOrder = new Intl.Collator("en", { numeric: true });

/** All that is at or below some paths, each file once. Nothing is written to disk. */
export async function findUploads(paths: string[]): Promise<Found> {
  const found: Found = { uploads: [], skipped: [] };
  const seen = new Set<string>();

  /** `real` is in bytes, because a name need not be UTF-8. */
  async function visit(path: string, real: Buffer, wasNamed: boolean): Promise<void> {
    if (seen.has(real.toString("latin1"))) return;
    seen.add(real.toString("latin1"));
    try {
      const stats = wasNamed ? statSync(real) : lstatSync(real);
      if (stats.isDirectory()) return await visitFolder(path, real);
      if (stats.isSymbolicLink()) return void found.uploads.push({ path, fault: IS_A_LINK });
      if (!wasNamed && (!stats.isFile() || kindOf(path) === "other")) {
        return void found.skipped.push(path);
      }
      const fault = stats.isFile() ? sizeFault(path, stats.size) : "This is not a file; name one";
      if (fault) return void found.uploads.push({ path, fault });
      await addFile(path, readFileSync(real));
    } catch (error) {
      const fault = `This cannot be read (${reasonOf(error)}); check its permissions`;
      found.uploads.push({ path, fault });
    }
  }

  async function visitFolder(path: string, real: Buffer): Promise<void> {
    const children = readdirSync(real, "buffer")
      .map((bytes) => ({ bytes, name: decodeText(bytes).normalize() }))
      .filter(({ name }) => !isLitter(name))
      .sort((a, b) => naturalOrder.compare(a.name, b.name));
    for (const { bytes, name } of children) {
      await visit(join(path, name), Buffer.concat([real, Buffer.from(sep), bytes]), false);
    }
  }

  async function addFile(path: string, bytes: Buffer): Promise<void> {
    const isZip = kindOf(path) === "zip" || bytes.toString("latin1", 0, 4) === "PK\x03\x04";
    if (!isZip) return void found.uploads.push({ path, bytes });
    const { uploads, skipped } = await readZip(path, bytes);
    found.uploads.push(...uploads.sort((a, b) => naturalOrder.compare(a.path, b.path)));
    found.skipped.push(...skipped);
  }

  for (const path of paths) await visit(path, realpathSync(path, "buffer"), true);
  return found;
}
