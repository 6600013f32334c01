import {
  canonicalPath,
  isLibraryName,
  isTypeOnly,
  libraryEntry,
  MEMBERS,
  STDLIB_MODULES,
} from "../library";
import { COMMON_TYPES } from "../library/imports";
import { findAbsent, underBeam, type Absent } from "../library/real";
import type { Syntax } from "../syntax";
import { isGuarded } from "../types/reach";
import { meant, type Mistake } from "./mistake";
import type { Translation } from "./translation";

/** Translates the name of something built in or imported. */
export function libraryValue(t: Translation, node: Syntax, path: string): string {
  const entry = libraryEntry(path);
  return entry ? t.useEntry(entry) : refuseLibraryName(t, node, path);
}

export function refuseLibraryName(t: Translation, node: Syntax, path: string): string {
  const [module] = path.split(".");
  const absent = isLibraryName(path) ? undefined : findAbsent(t.names, path);
  if (absent) {
    return missingMember(t, node, absent);
  }
  if (isTypeOnly(path) || isLibraryName(path)) {
    const kind = isTypeOnly(path) ? "type" : "module";
    return t.refuse(node, `Using the ${kind} \`${path}\` as a value`, "name what you need of it");
  }
  const hint = isLibraryName(module)
    ? "do without it, or download the project to run it on real Beam"
    : `use apache_beam and these modules: ${[...STDLIB_MODULES].join(", ")}`;
  return t.refuse(node, `\`${path}\``, hint);
}

/** A name that a library lacks can never be right, so it is reported wherever it is not guarded. */
function missingMember(t: Translation, node: Syntax, absent: Absent): string {
  const { owner, name, elsewhere } = absent;
  if (!node.is("attribute")) {
    // Its import has failed already.
    return "undefined";
  }
  const object = node.get("object");
  if (t.program.pathOf(object) !== owner) {
    return missingMember(t, object, absent);
  }
  const subject = MEMBERS.has(owner)
    ? `type object '${owner.replace(/.*\./, "")}'`
    : `module '${owner}'`;
  const short = elsewhere && object.text.startsWith("beam") && underBeam(elsewhere);
  const mistake: Mistake = {
    error: "AttributeError",
    message: `${subject} has no attribute '${name}'`,
    ...(short ? meant(node, short) : cure(node.get("attribute"), absent)),
  };
  return t.fail(node.get("attribute"), mistake, !isGuarded(node));
}

function cure(node: Syntax, { near, elsewhere }: Absent): Pick<Mistake, "hint" | "spelling"> {
  if (elsewhere) {
    const [, module, name] = /^(.*?)\.([A-Z]\w*|\w+$)/.exec(elsewhere)!;
    return { hint: `it is in another module: \`from ${module} import ${name}\`` };
  }
  return near ? meant(node, near) : { hint: "check its spelling, or look it up in the Reference" };
}

/** An import has no equivalent of its own, unless it fails. */
export function importStatement(t: Translation, node: Syntax): string {
  const module = node.find("module_name");
  const imported = node.all("name");
  for (const one of imported.length > 0 ? imported : [undefined]) {
    const own = one && (one.find("name") ?? one);
    const parts = [...(module?.parts ?? []), ...(own?.parts ?? [])];
    const path = parts.map(({ text }) => text).join(".");
    const absent =
      isKnown(path) || module?.is("relative_import") ? undefined : findAbsent(t.names, path);
    const at = absent && parts.find(({ text }) => text === absent.name);
    const name = one && (one.find("alias") ?? own!.parts[0]);
    const isUsed = !name || t.program.scopes.bindingOf(name)!.uses.length > 0;
    if (at && (absent.owner !== "" || isUsed)) {
      const isMember = module !== undefined && at.parent === own;
      const dotted = parts.slice(0, parts.indexOf(at) + 1).map(({ text }) => text);
      const mistake: Mistake = {
        error: isMember ? "ImportError" : "ModuleNotFoundError",
        message: isMember
          ? `cannot import name '${at.text}' from '${module.text}'`
          : `No module named '${dotted.join(".")}'`,
        ...cure(at, absent),
      };
      return `${t.fail(at, mistake, !isGuarded(node))};`;
    }
  }
  return "";
}

function isKnown(path: string): boolean {
  const [module, name] = path.split(".");
  return module === "typing" ? !name || COMMON_TYPES.has(name) : isLibraryName(canonicalPath(path));
}
