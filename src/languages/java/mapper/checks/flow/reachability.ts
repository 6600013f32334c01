import type { Node } from "web-tree-sitter";
import type { Refusals } from "../../../../shared/mapper/refusals";
import { childOfType, field, parts } from "../../syntax";
import { constantValue, hasDefault, targetOf } from "../../syntax/control";

/** Whether the end of a statement can be reached. It is unsure after a loop on a named constant. */
type Answer = "yes" | "unsure" | "no";

const ORDER: Answer[] = ["no", "unsure", "yes"];

/** Refuses unreachable statements, and a method that can end without its result. */
export function checkReachability(root: Node, refusals: Refusals): void {
  const bodies = ["method_declaration", "constructor_declaration", "lambda_expression"];
  for (const owner of root.descendantsOfType(bodies)) {
    const body = owner.childForFieldName("body");
    const returns = owner.childForFieldName("type");
    if (body && completes(body, refusals) === "yes" && returns && returns.type !== "void_type") {
      const hint = `end every path through \`${field(owner, "name").text}\` with \`return\` and a \`${returns.text}\``;
      refusals.invalid(body.lastChild!, "Missing return statement", hint);
    }
  }
}

/** The rules of section 14.22 of the language's specification. */
export function completes(node: Node, refusals?: Refusals): Answer {
  const of = (part: Node | null | undefined): Answer => (part ? completes(part, refusals) : "yes");
  switch (node.type) {
    case "block":
    case "constructor_body":
      return sequence(parts(node), refusals);
    case "return_statement":
    case "throw_statement":
    case "break_statement":
    case "continue_statement":
    case "yield_statement":
      return "no";
    case "if_statement":
      return any(of(field(node, "consequence")), of(node.childForFieldName("alternative")));
    case "labeled_statement":
      return any(of(node.lastChild), isJumpedTo(node, "break"));
    case "synchronized_statement":
      return of(field(node, "body"));
    case "enhanced_for_statement":
      return any(of(field(node, "body")), "yes");
    case "while_statement":
    case "for_statement":
      if (constantValue(node.childForFieldName("condition")) === false) {
        refusals?.invalid(
          field(node, "body").firstChild ?? node,
          "Unreachable statement",
          "this loop's condition is `false`; change it",
        );
      }
      of(field(node, "body"));
      return any(canEnd(node), isJumpedTo(node, "break"));
    case "do_statement": {
      const repeats = any(of(field(node, "body")), isJumpedTo(node, "continue"));
      return any(all(repeats, canEnd(node)), isJumpedTo(node, "break"));
    }
    case "try_statement":
    case "try_with_resources_statement": {
      const catches = parts(node).filter(({ type }) => type === "catch_clause");
      const ends = [node, ...catches].map((each) => of(field(each, "body")));
      return all(any(...ends), of(childOfType(childOfType(node, "finally_clause"), "block")));
    }
    case "expression_statement":
      return node.firstChild!.type === "switch_expression" && node.parent!.type !== "switch_rule"
        ? of(node.firstChild)
        : "yes";
    case "switch_expression": {
      const groups = parts(field(node, "body"));
      const ends = groups.map((group) => sequence(parts(group), refusals));
      const last = groups[0]?.type === "switch_rule" ? any(...ends) : (ends.at(-1) ?? "yes");
      return hasDefault(node) ? any(last, isJumpedTo(node, "break")) : "yes";
    }
    default:
      return "yes";
  }
}

function sequence(statements: Node[], refusals?: Refusals): Answer {
  let answer: Answer = "yes";
  for (const statement of statements) {
    if (answer === "no") {
      const hint =
        "the statement before it never lets the program get here; move it up, or remove it";
      refusals?.invalid(statement, "Unreachable statement", hint);
      return "unsure";
    }
    answer = all(answer, completes(statement, refusals));
  }
  return answer;
}

function canEnd(loop: Node): Answer {
  const value = constantValue(loop.childForFieldName("condition"));
  return value === "unsure" ? value : value ? "no" : "yes";
}

/** A `finally` on the way may stop the jump. */
function isJumpedTo(node: Node, keyword: "break" | "continue"): Answer {
  if (
    !node.descendantsOfType(`${keyword}_statement`).some((jump) => targetOf(jump)?.id === node.id)
  ) {
    return "no";
  }
  return node.descendantsOfType("finally_clause").length > 0 ? "unsure" : "yes";
}

function any(...answers: Answer[]): Answer {
  return ORDER.findLast((each) => answers.includes(each)) ?? "no";
}

function all(...answers: Answer[]): Answer {
  return ORDER.find((each) => answers.includes(each))!;
}
