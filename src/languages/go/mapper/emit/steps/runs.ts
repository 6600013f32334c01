import type { Node } from "web-tree-sitter";
import { field, parts } from "../../../../shared/mapper/nodes";
import { neighbour, optional, statementsOf } from "../../syntax";
import type { Translation } from "../translation";
import { libraryCode } from "../type-code";
import { failing } from "./faults";

export const RUNS = /^((beamx?|ptest)\.Run|\w+\.Execute)/;

const FATAL = /^(panic|\w+\.(Fatal|Exit|Panic)\w*)\(/;

/** The code for the pipeline that a call runs. */
export function pipelineToRun(cx: Translation, library: string, call: Node, code: string): string {
  const checked = cx.facts.callsInit
    ? code
    : failing(cx, code, {
        // The direct runner only warns, and `beam.Run` may name that one.
        moment: /^(direct|beam)\./.test(library) ? "never" : "call",
        message: "Beam has not been initialized: This program never calls beam.Init().",
        hint: "Call beam.Init() at the start of `main`, before the pipeline is built.",
      });
  return handlesError(cx, call)
    ? `${libraryCode(cx, "beam", "returningErrors")}(${checked})`
    : checked;
}

/** Whether the program does more with a run's error than drop it, or end with it. */
export function handlesError(cx: Translation, call: Node): boolean {
  const statement = call.parent!.parent!;
  if (!cx.isStrict || call.parent!.type === "expression_statement") {
    return false;
  }
  if (!/^(short_var_declaration|assignment_statement)$/.test(statement.type)) {
    return true;
  }
  const name = parts(field(statement, "left")).at(-1)!.text;
  const test =
    statement.parent!.type === "if_statement"
      ? statement.parent!
      : neighbour(statement, "nextNamedSibling");
  const isTested = test && optional(test, "condition")?.text === `${name} != nil`;
  const [first] =
    isTested && test.type === "if_statement" ? statementsOf(field(test, "consequence")) : [];
  return name !== "_" && !FATAL.test(first?.text ?? "");
}
