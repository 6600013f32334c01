import { note, quote } from "../../../shared/mapper/emitter";
import { arityFault, counted, type Arity } from "../../stdlib/language/arity";
import { DEFINITIONS, type Syntax } from "../syntax";
import type { Signature } from "../syntax/signatures";
import { methodKind, ownerOf } from "../types/classes";
import { typeError } from "./mistake";
import type { Translation } from "./translation";

// JavaScript calls a function with any number of arguments. These count them where the call is not
// the program's own, or the mapper cannot see which function it reaches.

/** A method's arity counts `self`, as Python's messages do. */
export function arityOf({ title, receiver, slots, hasRest }: Signature): Arity {
  const own = receiver === "taken" ? ["self"] : [];
  const open = slots.filter(({ keywordOnly }) => !keywordOnly);
  const required = open.filter(({ optional }) => !optional).map(({ name }) => name);
  const most = hasRest ? undefined : own.length + open.length;
  return { title, required: [...own, ...required], most };
}

/** What is wrong with giving so many arguments by position, if anything. */
export function countFault(signature: Signature, count: number): string | undefined {
  return arityFault(arityOf(signature), count + (signature.receiver ? 1 : 0));
}

/** Tells the flavour how many arguments the function in `code` takes. */
export function signed(t: Translation, fn: Syntax, code: string): string {
  return t.checked("checks.signed", code, describe(t, fn));
}

/** As `signed`, for the statement after a `def` or a named lambda, if it is passed on. */
export function signing(t: Translation, fn: Syntax, variable = fn.get("name")): string {
  const { name, uses } = t.program.scopes.bindingOf(variable)!;
  const isHidden = ({ role, parent }: Syntax): boolean =>
    role !== "function" || parent!.search(["list_splat"], DEFINITIONS).length > 0;
  return uses.some(isHidden) || !t.program.definitionOf(variable)
    ? note(`${t.check("checks.signed")}(${t.local(name)}, ${describe(t, fn)});`)
    : "";
}

function describe(t: Translation, fn: Syntax): string {
  const signature = t.program.signatureOf(fn);
  const arity = arityOf(signature);
  // Keywords arrive by position too.
  const most = signature.slots.length + (signature.keywords === "read" ? 1 : 0);
  return JSON.stringify({ ...arity, most: signature.hasRest ? undefined : most });
}

/** True unless a lambda goes straight to a function whose calls of it are checked beforehand. */
export function needsSigning({ program }: Translation, lambda: Syntax): boolean {
  const holder = lambda.parent!.is("keyword_argument") ? lambda.parent! : lambda;
  const path = holder.parent!.is("argument_list") && program.calledPath(holder.parent!.parent);
  // One that is assigned takes its name from that, which a call around it would prevent.
  const isAssigned = lambda.role === "right" && lambda.parent!.get("left").is("identifier");
  return path ? path.endsWith("Tuple") : !isAssigned;
}

/** What Beam passes to the methods that it calls, after `self`. */
const PASSED_BY_BEAM: Record<string, Record<string, string[] | undefined> | undefined> = {
  "apache_beam.DoFn": {
    process: ["element"],
    setup: [],
    start_bundle: [],
    finish_bundle: [],
    teardown: [],
  },
  "apache_beam.CombineFn": {
    create_accumulator: [],
    add_input: ["accumulator", "element"],
    merge_accumulators: ["accumulators"],
    extract_output: ["accumulator"],
  },
  "apache_beam.PTransform": { expand: ["pcoll"] },
};

/** The note that opens a method whose parameters are not those that Beam usually fills. */
export function countingArguments(t: Translation, fn: Syntax): string {
  const owner = ownerOf(fn);
  const name = fn.get("name").text;
  const methods = owner && PASSED_BY_BEAM[t.program.classOf(owner)!.root ?? ""];
  const passed = methods && Object.hasOwn(methods, name) ? methods[name] : undefined;
  if (!passed || methodKind(fn) !== "instance") {
    return "";
  }
  const signature = t.program.signatureOf(fn);
  const isForSideInputs = name === "process" && signature.slots.length > 0;
  if (isForSideInputs || !countFault(signature, passed.length)) {
    return "";
  }
  const hint = `Beam calls it as \`def ${name}(${["self", ...passed].join(", ")})\``;
  const args = ["arguments.length + 1", JSON.stringify(arityOf(signature)), quote(hint)];
  return note(`${t.check("checks.given")}(${args.join(", ")});`);
}

/** A function that fails when it is called, in place of one that cannot take `count` arguments. */
export function unfitFunction(t: Translation, node: Syntax, count: number): string | undefined {
  const { program } = t;
  const fn = program.functionOf(node);
  const signature =
    fn && !ownerOf(fn) ? program.signatureOf(fn) : program.constructorOf(program.classOf(node));
  const fault = signature && countFault(signature, count);
  if (!fault) {
    return undefined;
  }
  const parts = signature.slots.length > count ? "; take a pair apart inside it" : "";
  const hint = `it is called with ${counted(count, "argument")}, so give it as many parameters${parts}`;
  return `(() => ${t.fail(node, typeError(fault, hint), false)})`;
}
