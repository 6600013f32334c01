import { fileURLToPath } from "node:url";
import declarations from "../../src/languages/java/stubs/compiled/declarations.json";
import type { RealNames } from "../../src/languages/shared/stubs/types";
import { javaClassPath } from "../conformance/sdks/java";
import { attempt, ROOT } from "../conformance/system";

const PROGRAM = fileURLToPath(new URL("ListNames.java", import.meta.url));

const STUBBED = new Set(
  Object.values(declarations).flatMap((declared) => declared.map(({ name }) => name)),
).add("new");

/** Asks the JVM what is in each package and class that has a stub. `new` is a constructor. */
export default async function realNames(): Promise<RealNames> {
  const owners = Object.entries(declarations).flatMap(([owner, declared]) => [
    owner,
    ...declared.filter(({ kind }) => kind === "class").map(({ name }) => `${owner}.${name}`),
  ]);
  const command = [
    "java",
    "-cp",
    await javaClassPath(),
    PROGRAM,
    ...new Set(owners.filter(Boolean)),
  ];
  const { succeeded, stdout, stderr } = await attempt(command, { cwd: ROOT });
  if (!succeeded) {
    throw new Error(`Java could not list its names:\n${stderr}`);
  }
  const lines = stdout.trimEnd().split(/\r?\n/);
  return Object.fromEntries(
    lines
      .map((line) => line.trimEnd().split(" "))
      .map(([owner, ...names]) => [owner, owner.endsWith("()") ? names.filter(hasStub) : names]),
  );
}

/** A method without a stub is refused whatever its arguments, so its overloads tell nothing. */
function hasStub(overload: string): boolean {
  return STUBBED.has(overload.slice(0, overload.indexOf("(")));
}
