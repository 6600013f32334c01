import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { parse, type AnyNode, type BlockStatement, type ClassBody, type Node } from "acorn";
import { full } from "acorn-walk";
import { analyze, type Scope, type Variable } from "eslint-scope";
import type { Position } from "../../model/problem";
import type { Site } from "../../runner/cluster/memory/program-state";
import {
  ADDED,
  HEAD_LINES,
  STATE_GLOBAL,
  type CompiledProgram,
  type Instrumentation,
} from "../job";

/** Arguments that can be objects. A function keeps its state in variables, which are declared. */
const MAY_HOLD_STATE =
  /^(Identifier|(New|Call|Object|Array|Member|Conditional|Logical|Await)Expression)$/;

/** esbuild's own variables, such as `__name`. */
const HELPER = /^__[a-z]\w*[a-zA-Z]$/;

/**
 * Rewrites a program to tell its `ProgramState` of each variable that a function captures, and of
 * each object that it passes on. Text is only added, and never a line.
 */
export function instrument(program: CompiledProgram): CompiledProgram {
  const tree = parse(program.script, { ecmaVersion: "latest", locations: true, ranges: true });
  const { scopes } = analyze(tree as Parameters<typeof analyze>[0], { ecmaVersion: 2022 });
  // Past the script's own scope and that of the imports comes the program's top level.
  const [, , top, ...inner] = scopes;
  const body = (top.block as unknown as { body: BlockStatement }).body;
  const map = new TraceMap(program.sourceMap);
  const rewrite = new Rewrite(scopes, map);

  rewrite.declare(top, "global");
  inner.forEach((scope) => rewrite.declare(scope, "local"));
  const main = firstOfMain(body, program, map);
  if (main) {
    rewrite.add(main.start, `${STATE_GLOBAL}.startWorkersHere();`);
  }
  full(body, (node) => rewrite.visit(node));
  return { ...program, ...rewrite.apply(program.script) };
}

function firstOfMain(
  { body }: BlockStatement,
  { mainStart }: CompiledProgram,
  map: TraceMap,
): Node | undefined {
  return (
    mainStart &&
    body.find((statement) => {
      const { line, column } = positionOf(statement);
      return (originalPositionFor(map, { line, column: column - 1 }).line ?? 0) >= mainStart.line;
    })
  );
}

function positionOf({ loc }: Node): Position {
  return { line: loc!.start.line - HEAD_LINES, column: loc!.start.column + 1 };
}

class Rewrite {
  readonly #sites: Site[] = [];
  readonly #additions: { offset: number; text: string; rank: number }[] = [];
  /** The variable that each identifier stands for. */
  readonly #meanings = new Map<unknown, Variable | null>();

  constructor(
    private readonly scopes: Scope[],
    private readonly map: TraceMap,
  ) {
    for (const { identifier, resolved } of scopes.flatMap(({ references }) => references)) {
      this.#meanings.set(identifier, resolved);
    }
  }

  declare(scope: Scope, kind: "global" | "local"): void {
    const code = codeOf(scope);
    const accessors = (code ? scope.variables : []).filter(mayHoldState).map((variable) => {
      const { name, defs } = variable;
      const declared = defs[0].type === "Variable" ? defs[0].parent.kind : undefined;
      // A `var` exists before its declaration, so a worker's start could not be told from it.
      const site = this.#site(declared === "var" ? "local" : kind, variable);
      const setter = declared === "const" ? "" : `, (${name}$) => ${name} = ${name}$`;
      return `[${site}, () => ${name}${setter}]`;
    });
    if (!code || accessors.length === 0) {
      return;
    }
    const call = `${STATE_GLOBAL}.isListening && ${STATE_GLOBAL}.declare(${accessors.join(", ")})`;
    if (code.type === "BlockStatement") {
      this.add(code.start + 1, `${call};`, -Infinity);
    } else if (code.type.endsWith("Statement")) {
      this.#surround(code, `{${call};`, "}");
    } else {
      this.#surround(code, `(${call}, `, ")");
    }
  }

