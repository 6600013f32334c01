import { quote } from "../../../shared/mapper/emitter";
import {
  isUnchecked,
  LIST_METHODS,
  METHODS,
  SHARED_METHODS,
  STR_METHODS,
} from "../library/members";
import type { Syntax } from "../syntax";
import { methodKind } from "../types/classes";
import { isSuper } from "../types/program";
import { argument, bindArguments, isSpread, positionalOnly, type Arguments } from "./arguments";
import { countFault } from "./arities";
import { access, receiver } from "./attributes";
import { construct, constructorArguments, hasSpread } from "./invocations";
import { libraryArguments } from "./library-arguments";
import { record } from "./literals";
import { typeError } from "./mistake";
import { miscountedMethod } from "./stray-arguments";
import { textOf } from "./strings";
import type { Translation } from "./translation";

const CALLED_BY_BUILTIN = new Map([
  ["__str__", "str"],
  ["__repr__", "repr"],
  ["__len__", "len"],
  ["is_integer", "isWhole"],
]);

/** Translates `object.name(arguments)`. */
export function methodCall(t: Translation, callee: Syntax, args: Arguments): string {
  const { program } = t;
  const [object, name] = [callee.get("object"), callee.get("attribute").text];
  if (name === "__init__") {
    return t.refuse(callee, "Calling `__init__` here", "make it a statement of `__init__` itself");
  }
  const builtIn = CALLED_BY_BUILTIN.get(name);
  if (
    builtIn &&
    !isSuper(object) &&
    (name.endsWith("__") || program.membersNamed(name).length === 0)
  ) {
    return t.helper(builtIn, t.expression(object));
  }
  const member = program.memberOf(callee) ?? soleMember(t, name, args);
  const nested = member && program.classOf(member);
  if (nested) {
    return construct(t, access(t, callee), constructorArguments(t, nested, args));
  }
  const method = member && program.functionOf(member);
  if (method && methodKind(method) === "instance" && program.classOf(object)) {
    const [self, ...positional] = args.positional;
    const signature = program.signatureOf(method);
    if (!self && signature.receiver === "taken" && args.named.size + args.dicts.length === 0) {
      const hint = `call it on an instance: \`${object.text}().${name}()\``;
      return t.fail(args.call, typeError(countFault(signature, -1)!, hint));
    }
    const taken = signature.receiver === "taken" ? "taken" : undefined;
    const codes = bindArguments(t, { ...args, positional }, { ...signature, receiver: taken });
    const all = [self ? argument(t, self) : "undefined", ...codes];
    return `${t.expression(object)}.prototype.${memberName(name)}.call(${all.join(", ")})`;
  }
  if (name === "format" && !method && args.named.size + args.dicts.length > 0) {
    return formatByKeyword(t, object, args);
  }

  const failure = miscountedMethod(t, callee, args);
  if (failure) {
    return failure;
  }

  const { kind } = program.typeOf(object);
  const mayBeNative = !isSuper(object) && ["unknown", "str", "list", "tuple"].includes(kind);
  const isNative = mayBeNative && (STR_METHODS.has(name) || LIST_METHODS.has(name));
  // The object comes first in the source, and so do its comments.
  const target = isNative ? receiver(t, object) : access(t, callee);
  const codes = methodArguments(t, name, method, args);
  if (isNative) {
    return nativeCall(t, callee, target, codes, args);
  }
  const needsChecking = mayBeNative && kind !== "unknown";
  if (needsChecking || (hasSpread(codes) && !isSuper(object) && METHODS.get(name)?.restAt !== 0)) {
    return t.helper("callMethod", target.slice(0, -name.length - 1), quote(name), ...codes);
  }
  return `${isSuper(object) ? `super.${memberName(name)}` : target}(${codes.join(", ")})`;
}

/** What TypeScript calls a method. */
export function memberName(name: string): string {
  return name === "__str__" ? "toString" : name;
}

