import type { Node } from "web-tree-sitter";
import type { MappedLanguage } from "../../../src/languages";
import type { Grammar } from "./edits";

const java: Grammar = {
  typeSwaps: {
    String: ["Integer"],
    Integer: ["String", "Long"],
    Long: ["Integer"],
    Double: ["Integer"],
    int: ["long", "String"],
    long: ["int"],
    double: ["int"],
    List: ["Set"],
    Iterable: ["List"],
    strings: ["integers"],
    integers: ["strings", "longs"],
  },
  values: ["null", "0", '"text"'],
  statements: [
    "expression_statement",
    "local_variable_declaration",
    "field_declaration",
    "return_statement",
  ],
  noStatement: "",
  slips: {
    static: "",
    public: "",
    final: "",
    new: "",
    private: "transient",
    "@ProcessElement": "",
    "@Element": "",
  },
  selection: (node) =>
    selection(node, "method_invocation", "object", "name") ??
    selection(node, "field_access", "object", "field"),
  callee: (node) => (node.type === "method_invocation" ? node : undefined),
  result(node) {
    const body = part(node, "lambda_expression", "body");
    return body && body.type !== "block" ? body : valueOf(node, "return_statement");
  },
};

const python: Grammar = {
  typeSwaps: {
    str: ["int"],
    int: ["str", "float"],
    float: ["int"],
    list: ["set", "tuple"],
    tuple: ["list"],
    set: ["list"],
    dict: ["list"],
  },
  values: ["None", "0", '"text"'],
  statements: ["expression_statement", "return_statement", "import_statement"],
  noStatement: "pass",
  slips: {
    yield: "return",
    return: "yield",
    Map: "FlatMap",
    FlatMap: "Map",
    MapTuple: "Map",
    ParDo: "Map",
    ">>": "|",
  },
  selection: (node) => selection(node, "attribute", "object", "attribute"),
  callee: (node) => part(node, "call", "function"),
  result: (node) =>
    part(node, "lambda", "body") ?? valueOf(node, "return_statement") ?? valueOf(node, "yield"),
  piped: (node) =>
    part(node, "binary_operator", "operator")?.text === "|"
      ? part(node, "binary_operator", "left")
      : undefined,
};

const go: Grammar = {
  typeSwaps: {
    string: ["int"],
    int: ["string", "int64", "float64"],
    int64: ["int"],
    float64: ["int"],
    bool: ["int"],
  },
  values: ["nil", "0", '"text"'],
  statements: [
    "expression_statement",
    "short_var_declaration",
    "assignment_statement",
    "return_statement",
  ],
  noStatement: "",
  slips: { ":=": "=", "&": "", "*": "", _: "unused", ParDo: "ParDo0", ParDo0: "ParDo" },
  selection: (node) => selection(node, "selector_expression", "operand", "field"),
  callee: (node) => part(node, "call_expression", "function"),
  result: (node) => valueOf(node, "return_statement")?.lastNamedChild ?? undefined,
};

export const GRAMMARS: Record<MappedLanguage, Grammar> = { java, python, go };

function part(node: Node, type: string, field: string): Node | undefined {
  return (node.type === type && node.childForFieldName(field)) || undefined;
}

function valueOf(node: Node, type: string): Node | undefined {
  return (node.type === type && node.firstNamedChild) || undefined;
}

function selection(
  node: Node,
  type: string,
  ownerField: string,
  memberField: string,
): ReturnType<Grammar["selection"]> {
  const [owner, member] = [part(node, type, ownerField), part(node, type, memberField)];
  return owner && member ? { owner, member } : undefined;
}
