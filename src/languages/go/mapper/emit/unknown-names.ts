import type { Node } from "web-tree-sitter";
import { nearest } from "../../../shared/stdlib/nearest";
import { libraryAt, libraryNames, stubPackage } from "../library";
import { addingImport } from "../syntax/fixes";
import { membersOf, pointee } from "../types/members";
import type { Value } from "../types/scope";
import { spell } from "../types/spelling";
import type { Type } from "../types/types";
import type { Translation } from "./translation";

/** Go's words for what other languages call otherwise. */
const GO_WORDS = new Map(
  Object.entries({
    nil: "null None undefined NULL",
    true: "True",
    false: "False",
    string: "String str",
    int: "Integer long Long",
    float64: "float double Double",
    bool: "boolean Boolean",
    rune: "char",
    any: "Object",
  }).flatMap(([own, others]) => others.split(" ").map((other) => [other, own] as const)),
);

/** Members that other languages' strings, lists and collections have. */
const FOREIGN_MEMBERS: [RegExp, string][] = [
  [/^(length|size|len)$/i, "write len(x)"],
  [/^(append|add|push)$/i, "write `items = append(items, item)`"],
];

/** A name that no scope declares. */
export function undeclaredName(cx: Translation, node: Node): Value {
  const { text, parent } = node;
  const message = `\`${text}\` is not declared`;
  const isOwner = /^(selector_expression|qualified_type)$/.test(parent!.type);
  const path = isOwner ? pathOfPackage(cx, text) : undefined;
  if (path) {
    return cx.invalid(node, message, `add \`import "${path}"\``, addingImport(cx.root, path));
  }
  const visible = cx.scope.chain.flatMap(({ names }) => [...names.keys()]);
  const meant = GO_WORDS.get(text) ?? nearest(text, visible);
  const isAssigned = parent!.parent?.childForFieldName("left")?.id === parent!.id;
  const otherwise = isAssigned
    ? "to declare it, write `:=` for `=`"
    : "declare it, or check its spelling";
  return misspelt(cx, node, message, meant, otherwise);
}

/** `library.name`, where the stub has no such name. */
export function missingExport(cx: Translation, library: string, name: Node): Value {
  const { path, members } = stubPackage(library)!;
  const { real, foreign } = cx.context.refusals.names;
  const { text, parent } = name;
  if (!real[path] || real[path].includes(text)) {
    return cx.unsupported(name, `\`${parent!.text}\``, "see the reference for what there is");
  }
  const message = `\`${parent!.text}\` does not exist`;
  const spelling = nearest(text, Object.keys(members)) ?? nearest(text, real[path]);
  const isSameWord = spelling?.toLowerCase() === text.toLowerCase();
  const elsewhere = isSameWord || !path.includes("/beam") ? undefined : beamNameFor(text, foreign);
  return elsewhere
    ? cx.invalid(name, message, `in Go's SDK, use \`${elsewhere}\``)
    : misspelt(cx, name, message, spelling, "see the reference for what there is");
}

/** `value.name`, where the value's type has no such member. */
export function missingMember(cx: Translation, type: Type, name: Node): Value {
  const { text } = name;
  const own = [...membersOf(type).keys()].filter((each) => each !== "is");
  const list = own.length > 0 ? `it has ${own.join(", ")}` : undefined;
  if (mayReallyHave(cx, type, text)) {
    return cx.unsupported(name, `\`${text}\` of ${spell(type)}`, list ?? "it has none here");
  }
  const message = `${spell(type)} has no field or method \`${text}\``;
  const otherwise = insteadOfMember(cx, type, name) ?? list ?? "check its spelling";
  const meant = nearest(text, own) ?? nearest(text, realMembers(cx, type)!);
  return misspelt(cx, name, message, meant, otherwise);
}

/** Whether a library's type has a member that its stub lacks, for all that is known. */
export function mayReallyHave(cx: Translation, type: Type, name: string): boolean {
  return realMembers(cx, type)?.includes(name) ?? true;
}

function realMembers(cx: Translation, type: Type): string[] | undefined {
  const owner = pointee(type);
  return owner.kind === "named" && owner.library
    ? cx.context.refusals.names.real[`${stubPackage(owner.library)!.path}.${owner.name}`]
    : [];
}

/** An import of a package that has no stub. */
export function missingPackage(cx: Translation, spec: Node, path: string): void {
  const { refusals } = cx.context;
  const real = refusals.names.real[""] ?? [path];
  const lastName = path.split("/").at(-1)!;
  const isThirdParty = /^[^/]*\./.test(path) && !path.includes("/apache/beam/");
  const isReal = real.some((each) => each === path || each.replace("/v2/", "/") === path);
  if (isReal || isThirdParty) {
    cx.unsupported(
      spec,
      `The package "${path}"`,
      "see the reference for the packages that there are",
    );
    return;
  }
  const meant = pathOfPackage(cx, lastName) ?? nearest(path, real.filter(libraryAt));
  const written = spec.childForFieldName("path")!;
  misspelt(cx, written, `There is no package "${path}"`, meant && `"${meant}"`, "check its path");
}

/** Reports a name, and offers the one that was meant if there is one. */
export function misspelt(
  cx: Translation,
  node: Node,
  message: string,
  meant: string | undefined,
  otherwise: string,
): Value {
  return meant
    ? cx.invalid(
        node,
        message,
        `did you mean \`${meant}\`?`,
        cx.context.refusals.replacement(node, meant),
      )
    : cx.invalid(node, message, otherwise);
}

function pathOfPackage(cx: Translation, name: string): string | undefined {
  const isGoLog = name === "log" && !/\blog\.\w+\((ctx|context\.)/.test(cx.root.text);
  return stubPackage(isGoLog ? "stdlog" : name)?.path;
}

function beamNameFor(name: string, foreign: Record<string, string>): string | undefined {
  if (/^FlatMap/i.test(name)) {
    return "beam.ParDo"; // The reference pairs it with Explode, which takes no function.
  }
  const inPackages = (paths: RegExp): string | undefined => {
    const owner = libraryNames().find((library) => {
      const { path, members } = stubPackage(library)!;
      return paths.test(path) && Object.hasOwn(members, name);
    });
    return owner && `${owner}.${name}`;
  };
  const translated = Object.hasOwn(foreign, name) ? foreign[name] : undefined;
  return inPackages(/\/beam($|\/(transforms|x)\/)/) ?? translated ?? inPackages(/\/beam\//);
}

function insteadOfMember(cx: Translation, type: Type, name: Node): string | undefined {
  const owner = name.previousNamedSibling!.text;
  if (stubPackage(owner) && cx.scope.chain.filter((scope) => scope.has(owner)).length > 1) {
    return `the variable \`${owner}\` hides the package, so rename it`;
  }
  if (/^\*?beam\.(PCollection|Pipeline|Scope)$/.test(spell(type))) {
    const meant = /^run$/i.test(name.text)
      ? "beamx.Run(ctx, p)"
      : `${beamNameFor(name.text, cx.context.refusals.names.foreign) ?? "beam.ParDo"}(s, …)`;
    return `in Go's SDK this is a function, such as ${meant}`;
  }
  const cure = FOREIGN_MEMBERS.find(([names]) => names.test(name.text))?.[1];
  if (spell(type) === "string" && !cure) {
    const helper = nearest(name.text, Object.keys(stubPackage("strings")!.members)) ?? name.text;
    const isKnown = Object.hasOwn(stubPackage("strings")!.members, helper);
    return `use a function of the package strings, such as strings.${isKnown ? helper : "ToUpper"}`;
  }
  return type.kind === "named" ? undefined : cure;
}
