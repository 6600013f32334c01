import { libraryEntry } from "../library";
import type { ClassModel } from "../types/classes";
import { bindArguments, positionalOnly, type Arguments } from "./arguments";
import { libraryArguments } from "./library-arguments";
import type { Translation } from "./translation";

export function hasSpread(codes: string[]): boolean {
  return codes.some((code) => code.startsWith("..."));
}

/** TypeScript lets only a rest parameter take a spread, so `call` makes such calls. */
export function invoke(t: Translation, callee: string, codes: string[]): string {
  return hasSpread(codes) ? t.helper("call", callee, ...codes) : `${callee}(${codes.join(", ")})`;
}

export function construct(t: Translation, type: string, codes: string[]): string {
  const callee = /^[\w.]+$/.test(type) ? type : `(${type})`;
  return hasSpread(codes) ? t.helper("call", type, ...codes) : `new ${callee}(${codes.join(", ")})`;
}

export function constructorArguments(t: Translation, model: ClassModel, args: Arguments): string[] {
  const signature = t.program.constructorOf(model);
  if (signature) {
    return bindArguments(t, args, signature);
  }
  const inherited = libraryEntry(model.root ?? "");
  return inherited ? libraryArguments(t, args, inherited, model.name) : positionalOnly(t, args);
}
