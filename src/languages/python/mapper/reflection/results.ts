import { ANY, hint, NONE, type Formula } from "../../reflection";
import { isGenerator, operatorOf, ownNodes, PATTERNS, type Syntax } from "../syntax";
import { parametersOf } from "../syntax/signatures";
import { hasReceiver } from "../types/classes";
import type { Program } from "../types/program";
import { either, inferExpression, NotInferred, unlessConstant, type Frame } from "./expressions";

const MOST_CALLS_DEEP = 2;
/** A type can double with each assignment. */
const MOST_PARTS = 60;

/** The type that the SDK infers for what a function returns, in terms of its arguments. */
export function inferResult(program: Program, fn: Syntax, args: Formula[], depth = 0): Formula {
  const parameters = parametersOf(fn);
  const given = hasReceiver(fn) ? [ANY, ...args] : args;
  const isPlain = parameters.every(({ kind }) => kind === "positional");
  if (!isPlain || given.length > parameters.length || depth > MOST_CALLS_DEEP) {
    return ANY;
  }
  const locals = [...program.scopes.scopeOf(fn).names.keys()];
  const frame: Frame = {
    program,
    variables: new Map(locals.map((name, at) => [name, given[at] ?? ANY])),
    resultOf: (callee, values) =>
      values.length === 0 ? ANY : inferResult(program, callee, values, depth + 1),
  };
  try {
    return bounded(new Walk(frame).resultOf(fn));
  } catch (error) {
    if (error instanceof NotInferred) {
      return ANY;
    }
    throw error;
  }
}

function bounded(type: Formula): Formula {
  let budget = MOST_PARTS;
  const isSmall = ({ args = [] }: Formula): boolean => budget-- > 0 && args.every(isSmall);
  return isSmall(type) ? type : ANY;
}

/** The SDK overlooks `row[key] = value`, and keeps the row's type. In a branch, it gives up. */
function isAtTopOfFunction(target: Syntax): boolean {
  return (
    target.parent!.is("assignment") && target.closest("block")!.parent!.is("function_definition")
  );
}

/** Follows a function's statements, and gathers what it returns and yields. */
class Walk {
  private readonly returned: Formula[] = [];
  private readonly yielded: Formula[] = [];

  constructor(private readonly frame: Frame) {}

  resultOf(fn: Syntax): Formula {
    if (fn.is("lambda")) {
      return this.typeOf(fn.get("body"));
    }
    if (this.block(fn.get("body"))) {
      this.returned.push(NONE);
    }
    const result = isGenerator(fn)
      ? hint("Iterable", either(...this.yielded))
      : either(...this.returned);
    return ownNodes(fn, "try_statement").length > 0 ? hint("Partly", result) : result;
  }

  private typeOf(node: Syntax): Formula {
    return inferExpression(this.frame, node);
  }

  /** Tells whether its end can be reached. */
  private block({ parts }: Syntax): boolean {
    return parts.every((statement) => this.statement(statement));
  }

  private statement(node: Syntax): boolean {
    switch (node.type) {
      case "expression_statement":
        node.parts.forEach((part) => this.simple(part));
        return true;
      case "return_statement":
        this.returned.push(node.parts[0] ? this.typeOf(node.parts[0]) : NONE);
        return false;
      case "if_statement":
        return this.branches([node, ...node.all("alternative")]);
      case "for_statement":
        return this.loop(node);
      case "try_statement":
        return this.attempt(node);
      case "pass_statement":
        return true;
      case "continue_statement":
      case "break_statement":
        return false;
      default:
        throw new NotInferred();
    }
  }

  private simple(node: Syntax): void {
    if (node.is("yield") && node.parts[0] && !node.tokens.includes("from")) {
      this.yielded.push(this.typeOf(node.parts[0]));
    } else if (node.is("assignment") && node.find("right")) {
      this.assign(node.get("left"), this.typeOf(node.get("right")));
    } else if (node.is("augmented_assignment")) {
      const operands = [node.get("left"), node.get("right")].map((part) => this.typeOf(part));
      const name = operatorOf(node) === "/=" ? "Quotient" : "Arithmetic";
      this.assign(node.get("left"), hint(name, ...operands));
    } else {
      this.typeOf(node);
    }
  }

  private assign(target: Syntax, type: Formula): void {
    if (target.is("identifier")) {
      // A container in a variable may get other items.
      const isContainer = ["list", "set", "dict"].includes(type.name);
      const kept = isContainer ? hint(type.name, ...type.args!.map(() => ANY)) : bounded(type);
      this.frame.variables.set(target.text, kept);
    } else if (target.is(...PATTERNS)) {
      const count = target.parts.length;
      target.parts.forEach((part, index) =>
        this.assign(part, { name: "Unpacked", args: [type], index, count }),
      );
    } else if (target.is("subscript") && isAtTopOfFunction(target)) {
      this.typeOf(target);
    } else {
      throw new NotInferred();
    }
  }

  /** An `if` or `elif`, and the clauses after it. */
  private branches([clause, ...later]: Syntax[]): boolean {
    if (!clause || clause.is("else_clause")) {
      return !clause || this.block(clause.get("body"));
    }
    this.typeOf(unlessConstant(clause.get("condition")));
    const before = this.frame.variables;
    const ends = [() => this.block(clause.get("consequence")), () => this.branches(later)].flatMap(
      (follow) => {
        this.frame.variables = new Map(before);
        return follow() ? [this.frame.variables] : [];
      },
    );
    const merged = (name: string): Formula => bounded(either(...ends.map((end) => end.get(name)!)));
    this.frame.variables = new Map([...before.keys()].map((name) => [name, merged(name)]));
    return ends.length > 0;
  }

  /** No jump leads to an `except` clause, so the SDK never sees one. */
  private attempt(node: Syntax): boolean {
    if (node.parts.some((clause) => clause.is("finally_clause"))) {
      throw new NotInferred();
    }
    const otherwise = node.parts.find((clause) => clause.is("else_clause"));
    return this.block(node.get("body")) && (!otherwise || this.block(otherwise.get("body")));
  }

  /** What a loop assigns is taken to be anything, before each turn and after the last. */
  private loop(node: Syntax): boolean {
    if (node.find("alternative")) {
      throw new NotInferred();
    }
    const items = this.typeOf(node.get("right"));
    const after = new Map(this.frame.variables);
    node
      .search(["assignment", "augmented_assignment", "for_statement"])
      .flatMap((site) => site.get("left").search(["identifier"]))
      .forEach(({ text }) => after.set(text, ANY));
    this.frame.variables = new Map(after);
    this.assign(node.get("left"), hint("Item", items));
    this.block(node.get("body"));
    this.frame.variables = after;
    return true;
  }
}
