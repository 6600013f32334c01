import { quote } from "../../../shared/mapper/emitter";
import { isTypeOnly, libraryEntry, STDLIB_MODULES } from "../library";
import { argumentsOf, keywordArgument, type Syntax } from "../syntax";
import { ENUM, type ClassModel } from "../types/classes";
import {
  bindArguments,
  isSpread,
  positionalOnly,
  sortArguments,
  type Arguments,
} from "./arguments";
import { construct, constructorArguments, hasSpread, invoke } from "./invocations";
import { libraryArguments } from "./library-arguments";
import { refuseLibraryName } from "./library-names";
import { iterable } from "./literals";
import { methodCall } from "./methods";
import { meant, typeError } from "./mistake";
import { withReflection } from "./reflection";
import type { Translation } from "./translation";

export function call(t: Translation, node: Syntax): string {
  return withReflection(t, node, plainCall(t, node));
}

function plainCall(t: Translation, node: Syntax): string {
  const { program } = t;
  const callee = node.get("function");
  const args = sortArguments(node, argumentsOf(node));
  const made = program.classOf(node);
  if (made) {
    return namedTupleClass(t, made);
  }
  const path = program.pathOf(callee);
  if (path !== undefined) {
    return libraryCall(t, path, args);
  }
  const model = program.classOf(callee);
  if (model?.root === ENUM) {
    return `${t.expression(callee)}.of(${constructorArguments(t, model, args).join(", ")})`;
  }
  if (model) {
    return construct(t, t.expression(callee), constructorArguments(t, model, args));
  }
  if (callee.is("attribute") && callee.get("attribute").text !== "__class__") {
    return methodCall(t, callee, args);
  }
  const fn = program.functionOf(callee);
  const code = t.expression(callee);
  if (fn) {
    return invoke(t, code, bindArguments(t, args, program.signatureOf(fn)));
  }
  const composite = program.compositeOf(callee);
  if (composite) {
    const signature = program.signatureOf(composite);
    const slots = signature.slots.slice(1);
    return `${code}(${bindArguments(t, args, { ...signature, slots }).join(", ")})`;
  }
  // What a variable holds may be a class, which needs `new`.
  const mayBeClass = program.attributes.classesAreValues;
  const codes = positionalOnly(t, args);
  return mayBeClass || hasSpread(codes)
    ? t.helper("call", code, ...codes)
    : invoke(t, t.checked("checks.callee", code, String(codes.length)), codes);
}

export function namedTupleClass(t: Translation, { name, fields = [], node }: ClassModel): string {
  const listed = node.is("call") ? keywordArgument(node, "defaults") : undefined;
  const defaults = fields.flatMap(({ fallback }) => (fallback ? t.expression(fallback) : []));
  const values = listed ? t.expression(listed) : defaults.length > 0 && `[${defaults.join(", ")}]`;
  const names = `[${fields.map((field) => quote(field.name)).join(", ")}]`;
  return t.helper("namedtuple", quote(name), names, ...(values ? [`{ defaults: ${values} }`] : []));
}

function libraryCall(t: Translation, path: string, args: Arguments): string {
  const entry = libraryEntry(path);
  const callee = args.call.get("function");
  if (path === "apache_beam.pipeline" && callee.is("attribute")) {
    const mistake = typeError("'module' object is not callable", "");
    return t.fail(callee, { ...mistake, ...meant(callee.get("attribute"), "Pipeline") });
  }
  if (STDLIB_MODULES.has(path)) {
    const inner = libraryEntry(`${path}.${path}`) ? path : "name";
    const hint = `call something that the module holds: \`${callee.text}.${inner}(...)\``;
    return t.fail(callee, typeError("'module' object is not callable", hint));
  }
  if (!entry) {
    const isCast = path === "typing.cast" && args.positional.length === 2;
    if (isCast) {
      return t.expression(args.positional[1]);
    }
    if (!isTypeOnly(path)) {
      [...args.positional.filter((node) => !isSpread(node)), ...args.named.values()].forEach(
        (node) => t.expression(node),
      );
    }
    return refuseLibraryName(t, callee, path);
  }
  if (entry.role === "constant") {
    const message = `'${entry.type?.replace(/.*\./, "") ?? callee.text}' object is not callable`;
    return t.fail(callee, typeError(message, `\`${callee.text}\` is a value; remove the brackets`));
  }
  if (path === "functools.partial" && args.named.size > 0) {
    return partialByKeyword(t, args);
  }
  const codes = libraryArguments(t, args, entry, callee.text.replace(/^.*\./s, ""));
  if (path === "print" && [...args.named.keys()].some((name) => name !== "flush")) {
    return t.helper("printWith", codes.at(-1)!, ...codes.slice(0, -1));
  }
  if (path === "tuple" && codes.length === 1 && args.positional[0] && !hasSpread(codes)) {
    codes[0] = iterable(t, args.positional[0], codes[0]);
  }
  const target = t.useEntry(entry);
  if (entry.role === "class") {
    return construct(t, target, codes);
  }
  const takesRest =
    entry.passesOnAfter !== undefined ||
    entry.restAt === 0 ||
    (entry.restAt === 1 && !hasSpread(codes.slice(0, 1)));
  return takesRest ? `${target}(${codes.join(", ")})` : invoke(t, target, codes);
}

/** `partial(fn, name=value)`: the keywords go to their places, and later arguments to the rest. */
function partialByKeyword(t: Translation, args: Arguments): string {
  const [fn, ...positional] = args.positional;
  const definition = fn && t.program.functionOf(fn);
  if (!definition) {
    return positionalOnly(t, args).join();
  }
  const signature = t.program.signatureOf(definition);
  const slots = signature.slots.map((slot) => ({ ...slot, optional: true }));
  const codes = bindArguments(t, { ...args, positional }, { ...signature, slots });
  return `${t.useEntry(libraryEntry("functools.partial")!)}(${[t.expression(fn), ...codes].join(", ")})`;
}
