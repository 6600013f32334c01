import { MUTATORS } from "../library/members";
import type { Syntax } from "../syntax";
import type { Program } from "./program";

// TypeScript works some things out in another order than Python, or twice. These say if it shows.

/** True if working an expression out twice costs little and changes nothing. */
export function isRepeatable(program: Program, node: Syntax): boolean {
  return node
    .search(["call", "named_expression", "yield"])
    .every((found) => program.calledPath(found) === "len");
}

/** True if an expression prints, assigns, changes a container or calls the program's own code. */
export function mayHaveEffects(program: Program, node: Syntax): boolean {
  return node.search(["call", "named_expression"]).some((found) => {
    const callee = found.find("function");
    return (
      !callee ||
      MUTATORS.has(callee.find("attribute")?.text ?? "") ||
      program.functionOf(callee) !== undefined ||
      ["print", "next"].includes(program.pathOf(callee) ?? "")
    );
  });
}

/** True if an expression is sure to print, or to take an item from somewhere. */
export function consumesOrPrints(node: Syntax): boolean {
  return node
    .search(["call"], ["lambda"])
    .some((call) => /\b(print|next|pop|readline)$/.test(call.get("function").text));
}
