import { operatorOf, PATTERNS, TUPLES, type Syntax } from "../syntax";
import { isRepeatable, mayHaveEffects } from "../types/effects";
import { isApplicable, isTransform } from "../types/elements";
import { assignedValue, soleSite, type Binding } from "../types/scopes";
import { isNumeric, isPrimitive, type Type } from "../types/types";
import { signing } from "./arities";
import { access } from "./attributes";
import { items } from "./literals";
import { name } from "./names";
import { isPlainOperation, OPERATOR_HELPERS } from "./operators";
import { fits, leavesOf, patternCode, unpacked } from "./patterns";
import { application } from "./pipes";
import { sliceBounds, subscriptKey } from "./subscripts";
import type { Translation } from "./translation";
import { beforeUpdate } from "./unset-variables";

export function assignment(t: Translation, node: Syntax): string {
  const value = assignedValue(node);
  const targets = node.search(["assignment"], ["lambda"]).map((link) => link.get("left"));
  if (!value || targets.every((target) => isAlias(t, target))) {
    return "";
  }
  const type = t.program.typeOf(value);
  const [first] = targets;
  // Python works the value out before the target, which shows if both call something.
  const isOrdered =
    first.is("subscript") && [first, value].every((part) => mayHaveEffects(t.program, part));
  if (targets.length === 1 && !isOrdered) {
    const isParallel = first.is(...PATTERNS) && value.is(...TUPLES) && fits(first, type);
    const code = isParallel ? `[${items(t, value.parts)}]` : t.expression(value);
    const isNamed = first.is("identifier") && value.is("lambda");
    return assign(t, first, code, type) + (isNamed ? signing(t, value, first) : "");
  }
  const shared = t.fresh("value");
  const assignments = targets.map((target) => assign(t, target, shared, type));
  return [`const ${shared} = ${t.expression(value)};`, ...assignments].join("\n");
}

/** Another name for a type or for something imported: its uses name the thing itself. */
function isAlias(t: Translation, target: Syntax): boolean {
  return target.is("identifier") && t.program.pathOf(target) !== undefined;
}

/** Assigns finished code to any target, and declares the variables that start here. */
export function assign(t: Translation, target: Syntax, code: string, type: Type): string {
  if (isPlainSlice(target)) {
    const [items, bounds] = target.parts;
    return `${t.helper("setSlice", t.expression(items), code, ...sliceBounds(t, bounds))};`;
  }
  if (target.is("subscript")) {
    const container = t.expression(target.get("value"));
    return `${t.helper("setAt", container, subscriptKey(t, target), code)};`;
  }
  const leaves = leavesOf(target);
  const subscripts = leaves.filter((leaf) => leaf.is("subscript"));
  const standIns = new Map(subscripts.map((leaf) => [leaf, t.fresh("item")]));
  const pattern = patternCode(t, target, standIns);
  const value = unpacked(t, target, code, type);
  const keyword = sharedKeyword(t, leaves);
  if (keyword) {
    return `${keyword} ${pattern}${annotation(t, leaves, keyword)} = ${value};`;
  }
  const declared = leaves.filter((leaf) => t.keywordAt(leaf)).map((leaf) => name(t, leaf));
  return [
    declaration(t, [...declared, ...standIns.values()]) + `${pattern} = ${value};`,
    ...[...standIns].map(([leaf, standIn]) => assign(t, leaf, standIn, { kind: "unknown" })),
  ].join("\n");
}

function isPlainSlice(target: Syntax): boolean {
  const key = target.is("subscript") && target.parts.length === 2 ? target.parts[1] : undefined;
  return key?.type === "slice" && key.tokens.length === 1;
}

/** The keyword that declares all these targets at once, if one does. */
export function sharedKeyword(t: Translation, leaves: Syntax[]): string | undefined {
  const keywords = leaves.map((leaf) => t.keywordAt(leaf));
  if (keywords.includes(undefined) || leaves.length === 0) {
    return undefined;
  }
  return keywords.includes("let") ? "let" : "const";
}

