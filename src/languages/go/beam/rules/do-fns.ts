import type { GoType } from "../../stdlib/language/go-type";
import { shapeOf, type Shape } from "../core/declared-call";
import { describeType, type ElementType } from "../core/elements";
import type { UserFn } from "../core/functions";
import { breaksRule, fault } from "./faults";

/** Holds the number of a DoFn's inputs to what its element and its side inputs need. */
export function checkInputCount({ inputs }: Shape, type: ElementType, sideCount: number): void {
  const wanted = type.parts.length + sideCount;
  if (inputs.length === wanted) {
    return;
  }
  const sides = sideCount > 0 ? `, with ${sideCount} side input${sideCount > 1 ? "s" : ""}` : "";
  const reason = `The function takes (${listed(inputs)}), but its input is of ${describeType(type)}${sides}.`;
  if (inputs.length > wanted) {
    throw fault(
      "too few inputs: forgot an input or to annotate options?",
      reason,
      "Remove a parameter, or pass its collection as beam.SideInput{Input: col}.",
    );
  }
  throw fault(
    inputs.length >= type.parts.length
      ? "too few params"
      : `ProcessElement method has ${inputs.length > 0 ? "too few" : "no"} main inputs`,
    reason,
    "A pair needs two parameters, a group a key and an iterator, and each side input one more.",
  );
}

/** A type variable in an output takes its type from an input. */
export function checkTypeVariables({ inputs, emitters, returned }: Shape): void {
  const variablesIn = (types: GoType[]): string[] => listed(types).match(/\bbeam\.[T-Z]\b/g) ?? [];
  const bound = variablesIn(inputs);
  const free = variablesIn([...returned, ...emitters]).find((name) => !bound.includes(name));
  if (free) {
    breaksRule(
      "type not bound",
      `The function gives ${free}, but takes none, so Beam cannot tell its type.`,
      "Write the output's own type.",
    );
  }
}

/** Holds the methods around `ProcessElement` to its side inputs and emitters. */
export function checkLifeCycle(fn: UserFn, process: Shape, sideCount: number): void {
  const sides = process.inputs.slice(process.inputs.length - sideCount);
  for (const name of ["StartBundle", "FinishBundle", "Setup", "Teardown"]) {
    const signature = fn.method(name)?.signature;
    if (!signature) {
      continue;
    }
    const { inputs, emitters, returned } = shapeOf(signature);
    if (name.endsWith("Bundle")) {
      requireSame("side inputs", name, inputs, sides);
      requireSame("emit parameters", name, emitters, process.emitters);
    } else if (!/^(context\.Context)?$/.test(listed(signature.params))) {
      breaksRule(
        `method ${name} has invalid parameters`,
        "It may take a context.Context, and nothing else.",
        "Pass settings in the struct's exported fields.",
      );
    }
    if (returned.length > 0) {
      breaksRule(
        `method ${name} has invalid return values`,
        "It may return an error, and nothing else.",
        "Keep what it makes in a field, or send it to an emitter.",
      );
    }
  }
}

function requireSame(what: string, method: string, own: GoType[], wanted: GoType[]): void {
  if (listed(own) !== listed(wanted)) {
    breaksRule(
      own.length === 0
        ? `${what} expected in method ${method}`
        : `${what} in method ${method} do not match (type mismatch: got ${listed(own)})`,
      `${method} must take the same ${what} as ProcessElement, even if it does not use them.`,
      wanted.length > 0 ? `Give it these: ${listed(wanted)}.` : "Remove them.",
    );
  }
}

function listed(types: GoType[]): string {
  return types.map(({ text }) => text).join(", ");
}
