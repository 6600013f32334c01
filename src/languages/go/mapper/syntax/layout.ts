import type { Node } from "web-tree-sitter";
import { fields, namesIn, optional, specsOf } from "./index";
import { field, parts } from "../../../shared/mapper/nodes";

/** What stands at the top level of a program or a fragment. */
export interface Layout {
  packageClause?: Node;
  imports: Node[];
  declarations: Node[];
  /** Those of a fragment, which belong in `main`. */
  statements: Node[];
  hasMain: boolean;
  /** It lacks nothing, so it is held to all of Go's rules. */
  isWhole: boolean;
}

export function layoutOf(root: Node): Layout {
  const nodes = parts(root).filter(({ type }) => type !== "empty_statement");
  const packageClause = nodes.find(({ type }) => type === "package_clause");
  const imports = nodes.filter(({ type }) => type === "import_declaration");
  const rest = nodes.filter((node) => node !== packageClause && !imports.includes(node));
  const hasMain = rest.some(
    (node) => node.type === "function_declaration" && optional(node, "name")?.text === "main",
  );

  const declared = new Set(
    rest.filter(({ type }) => /^(function|method|type|const)_declaration$/.test(type)),
  );
  // In a fragment, a `var` is a statement unless a function needs it and it can stand outside `main`.
  const variables = rest.filter(({ type }) => type === "var_declaration");
  variables.forEach((node) => hasMain && declared.add(node));
  const assignments = rest.filter(({ type }) => type === "short_var_declaration");
  const local = ["p", "s", "ctx", ...assignments.flatMap((node) => namesIn(field(node, "left")))];
  const needers = new Set(
    hasMain || variables.length === 0
      ? []
      : [...declared, ...rest.flatMap((node) => node.descendantsOfType("func_literal"))],
  );
  for (const needer of needers) {
    const needed = freeNames(needer);
    variables
      .filter((node) => namesOf(node).some((name) => needed.has(name)))
      .filter((node) => !local.some((name) => freeNames(node).has(name)))
      .forEach((node) => {
        declared.add(node);
        needers.add(node);
      });
  }
  return {
    packageClause,
    imports,
    declarations: rest.filter((node) => declared.has(node)),
    statements: rest.filter((node) => !declared.has(node)),
    hasMain,
    isWhole: hasMain && packageClause !== undefined,
  };
}

function namesOf(declaration: Node): string[] {
  return specsOf(declaration).flatMap((spec) => fields(spec, "name").map(({ text }) => text));
}

/** The names that a declaration mentions and does not itself declare anywhere. */
function freeNames(declaration: Node): Set<string> {
  const own = declaration
    .descendantsOfType([
      "parameter_declaration",
      "var_spec",
      "short_var_declaration",
      "range_clause",
    ])
    .flatMap((node) =>
      [...fields(node, "name"), ...parts(optional(node, "left"))].map(({ text }) => text),
    );
  return new Set(namesIn(declaration).filter((name) => !own.includes(name)));
}
