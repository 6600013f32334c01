import type { Node, TreeCursor } from "web-tree-sitter";

/**
 * A node of the parser's tree, copied so that it has an identity and a cheap `parent`. Comments
 * and grouping parentheses are left out.
 */
export class Syntax {
  readonly type: string;
  start: number;
  end: number;
  parent?: Syntax;
  /** What the parent calls this node. */
  role: string | null = null;
  /** The named children. */
  readonly parts: Syntax[] = [];
  /** The keywords and punctuation between them. */
  readonly tokens: string[] = [];

  constructor(
    readonly node: Node,
    private readonly source: string,
  ) {
    this.type = node.type;
    this.start = node.startIndex;
    this.end = node.endIndex;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** What stands before the node on its first line. */
  get lead(): string {
    const lineStart = this.start === 0 ? 0 : this.source.lastIndexOf("\n", this.start - 1) + 1;
    return this.source.slice(lineStart, this.start);
  }

  is(...types: string[]): boolean {
    return types.includes(this.type);
  }

  /** A child that the grammar always gives. */
  get(role: string): Syntax {
    return this.find(role)!;
  }

  find(role: string): Syntax | undefined {
    return this.parts.find((part) => part.role === role);
  }

  all(role: string): Syntax[] {
    return this.parts.filter((part) => part.role === role);
  }

  contains(other: Syntax): boolean {
    return this.start <= other.start && other.end <= this.end;
  }

  /** The nearest ancestor of one of these types. */
  closest(...types: string[]): Syntax | undefined {
    return !this.parent || this.parent.is(...types) ? this.parent : this.parent.closest(...types);
  }

  /** This node and all below it of these types, without looking inside the types in `skipping`. */
  search(types: string[], skipping: string[] = [], found: Syntax[] = []): Syntax[] {
    if (types.includes(this.type)) {
      found.push(this);
    }
    for (const part of this.parts) {
      if (!skipping.includes(part.type)) {
        part.search(types, skipping, found);
      }
    }
    return found;
  }
}

export const FUNCTIONS = ["function_definition", "lambda"];
export const DEFINITIONS = [...FUNCTIONS, "class_definition"];
export const LOOPS = ["for_statement", "while_statement"];
export const COMPREHENSIONS = [
  "list_comprehension",
  "set_comprehension",
  "dictionary_comprehension",
  "generator_expression",
];
export const TUPLES = ["tuple", "expression_list"];
export const PATTERNS = ["pattern_list", "tuple_pattern", "list_pattern", "list", ...TUPLES];
export const STARRED = ["list_splat", "list_splat_pattern"];

export interface SyntaxTree {
  source: string;
  module: Syntax;
  comments: Syntax[];
}

export function readTree(root: Node, source: string): SyntaxTree {
  const comments: Syntax[] = [];

  function read(cursor: TreeCursor): Syntax {
    const syntax = new Syntax(cursor.currentNode, source);
    if (!cursor.gotoFirstChild()) {
      return syntax;
    }
    do {
      if (!cursor.nodeIsNamed) {
        syntax.tokens.push(cursor.nodeType);
      } else if (cursor.nodeType === "comment") {
        comments.push(read(cursor));
      } else if (cursor.nodeType !== "line_continuation") {
        const role = cursor.currentFieldName;
        syntax.parts.push(Object.assign(read(cursor), { parent: syntax, role }));
      }
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return onlyGroups(syntax) ? syntax.parts[0] : withPrefixOutside(syntax);
  }

  const cursor = root.walk();
  try {
    return { source, module: read(cursor), comments };
  } finally {
    cursor.delete();
  }
}

/** Prefixes that the grammar binds too tightly, with the expressions that belong inside them. */
const LOOSE_PREFIXES: Record<string, string[]> = {
  list_splat: ["attribute", "call", "subscript", "binary_operator"],
  named_expression: ["conditional_expression"],
};

/** Mends `(*line).split()` and `(x := a) if b else c`, where the source has no such brackets. */
function withPrefixOutside(node: Syntax): Syntax {
  const [prefix] = node.parts;
  if (prefix?.start !== node.start || !LOOSE_PREFIXES[prefix.type]?.includes(node.type)) {
    return node;
  }
  const operand = prefix.parts.pop()!;
  prefix.parts.push(
    Object.assign(node, { parent: prefix, role: operand.role, start: operand.start }),
  );
  node.parts[0] = Object.assign(operand, { parent: node, role: prefix.role });
  return Object.assign(prefix, { end: node.end });
}

function onlyGroups({ type, parts, tokens }: Syntax): boolean {
  const isBracketed = type === "parenthesized_expression" || type === "tuple_pattern";
  return isBracketed && parts.length === 1 && !tokens.includes(",");
}

/** The operator of a binary, unary, boolean or augmented operation. */
export function operatorOf(operation: Syntax): string {
  return operation.tokens[0];
}

export function isOperation(node: Syntax | undefined, operator: string): boolean {
  return node?.type === "binary_operator" && operatorOf(node) === operator;
}

/** The arguments of a call. A lone generator expression needs no brackets of its own. */
export function argumentsOf(call: Syntax): Syntax[] {
  const list = call.get("arguments");
  return list.is("argument_list") ? list.parts : [list];
}

export function keywordArgument(call: Syntax, name: string): Syntax | undefined {
  return argumentsOf(call)
    .find((argument) => argument.is("keyword_argument") && argument.get("name").text === name)
    ?.get("value");
}

export function decoratorsOf(definition: Syntax): Syntax[] {
  const decorated = definition.parent?.is("decorated_definition") ? definition.parent.parts : [];
  return decorated.filter((part) => part.is("decorator")).map((decorator) => decorator.parts[0]);
}

/** The function or class of a statement that may have decorators. */
export function undecorated(statement: Syntax): Syntax {
  return statement.is("decorated_definition") ? statement.get("definition") : statement;
}

/** The nodes of these types that a function itself holds, and not one nested in it. */
export function ownNodes(fn: Syntax, ...types: string[]): Syntax[] {
  return fn.get("body").search(types, DEFINITIONS);
}

export function isGenerator(fn: Syntax): boolean {
  return ownNodes(fn, "yield").length > 0;
}

/** `if __name__ == "__main__":`, which always holds here. */
export function isMainGuard(statement: Syntax): boolean {
  return (
    statement.is("if_statement") &&
    !statement.find("alternative") &&
    /^__name__\s*==\s*(["'])__main__\1$/.test(statement.get("condition").text)
  );
}

/** `*items`, among arguments. */
export function isSpread(node: Syntax): boolean {
  return node.is("list_splat", "parenthesized_list_splat");
}