/** The program's own member of this name, where the call needs to know it and no other can be meant. */
function soleMember(t: Translation, name: string, args: Arguments): Syntax | undefined {
  const [first, ...others] = t.program.membersNamed(name);
  const parameters = (member: Syntax): string | undefined => member.find("parameters")?.text;
  const agree = others.every((other) => parameters(other) === parameters(first));
  const isNeeded =
    first?.is("class_definition") ||
    args.named.size + args.dicts.length > 0 ||
    (first !== undefined && cannotTake(t, first, args));
  const isLibrary = METHODS.has(name) && !isUnchecked(METHODS.get(name)!);
  return agree && isNeeded && !isLibrary ? first : undefined;
}

/** True if the call must fail, whichever object it is made on. */
function cannotTake({ program }: Translation, method: Syntax, { positional }: Arguments): boolean {
  const name = method.get("name").text;
  const { attributes } = program;
  return (
    methodKind(method) === "instance" &&
    !positional.some(isSpread) &&
    !attributes.isOfLibrary(name) &&
    !attributes.isGiven(name) &&
    countFault(program.signatureOf(method), positional.length) !== undefined &&
    !attributes.classesAreValues
  );
}

function methodArguments(
  t: Translation,
  name: string,
  method: Syntax | undefined,
  args: Arguments,
): string[] {
  if (method) {
    return bindArguments(t, args, t.program.signatureOf(method));
  }
  const convention = METHODS.get(name);
  const isOwn = t.program.membersNamed(name).length > 0 && args.named.size === 0;
  return convention === undefined || isOwn
    ? positionalOnly(t, args)
    : libraryArguments(t, args, convention, name);
}

function formatByKeyword(t: Translation, template: Syntax, args: Arguments): string {
  const text = t.expression(template);
  const values = args.positional.map((node) => argument(t, node));
  const named = record([...args.named].map(([name, value]) => [name, t.expression(value)]));
  const dicts = args.dicts.map((dict) => t.expression(dict));
  const sources = args.named.size > 0 ? [named, ...dicts] : dicts;
  const fields = sources.length > 1 ? t.helper("dict", ...sources) : sources[0];
  return t.helper("formatFields", text, `[${values.join(", ")}]`, fields);
}

/** A method of `str` or `list`. JavaScript's strings and arrays cannot carry it. */
function nativeCall(
  t: Translation,
  callee: Syntax,
  object: string,
  codes: string[],
  args: Arguments,
): string {
  const name = callee.get("attribute").text;
  const { kind } = t.program.typeOf(callee.get("object"));
  const own = args.named.size === 0 ? javaScriptMethod(t, `${kind}.${name}`, args) : undefined;
  if (own) {
    return `${object}.${own}(${codes.join(", ")})`;
  }
  const isShared = SHARED_METHODS.has(name) || t.program.membersNamed(name).length > 0;
  const isForeign = name === "replace" && args.named.size > 0;
  const isOpen = kind === "unknown" || kind === "tuple";
  if ((isOpen && isShared) || isForeign || (hasSpread(codes) && name !== "format")) {
    return t.helper("callMethod", object, quote(name), ...codes);
  }
  const isText = STR_METHODS.has(name) && !(kind === "list" && LIST_METHODS.has(name));
  return t.helper(`${isText ? "str" : "list"}.${name}`, object, ...codes);
}

/** JavaScript's own method, where it does just the same. */
function javaScriptMethod(t: Translation, method: string, args: Arguments): string | undefined {
  const [only, ...others] = args.positional;
  if (others.length > 0) {
    return undefined;
  }
  const takesText = only !== undefined && t.program.typeOf(only).kind === "str";
  const equivalents: Record<string, string | false> = {
    "str.upper": !only && "toUpperCase",
    "str.lower": !only && "toLowerCase",
    "str.startswith": takesText && "startsWith",
    "str.endswith": takesText && "endsWith",
    "str.split": Boolean(textOf(only)) && "split",
    "list.append": args.call.parent!.is("expression_statement") && "push",
  };
  return equivalents[method] || undefined;
}
