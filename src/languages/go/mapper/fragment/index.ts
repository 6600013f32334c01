import type { Node } from "web-tree-sitter";
import { safeName } from "../../../shared/mapper/emitter";
import { variableValue } from "../emit/expressions/names";
import type { Layout } from "../syntax/layout";
import { isRegistration } from "../emit/registration";
import { Scope, value, type Frame, type Meaning, type Variable } from "../types/scope";
import { ownDescendants } from "../syntax";
import type { Translation } from "../emit/translation";
import { spell } from "../types/spelling";
import { UNKNOWN, type Type } from "../types/types";
import { results } from "../emit/expressions/operands";
import { marked } from "../emit/statements/blocks";
import { libraryCode } from "../emit/type-code";
import { libraryPackage } from "../emit/packages";
import { memberType } from "../library";
import { parts } from "../../../shared/mapper/nodes";
import { RUNS } from "../emit/steps/runs";

const SHOWS_RESULTS =
  /^(debug\.Print|fmt\.F?[Pp]rint|stdlog\.Print|log\.(Info|Warn|Error)|textio\.Write|passert\.)/;
const BEAM_LOG = /\blog\.\w+\((ctx|context\.)/;

/** What a fragment lacks, for `complete` to write in Go as this writes it in TypeScript. */
export interface Supplied {
  /** Those of `p`, `s` and `ctx` that it uses without declaring them. */
  names: Set<string>;
  /** The collection to print: a variable, or the last statement. */
  printed?: { scope: string; collection: Node };
  /** The pipeline to run. */
  pipeline?: string;
  unused: string[];
}

/** The statements that stand outside any function, and the names that nothing declares. */
export class Fragment {
  readonly supplied: Supplied = { names: new Set(), unused: [] };
  readonly #missing = new Set<string>();
  readonly #frame: Frame = {
    results: [],
    resultVariables: [],
    enclosing: [],
    blanks: 0,
    isFragment: true,
    isTopLevel: true,
  };

  constructor(
    private readonly cx: Translation,
    private readonly layout: Layout,
    private readonly outer: Scope,
  ) {
    if (!layout.isWhole) {
      cx.supply = (node) => this.#supply(node);
    }
  }

  /** Why it cannot run alone, if it cannot. */
  get incomplete(): string | undefined {
    const { statements, hasMain } = this.layout;
    if (this.#missing.size > 0) {
      const names = [...this.#missing].map((name) => `\`${name}\``).join(", ");
      return `This fragment uses ${names}, which it does not define`;
    }
    if (
      statements.some(
        (node) => ownDescendants(node, ["return_statement", "defer_statement"]).length > 0,
      )
    ) {
      return "This fragment is a part of a function that it does not show";
    }
    return hasMain || statements.length > 0
      ? undefined
      : "This fragment only declares things, and calls none of them";
  }

  /** `finish` translates whatever else is pending, since that may be what prints. */
  translate(finish: () => void): string {
    const { cx, layout } = this;
    if (layout.hasMain) {
      layout.statements.forEach((node) =>
        cx.invalid(node, "This statement is outside any function", "move it into `main`"),
      );
      return "";
    }
    const scope = new Scope(this.#surroundings());
    return cx.within(scope, this.#frame, () => {
      let last: Node | undefined;
      const code = cx.comments.lines(cx.root, layout.statements, (node, index) => {
        if (
          index < layout.statements.length - 1 ||
          node.type !== "expression_statement" ||
          isRegistration(cx, node)
        ) {
          return marked(cx, node);
        }
        const result = results(cx, parts(node)[0]);
        finish();
        last =
          spell(result.type) === "beam.PCollection" && !this.#calls(SHOWS_RESULTS)
            ? node
            : undefined;
        return `${cx.mark(node)}${last ? this.#print(last, result.code) : result.code};`;
      });
      finish();
      const variable =
        last || this.#calls(SHOWS_RESULTS) ? undefined : this.#lastOf("beam.PCollection");
      const print =
        variable && !this.#calls(RUNS) ? `${this.#print(variable.node, variable.code)};\n` : "";
      const run = this.#run();
      this.supplied.unused = scope.locals
        .filter(({ facts }) => !facts.isUsed)
        .map(({ node }) => node.text);
      return this.#opening() + code + print + run;
    });
  }

  #supply(node: Node): Meaning {
    const { text, parent } = node;
    const isOwner = /^(selector_expression|qualified_type)$/.test(parent!.type);
    const library = text === "log" && !BEAM_LOG.test(this.cx.root.text) ? "stdlog" : text;
    const found = isOwner ? libraryPackage(library) : undefined;
    if (found) {
      return found;
    }
    this.#missing.add(text);
    return node.type === "type_identifier"
      ? { kind: "type", type: UNKNOWN }
      : value(safeName(text), UNKNOWN);
  }

  #surroundings(): Scope {
    const { cx } = this;
    const scope = new Scope(this.outer);
    const types: Record<string, () => Type> = {
      p: () => ({ kind: "pointer", element: memberType("beam", "Pipeline") }),
      s: () => memberType("beam", "Scope"),
      ctx: () => memberType("context", "Context"),
    };
    for (const code of Object.keys(types).filter((name) => !this.outer.has(name))) {
      scope.define(code, () => {
        this.supplied.names.add(code);
        return variableValue({
          node: cx.root,
          code,
          type: types[code](),
          facts: cx.facts.of(cx.root),
          frame: this.#frame,
        });
      });
    }
    return scope;
  }

  #calls(pattern: RegExp): boolean {
    return [...this.cx.called].some((name) => pattern.test(name));
  }

  #lastOf(type: string): Variable | undefined {
    return this.cx.scope.locals.findLast((variable) => spell(variable.type) === type);
  }

  #print(collection: Node, code: string): string {
    const scope = this.#lastOf("beam.Scope");
    if (!scope) {
      this.supplied.names.add("s");
    }
    this.supplied.printed = { scope: scope?.node.text ?? "s", collection };
    return `${libraryCode(this.cx, "debug", "Print")}(${scope?.code ?? "s"}, ${code})`;
  }

  #run(): string {
    const { cx, supplied } = this;
    const own = this.#lastOf("*beam.Pipeline");
    if (own && supplied.names.has("s")) {
      this.#missing.add("s");
    }
    if (this.#calls(RUNS) || !(own || supplied.names.has("s") || supplied.names.has("p"))) {
      return "";
    }
    // The fragment may have a `p` of its own that is something else.
    supplied.pipeline =
      own?.node.text ?? (cx.scope.has("p") || this.outer.has("p") ? "pipeline" : "p");
    const context = `${libraryCode(cx, "context", "Background")}()`;
    return `\n${libraryCode(cx, "beamx", "Run")}(${context}, ${own?.code ?? supplied.pipeline});\n`;
  }

  #opening(): string {
    const { cx, supplied } = this;
    const { keyword } = cx.facts.of(cx.root);
    const p = supplied.pipeline ?? "p";
    const lines = [
      supplied.names.has("ctx") &&
        `${keyword} ctx = ${libraryCode(cx, "context", "Background")}();\n`,
      supplied.names.has("s")
        ? `${keyword} [${p}, s] = ${libraryCode(cx, "beam", "NewPipelineWithRoot")}();\n`
        : supplied.names.has("p") &&
          `${keyword} p = ${libraryCode(cx, "beam", "NewPipeline")}();\n`,
    ];
    return lines.filter(Boolean).join("");
  }
}
