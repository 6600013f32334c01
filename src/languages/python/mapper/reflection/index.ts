import { ANY, NONE, type Hint, type Parameter, type Reflection } from "../../reflection";
import { argumentsOf, decoratorsOf, keywordArgument, ownNodes, type Syntax } from "../syntax";
import { parametersOf } from "../syntax/signatures";
import { findMember, hasReceiver, lineage, methodKind, type ClassModel } from "../types/classes";
import type { Program } from "../types/program";
import { hintOfAnnotation, hintOfClass, hintOfCollection } from "./annotations";
import { capturesOf, unpicklableFields, type Captured } from "./captures";
import { resultOfBuiltIn } from "./expressions";
import { inferResult } from "./results";

/** What the mapper finds. Captured variables and a runner are values only once the program runs. */
export interface Findings extends Omit<Reflection, "captures" | "runner"> {
  captures?: Captured[];
  runner?: Syntax;
}

const TYPED_BY_FUNCTION =
  /^apache_beam\.((Flat)?Map(Tuple)?|Filter|ParDo|Combine(Globally|PerKey))$/;
const ALSO_PICKLED = /^apache_beam\.(Partition|WithKeys|CombineValues)$/;

/** What real Beam would learn by reflection of the thing that a call makes. */
export function reflectOn(program: Program, call: Syntax): Findings | undefined {
  const callee = call.get("function");
  const path = program.pathOf(callee) ?? "";
  const [first] = argumentsOf(call);
  if (path === "apache_beam.Pipeline") {
    return ofPipeline(program, keywordArgument(call, "runner") ?? first);
  }
  if (first && (TYPED_BY_FUNCTION.test(path) || ALSO_PICKLED.test(path))) {
    return ofFunction(program, first, call);
  }
  const model = program.classOf(callee);
  if (model?.root?.startsWith("apache_beam.")) {
    return ofClass(program, model, call);
  }
  const method = path === "" ? callee.find("attribute")?.text : undefined;
  return program.membersNamed(method ?? "").length === 0
    ? declaredBy(program, method, call)
    : undefined;
}

function ofPipeline(program: Program, runner: Syntax | undefined): Findings | undefined {
  const isVariable =
    runner?.is("identifier") && program.scopes.bindingOf(runner) && !program.pathOf(runner);
  const makesOptions = /Options$/.test(program.calledPath(runner) ?? "");
  return isVariable || makesOptions || runner?.is("string") ? { runner } : undefined;
}

/** What a call of `with_input_types` or `with_output_types` says, as a method or as a decorator. */
function declaredBy(
  program: Program,
  name: string | undefined,
  call: Syntax,
): Findings | undefined {
  if (name !== "with_input_types" && name !== "with_output_types") {
    return undefined;
  }
  const hints = argumentsOf(call)
    .filter((one) => !one.is("keyword_argument"))
    .map((one) => hintOfAnnotation(program, one));
  return name === "with_input_types"
    ? { inputs: hints.map((hint) => ({ hint })) }
    : { output: hints[0] === NONE ? ANY : hints[0] };
}

function decorated(program: Program, definition: Syntax): Findings {
  const said = decoratorsOf(definition)
    .filter((decorator) => decorator.is("call"))
    .map((call) => declaredBy(program, program.calledPath(call)?.split(".").pop(), call));
  return Object.assign({}, ...said.toReversed());
}

function ofFunction(program: Program, given: Syntax, call: Syntax): Findings | undefined {
  const callable = findMember(program.typeOf(given).of, "__call__");
  if (callable) {
    const { parameters, returns } = signatureHints(program, callable);
    return { parameters, returns };
  }
  const fn = program.functionOf(given);
  const isUnbound =
    fn && methodKind(fn) === "instance" && program.classOf(given.find("object") ?? given);
  if (fn && !isUnbound) {
    const { inputs, output } = decorated(program, fn);
    const own = signatureHints(program, fn, inputs !== undefined || output !== undefined);
    const captures = capturesOf(program, [fn], call, given);
    const defaults = parametersOf(fn).filter(({ fallback }) => fallback).length;
    return {
      ...own,
      parameters: inputs ?? own.parameters,
      returns: output ?? own.returns,
      captures,
      defaults,
    };
  }
  const model = program.classOf(given);
  const isBuiltIn = program.pathOf(given) !== undefined;
  // The annotations of a class's `__init__` would count as the function's own.
  const isBare = model && !findMember(model, "__init__") && !model.fields;
  if (isBuiltIn || isBare) {
    return {
      inferred: model ? hintOfClass(model) : resultOfBuiltIn(program.pathOf(given)),
      arity: 1,
    };
  }
  return { captures: capturesOf(program, [], call, given) };
}

/** One annotation is enough for the SDK to trust them all, and to infer nothing. */
function signatureHints(program: Program, fn: Syntax, isDecorated = false): Findings {
  const all = parametersOf(fn).slice(hasReceiver(fn) ? 1 : 0);
  const annotations = all.map(({ identifier }) => annotationOf(identifier));
  const result = fn.find("return_type");
  if (!result && !annotations.some(Boolean) && !isDecorated) {
    const args = all.map((_, index) => ({ name: "Argument", index }));
    const hasDefaults = all.some(({ fallback }) => fallback);
    return {
      inferred: inferResult(program, fn, args),
      arity: hasDefaults ? undefined : all.length,
    };
  }
  const hintOf = (annotation?: Syntax): Hint =>
    annotation ? hintOfAnnotation(program, annotation) : ANY;
  const firstOther = all.findIndex(({ kind }) => kind !== "positional");
  const parameters = all
    .slice(0, firstOther < 0 ? undefined : firstOther)
    .map(({ name }, at): Parameter => ({ name, hint: orAny(hintOf(annotations[at])) }));
  return { parameters, returns: orAny(hintOf(result)) };
}

/** `None` alone is no hint. */
function orAny(type: Hint): Hint {
  return type === NONE ? ANY : type;
}

function annotationOf(parameter: Syntax): Syntax | undefined {
  return parameter
    .closest("typed_parameter", "typed_default_parameter", "parameters", "lambda_parameters")
    ?.find("type");
}

function ofClass(program: Program, model: ClassModel, call: Syntax): Findings | undefined {
  const classes = lineage(model).map(({ node }) => node);
  const declared: Findings = Object.assign(
    {},
    ...classes.toReversed().map((one) => decorated(program, one)),
  );
  if (model.root === "apache_beam.PTransform") {
    return { ...ofExpand(program, findMember(model, "expand")), ...declared };
  }
  if (model.root !== "apache_beam.DoFn" && model.root !== "apache_beam.CombineFn") {
    return undefined;
  }
  const process = findMember(model, "process");
  const captures = [...capturesOf(program, classes, call), ...unpicklableFields(program, model)];
  const returned = process ? ownNodes(process, "return_statement") : [];
  const returnsLists = returned.some(({ parts }) => parts[0]?.is("list", "list_comprehension"));
  return { ...(process && signatureHints(program, process)), ...declared, captures, returnsLists };
}

function ofExpand(program: Program, expand: Syntax | undefined): Findings {
  const input = expand && parametersOf(expand)[1];
  const hint = hintOfCollection(program, input && annotationOf(input.identifier));
  const output = hintOfCollection(program, expand?.find("return_type"));
  return { ...(hint !== ANY && { inputs: [{ hint }] }), ...(output !== ANY && { output }) };
}
