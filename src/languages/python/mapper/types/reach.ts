import {
  argumentsOf,
  COMPREHENSIONS,
  DEFINITIONS,
  FUNCTIONS,
  isGenerator,
  isMainGuard,
  type Syntax,
} from "../syntax";
import { ownerOf } from "./classes";
import type { Program } from "./program";

// Python raises an error only on coming by it. So a mistake is reported before the run only where
// the program is sure to get to it, and nothing catches it. Any other raises when its time comes.

const JUMPS = ["return_statement", "raise_statement", "break_statement", "continue_statement"];
const CALLED_BY_BEAM = ["process", "expand", "create_accumulator", "add_input", "extract_output"];

/** True inside a `try`, or under a test for what exists. */
export function isGuarded(node: Syntax): boolean {
  const { parent } = node;
  if (!parent) {
    return false;
  }
  const test = parent.is("conditional_expression") ? parent.parts[1] : parent.parts[0];
  const isTested = isOptional(node) && /\b(hasattr|getattr|version)/.test(test.text);
  return parent.is("try_statement") || isTested || isGuarded(parent);
}

/** True if running the program runs this code, given that each step gets an element. */
export function isReached(program: Program, node: Syntax, loopsTurn = false): boolean {
  const entered = new Set<Syntax>();

  function reaches(child: Syntax): boolean {
    const { parent } = child;
    if (!parent) {
      return true;
    }
    if (parent.is(...FUNCTIONS) && child.role === "body") {
      return !entered.has(parent) && entered.add(parent) && isCalled(parent);
    }
    return !isOptional(child) && (loopsTurn || !isRepeated(child)) && reaches(parent);
  }

  function isCalled(fn: Syntax): boolean {
    const owner = ownerOf(fn);
    if (!owner) {
      return mentionsOf(fn).some((mention) => runs(mention, fn) && reaches(mention));
    }
    const name = fn.get("name").text;
    const isOfBeam = program.classOf(owner)!.root?.startsWith("apache_beam.");
    if (name === "__init__" || (isOfBeam && CALLED_BY_BEAM.includes(name))) {
      const isMade = (use: Syntax): boolean => use.role === "function" && reaches(use);
      return !handlesErrors() && mentionsOf(owner).some(isMade);
    }
    return (program.attributes.mentions.get(name) ?? []).some(
      (mention) => program.memberOf(mention) === fn && runs(mention, fn) && reaches(mention),
    );
  }

  function mentionsOf(definition: Syntax): Syntax[] {
    const name = definition.find("name");
    const uses = name && program.scopes.bindingOf(name)!.uses;
    return uses?.filter((use) => program.definitionOf(use) === definition) ?? [definition];
  }

  function runs(mention: Syntax, fn: Syntax): boolean {
    if (mention.role === "function") {
      return !isGenerator(fn);
    }
    const call = mention.parent!.parent;
    const isStep = program.calledPath(call)?.startsWith("apache_beam.") ?? false;
    return isStep && argumentsOf(call!)[0] === mention && !handlesErrors();
  }

  function handlesErrors(): boolean {
    return program.attributes.mentions.has("with_exception_handling");
  }

  return reaches(node);
}

/** True if the parent can run without running this part, or can catch what it raises. */
function isOptional(child: Syntax): boolean {
  const parent = child.parent!;
  const place = parent.parts.indexOf(child);
  switch (parent.type) {
    case "if_statement":
      return place > 0 && !isMainGuard(parent);
    case "while_statement":
    case "boolean_operator":
    case "assert_statement":
      return place > 0;
    case "comparison_operator":
      return place > 1;
    case "conditional_expression":
      return place !== 1;
    case "for_statement":
      return child.role === "alternative" || (child.role === "body" && isEmpty(parent));
    case "try_statement":
    case "case_clause":
      return true;
    case "block":
      return parent.parts.slice(0, place).some(mayLeave);
    default:
      return (
        parent.is(...COMPREHENSIONS) &&
        place !== 1 &&
        parent.parts.some((part) => part.is("if_clause") || isEmpty(part))
      );
  }
}

function isEmpty(loop: Syntax): boolean {
  return /^(\[\]|\(\)|\{\}|""|''|range\(0\))$/.test(loop.find("right")?.text ?? "");
}

function isRepeated(child: Syntax): boolean {
  const parent = child.parent!;
  return parent.is(...COMPREHENSIONS)
    ? child !== parent.parts[1]
    : parent.is("for_statement") && child.role === "body";
}

function mayLeave(statement: Syntax): boolean {
  return !statement.is(...DEFINITIONS) && statement.search(JUMPS, DEFINITIONS).length > 0;
}
