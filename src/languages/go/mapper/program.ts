import type { Node } from "web-tree-sitter";
import type { MapContext } from "../../shared/mapper/types";
import { declareImports } from "./emit/declarations/imports";
import { inRunningOrder } from "./emit/declarations/order";
import { declarePackage, type Unit } from "./emit/declarations/package";
import { Facts } from "./types/facts";
import { Fragment } from "./fragment";
import { layoutOf, type Layout } from "./syntax/layout";
import { Scope, type Value } from "./types/scope";
import { optional, specsOf } from "./syntax";
import { Translation } from "./emit/translation";
import { universe } from "./emit/universe";
import { isInlined } from "./emit/declarations/functions";
import { meaningOf } from "./emit/expressions";
import { statement } from "./emit/statements";
import type { Translator } from "./emit/translator";
import { field, parts } from "../../shared/mapper/nodes";

export interface Program {
  code: string;
  layout: Layout;
  /** The packages that it uses: each one's path, by the name that it goes by. */
  packages: Map<string, string>;
  fragment: Fragment;
  /** The structs at its top level that it does not register. */
  unregistered: string[];
}

/** Translates until no more is learnt about which structs must be copied: twice, as a rule. */
export function translateProgram(
  root: Node,
  context: MapContext,
  translator = translatorFor,
): Program {
  const facts = new Facts();
  facts.printsTypes = /%[-+ \d[\].]*[#T]/.test(root.text);
  const layout = layoutOf(root);
  let program = translateOnce(new Translation(root, context, facts, translator), layout);
  for (let known = -1; known < facts.changedTypes.size && context.refusals.problems.length === 0;) {
    known = facts.changedTypes.size;
    program = translateOnce(new Translation(root, context, facts, translator), layout);
  }
  return program;
}

export function translatorFor(cx: Translation): Translator {
  return {
    expression: (node) => meaningOf(cx, node),
    statement: (node, label) => statement(cx, node, label),
  };
}

function translateOnce(cx: Translation, layout: Layout): Program {
  const imports = new Scope(universe());
  const scope = new Scope(imports);
  const fragment = new Fragment(cx, layout, scope);
  cx.isStrict = layout.isWhole;
  const checkImports = declareImports(cx, layout.imports, imports);
  const units = declarePackage(cx, layout.declarations, scope);
  const header = cx.comments.above(parts(cx.root)[0] ?? cx.root, undefined, cx.root);
  const hasOwnHeader = layout.imports.length > 0 || layout.packageClause !== undefined;

  units.forEach(({ evaluate }) => evaluate());
  finishPending(cx);
  const texts = withComments(cx, units);
  const body = fragment.translate(() => finishPending(cx));
  finishPending(cx);
  checkImports();

  const main = units.find(({ node }) => isInlined(cx, node));
  const declarations = inRunningOrder(units).flatMap((unit) =>
    unit === main ? [] : texts.get(unit)!(),
  );
  const code = [
    ...cx.hoisted.map((each) => `${each}\n\n`),
    hasOwnHeader ? "" : header,
    ...declarations,
    `\n${units.filter(isInit).map(callOf).join("")}`,
    main ? texts.get(main)!() : layout.hasMain ? "main();\n" : body,
    cx.comments.rest(cx.root, parts(cx.root).at(-1)),
  ].join("");
  const top = hasOwnHeader && header ? `${header}\n` : "";
  return {
    code: `${top}${cx.importsFor(code)}\n${code}`,
    layout,
    packages: cx.usedPackages,
    fragment,
    unregistered: units
      .filter(isPlainStruct)
      .flatMap(({ names }) => names)
      .filter((name) => !cx.registered.has(name)),
  };
}

function finishPending(cx: Translation): void {
  for (let work = cx.pending.shift(); work; work = cx.pending.shift()) {
    work();
  }
}

/** Each unit's text, once its output is complete, with the comments that stand around it. */
function withComments(cx: Translation, units: Unit[]): Map<Unit, () => string> {
  const items = parts(cx.root).flatMap((node) =>
    /^(var|const|type)_declaration$/.test(node.type) ? specsOf(node) : node,
  );
  const positions = new Map(items.map(({ id }, index) => [id, index]));
  return new Map(
    units.map((unit) => {
      const { node, output } = unit;
      const index = positions.get(node.id)!;
      const above = cx.comments.above(node, items[index - 1], cx.root);
      const beside = cx.comments.beside(node, items[index + 1]?.startIndex ?? cx.root.endIndex);
      return [
        unit,
        () => (output.length > 0 ? `${above}${output.join("\n\n")}${beside || "\n"}` : ""),
      ];
    }),
  );
}

function isInit({ node, names, output }: Unit): boolean {
  return node.type === "function_declaration" && names[0] === "init" && output.length > 0;
}

function callOf({ evaluate }: Unit): string {
  return `${(evaluate().get("init") as Value).code}();\n`;
}

function isPlainStruct({ node }: Unit): boolean {
  return (
    node.type === "type_spec" &&
    field(node, "type").type === "struct_type" &&
    !optional(node, "type_parameters")
  );
}