function declaration(t: Translation, names: string[]): string {
  const typed = [...new Set(names)].map((variable) => variable + t.anyType);
  return names.length > 0 ? `let ${typed.join(", ")};\n` : "";
}

/** TypeScript infers a type from the first value, which is too narrow if others may follow. */
function annotation(t: Translation, leaves: Syntax[], keyword: string): string {
  const types = leaves.map(t.program.typeOf);
  if (keyword === "let") {
    return types.every((type) => isPrimitive(type) || isNumeric(type) || type.kind === "pipeline")
      ? ""
      : t.anyType;
  }
  const binding = t.program.scopes.bindingOf(leaves[0])!;
  const items = soleSite(binding)?.value?.parts ?? [];
  const isMixed = items.some((item) => t.program.typeOf(item).kind === "collection");
  const isList = leaves.length === 1 && types[0].kind === "list" && leaves[0].role === "left";
  return isList && (isAppendedTo(binding) || (isMixed && items[0].parent!.is("list")))
    ? `${t.anyType}[]`
    : "";
}

function isAppendedTo({ uses }: Binding): boolean {
  return uses.some(({ parent }) => parent!.find("attribute")?.text === "append");
}

/** `target += value` and its kin. */
export function update(t: Translation, node: Syntax): string {
  const [target, value] = [node.get("left"), node.get("right")];
  const operator = operatorOf(node).slice(0, -1);
  const [current, step] = [t.program.typeOf(target), t.program.typeOf(value)];
  if (!(operator in OPERATOR_HELPERS)) {
    return t.refuse(node, `The operator \`${operator}=\``, "call a function in its place");
  }
  if (operator === "|" && (isApplicable(current) || isTransform(t.program, value))) {
    return assign(t, target, application(t, target, value), current);
  }
  if (target.is("identifier") && isPlainOperation(operator, current, step)) {
    return `${beforeUpdate(t, target)}${name(t, target)} ${operator}= ${t.expression(value)};`;
  }
  const helper = t.use(OPERATOR_HELPERS[operator]);
  const isImmutable = isNumeric(current) || isPrimitive(current);
  const makesNew = isImmutable || (isNumeric(step) && operator !== "*");
  const updated = (old: string): string =>
    makesNew
      ? `${helper}(${old}, ${t.expression(value)})`
      : t.helper("inPlace", helper, old, t.expression(value));
  if (target.is("subscript") && !isRepeatable(t.program, target)) {
    const [container, key] = [t.expression(target.get("value")), subscriptKey(t, target)];
    const old = t.spare("old");
    return `${t.helper("updateAt", container, key, `(${old}) => ${updated(old)}`)};`;
  }
  if (!isRepeatable(t.program, target)) {
    const [owner, attribute] = [t.fresh("owner"), target.get("attribute").text];
    const place = `${owner}.${attribute}`;
    return `const ${owner} = ${t.expression(target.get("object"))};\n${place} = ${updated(place)};`;
  }
  const old = target.is("attribute") ? access(t, target) : t.expression(target);
  return assign(t, target, updated(old), current);
}

export function deletion(t: Translation, target: Syntax): string {
  if (target.is(...PATTERNS)) {
    return target.parts.map((part) => deletion(t, part)).join("\n");
  }
  if (isPlainSlice(target)) {
    return assign(t, target, "[]", { kind: "list" });
  }
  if (target.is("subscript")) {
    return `${t.helper("deleteAt", t.expression(target.get("value")), subscriptKey(t, target))};`;
  }
  if (target.is("attribute")) {
    return `delete ${access(t, target)};`;
  }
  // Deleting a variable only says that it is not needed any more.
  const uses = t.program.scopes.bindingOf(target)?.uses;
  return uses?.at(-1) === target
    ? ""
    : t.refuse(target, "Deleting a variable that is used later", "assign None to it");
}