  visit(node: AnyNode): void {
    if (node.type === "ClassBody") {
      this.#revealPrivateFields(node);
    } else if (node.type === "CallExpression" || node.type === "NewExpression") {
      const isHelper = node.callee.type === "Identifier" && HELPER.test(node.callee.name);
      (isHelper ? [] : node.arguments).forEach((argument) => this.#pass(argument));
    }
  }

  /** Of additions at one offset, those of lower rank come first. */
  add(offset: number, text: string, rank = 0): void {
    this.#additions.push({ offset, text: ADDED.start + text + ADDED.end, rank });
  }

  apply(script: string): { script: string; instrumentation: Instrumentation } {
    const additions: Instrumentation["additions"] = [];
    const pieces: string[] = [];
    let [done, line, column] = [0, 1 - HEAD_LINES, 1];
    this.#additions.sort((left, right) => left.offset - right.offset || left.rank - right.rank);
    for (const { offset, text } of this.#additions) {
      const passed = script.slice(done, offset);
      const lines = passed.split("\n");
      line += lines.length - 1;
      column = (lines.length > 1 ? 1 : column) + lines.at(-1)!.length;
      additions.push({ line, column, length: text.length });
      pieces.push(passed, text);
      done = offset;
    }
    const instrumentation = { sites: this.#sites, additions };
    return { script: pieces.join("") + script.slice(done), instrumentation };
  }

  #pass(argument: AnyNode): void {
    if (!MAY_HOLD_STATE.test(argument.type)) {
      return;
    }
    const variable = this.#meanings.get(argument);
    const isImport = variable?.scope === this.scopes[1];
    if (argument.type === "Identifier" && (isImport || !variable?.defs.length)) {
      return;
    }
    const kind = argument.type === "NewExpression" ? "made" : "passed";
    const site = variable
      ? this.#site(kind, variable)
      : this.#sites.push({ kind, position: positionOf(argument) }) - 1;
    this.#surround(argument, `${STATE_GLOBAL}.pass(${site}, `, ")");
  }

  #revealPrivateFields({ body, end }: ClassBody): void {
    const fields = body.flatMap((member) => {
      if (member.type !== "PropertyDefinition" || member.key.type !== "PrivateIdentifier") {
        return [];
      }
      const name = `#${member.key.name}`;
      return `["${name}", (o) => ${name} in o, (o) => o.${name}, (o, v) => o.${name} = v]`;
    });
    if (fields.length > 0) {
      this.add(end - 1, `static { ${STATE_GLOBAL}.hide(${fields.join(", ")}); }`);
    }
  }

  #site(kind: Site["kind"], { name, identifiers }: Variable): number {
    const position = positionOf(identifiers[0] as unknown as Node);
    // esbuild numbers a variable that hides another, and notes the name that it had.
    const place = { line: position.line, column: position.column - 1 };
    const written = originalPositionFor(this.map, place).name;
    return this.#sites.push({ kind, name: written ?? name, position }) - 1;
  }

  /** What ends at an offset closes from the inside out, before anything opens there. */
  #surround({ start, end }: Node, before: string, after: string): void {
    const length = end - start;
    this.add(start, before, 1 / length);
    this.add(end, after, -1 / length);
  }
}

/** The code that runs each time that a scope is entered, if more can be put before it. */
function codeOf({ type, block }: Scope): AnyNode | undefined {
  const node = block as unknown as AnyNode;
  if (node.type === "BlockStatement") {
    return node;
  }
  const hasBody = type === "function" || type === "for" || type === "catch";
  return hasBody && "body" in node ? (node.body as AnyNode) : undefined;
}

/** A class has statics. Any other variable reaches a step only if a function captures it. */
function mayHoldState({ name, defs, references, scope }: Variable): boolean {
  return (
    defs.length > 0 &&
    !HELPER.test(name) &&
    (defs[0].type === "ClassName" ||
      references.some(({ from }) => from.variableScope !== scope.variableScope))
  );
}
