import { argumentsOf, isOperation, ownNodes, type Syntax } from "../syntax";
import { findMember } from "../types/classes";
import { isApplicable, takesSeveralInputs, transformName, unlabelled } from "../types/elements";
import type { Translation } from "./translation";

/** Translates `input | "Label" >> transform`. */
export function application(t: Translation, input: Syntax, right: Syntax): string {
  const transform = unlabelled(right);
  const source = t.expression(input);
  const comments = t.comments.before(right);
  const label = transform === right ? [] : [t.expression(right.get("left"))];
  const mark = t.mark(transform, label.length === 0 ? lambdaColumn(transform) : undefined);
  const args = [...label, mark + t.expression(transform)];
  const step = t.mark(right);
  return hasApply(t, input, transform)
    ? `${source}${comments}${step}.apply(${args.join(", ")})`
    : `${step}${t.helper("beam.pipe", source, comments + args.join(", "))}`;
}

/** The SDK labels a lambda's step by its line alone, so two on one line clash. So they do here. */
function lambdaColumn(transform: Syntax): number | undefined {
  const takesLambda = transform.is("call") && argumentsOf(transform)[0]?.is("lambda");
  return takesLambda ? `${transform.lead}.`.search(/\S/) + 1 : undefined;
}

/** True if the input is a pipeline or one collection. Any other goes through `beam.pipe`. */
function hasApply(t: Translation, input: Syntax, transform: Syntax): boolean {
  const type = t.program.typeOf(input);
  const name = transformName(t.program, transform);
  const needsOne = name !== undefined && !takesSeveralInputs(name);
  return (
    isApplicable(type) || (type.kind === "unknown" && needsOne && !givesNoCollection(t, input))
  );
}

/** True for the result of a `Partition`, or of an `expand` or a function that has no `return`. */
function givesNoCollection({ program }: Translation, input: Syntax): boolean {
  const value = (input.is("identifier") && program.definitionOf(input)) || input;
  const transform = isOperation(value, "|") ? unlabelled(value.get("right")) : undefined;
  if (transform && transformName(program, transform) === "Partition") {
    return true;
  }
  const fn = transform
    ? findMember(program.typeOf(transform).of, "expand")
    : value.is("call") && program.functionOf(value.get("function"));
  return fn ? fn.is("function_definition") && ownNodes(fn, "return_statement").length === 0 : false;
}
