import type { Refusals } from "../../../shared/mapper/refusals";
import {
  COMPREHENSIONS,
  DEFINITIONS,
  FUNCTIONS,
  LOOPS,
  PATTERNS,
  STARRED,
  type Syntax,
  type SyntaxTree,
} from "./index";
import { brokenStatements } from "./lines";
import { parametersOf } from "./signatures";
import { explainSyntax } from "./slips";

// The grammar accepts more than Python does: any indentation, Python 2, a stray `return`.

type Fault = [at: Syntax, message: string, hint: string];
type Check = (node: Syntax) => Fault | undefined;

const KEYWORDS = new Set(
  `and as assert break class continue def del elif else except finally for from global if import
   in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

const CHECKS: Record<string, Check> = {
  module: indentation,
  block: indentation,
  elif_clause: clauseIndentation,
  else_clause: clauseIndentation,
  except_clause: clauseIndentation,
  finally_clause: clauseIndentation,
  return_statement: insideFunction,
  yield: insideFunction,
  break_statement: insideLoop,
  continue_statement: insideLoop,
  function_definition: parameterOrder,
  lambda: parameterOrder,
  argument_list: argumentOrder,
  nonlocal_statement: (node) =>
    node.closest(...FUNCTIONS)?.closest(...FUNCTIONS)
      ? undefined
      : [
          node,
          "`nonlocal` needs a function around this one",
          "use `global` for a module's variable",
        ],
  global_statement: declaredFirst,
  print_statement: python2,
  exec_statement: python2,
  identifier: (node) =>
    KEYWORDS.has(node.text)
      ? [
          node,
          `\`${node.text}\` cannot stand here`,
          "check the indentation of this line, or choose another name",
        ]
      : undefined,
  try_statement: (node) =>
    node.parts.some((part) => part.is("except_clause", "finally_clause"))
      ? undefined
      : [node, "this `try` has no `except` or `finally`", "add one after its block"],
  assignment: (node) => misplacedAssignment(node) ?? target(node.get("left")),
  augmented_assignment: (node) =>
    node.get("left").is(...PATTERNS)
      ? [node, "only one target can be updated at a time", "write a statement for each"]
      : misplacedAssignment(node),
  string: (node) =>
    /^\w*(["'])(?!\1\1)/.test(node.text) && /(?<!\\)\n/.test(node.text)
      ? [node, "this string is not closed on its line", "add the closing quote"]
      : undefined,
  integer: (node) =>
    /^0[\d_]*[1-9]|l$/i.test(node.text)
      ? [node, `\`${node.text}\` is no number in Python 3`, "drop the leading zero or the L"]
      : undefined,
};

/** Reports what Python's own parser would reject. True if there is nothing. */
export function checkValidity(tree: SyntaxTree, refusals: Refusals): boolean {
  const faults = tree.module.search(Object.keys(CHECKS)).map((node) => CHECKS[node.type](node));
  const broken = brokenStatements(tree);
  if ((broken.length > 0 || faults.some(Boolean)) && explainSyntax(tree.source, refusals)) {
    return false;
  }
  for (const statement of broken) {
    const hint = "finish it on its line, or put it in brackets to go on in the next";
    faults.push([statement, "this statement breaks off at the end of a line", hint]);
  }
  const found = faults.filter((fault) => fault !== undefined);
  for (const [at, message, hint] of found) {
    refusals.invalid(at.node, `${classOf(message)}: ${message}`, hint);
  }
  return found.length === 0;
}

function classOf(message: string): string {
  if (/\btabs\b/.test(message)) {
    return "TabError";
  }
  return /\b(un)?indent/.test(message) ? "IndentationError" : "SyntaxError";
}

function indentation(block: Syntax): Fault | undefined {
  if (block.is("block") && block.parts.length === 0) {
    const header = block.parent!;
    const message = `expected an indented block after \`${header.tokens[0]}\``;
    return [following(header) ?? header, message, "indent this line, or write `pass` as the block"];
  }
  const leads = block.parts.map((part) => ({ part, lead: part.lead }));
  const starting = leads.filter(({ lead }) => lead.trim() === "");
  const odd = starting.find(({ lead }) => lead !== leads[0].lead)?.part;
  if (odd) {
    const isDeeper = odd.lead.length > leads[0].lead.length && odd.lead.startsWith(leads[0].lead);
    return odd.lead.includes("\t") === leads[0].lead.includes("\t") || leads[0].lead === ""
      ? [
          odd,
          isDeeper ? "unexpected indent" : "unindent does not match any outer indentation level",
          "align it with the other lines of its block",
        ]
      : [odd, "inconsistent use of tabs and spaces in indentation", "indent with spaces only"];
  }
  const joined = leads.find(({ lead }, index) => index > 0 && !/(^|;)\s*$/.test(lead))?.part;
  return joined && [joined, "two statements stand on one line", "check for a missing operator"];
}

/** The statement or clause that comes next in the source. */
function following(node: Syntax): Syntax | undefined {
  const { parent } = node;
  return parent && (parent.parts.find(({ start }) => start >= node.end) ?? following(parent));
}

function clauseIndentation(clause: Syntax): Fault | undefined {
  return clause.lead === clause.parent!.lead
    ? undefined
    : [clause, "this clause is not indented as its statement is", "align the two"];
}

function insideFunction(node: Syntax): Fault | undefined {
  return node.closest(...DEFINITIONS)?.is(...FUNCTIONS)
    ? undefined
    : [node, `\`${node.tokens[0]}\` stands outside a function`, "check its indentation"];
}

function insideLoop(node: Syntax): Fault | undefined {
  return loopOf(node)
    ? undefined
    : [node, `\`${node.text}\` stands outside a loop`, "check its indentation"];
}

/** The loop that a `break` or `continue` acts on. A loop's `else` is outside it. */
export function loopOf(jump: Syntax): Syntax | undefined {
  const owner = jump.closest(...LOOPS, ...DEFINITIONS);
  if (!owner?.is(...LOOPS)) {
    return undefined;
  }
  return owner.get("body").contains(jump) ? owner : loopOf(owner);
}

function parameterOrder(fn: Syntax): Fault | undefined {
  const parameters = parametersOf(fn);
  const names = new Set<string>();
  let sawDefault = false;
  for (const { identifier, name, kind, fallback } of parameters) {
    const isSecondRest =
      kind === "rest" && parameters.find((one) => one.kind === kind)!.name !== name;
    if (!identifier.is("identifier") || names.has(name) || isSecondRest) {
      return [identifier, `\`${name}\` cannot be a parameter here`, "give each a name of its own"];
    }
    if (kind === "positional" && sawDefault && !fallback) {
      return [identifier, `\`${name}\` needs a default`, "or move it before those that have one"];
    }
    names.add(name);
    sawDefault ||= fallback !== undefined;
  }
  return undefined;
}

function argumentOrder(list: Syntax): Fault | undefined {
  if (list.parts.length === 0 && list.tokens.includes(",")) {
    return [list, "a comma stands where no argument does", "remove it"];
  }
  const names = new Set<string>();
  const unpacking = list.parts.find((part) => part.is("dictionary_splat"));
  for (const argument of list.parts) {
    const isByPosition = !argument.is("keyword_argument", "dictionary_splat");
    if (isByPosition && unpacking && unpacking.start < argument.start) {
      return [
        argument,
        "a positional argument follows keyword argument unpacking",
        "move it forward",
      ];
    }
    if (argument.is("keyword_argument")) {
      const name = argument.get("name").text;
      if (names.has(name)) {
        return [argument, `the argument \`${name}\` is given twice`, "remove one"];
      }
      names.add(name);
    } else if (names.size > 0 && !argument.is("list_splat", "dictionary_splat")) {
      return [argument, "a positional argument follows a keyword argument", "move it forward"];
    }
  }
  return undefined;
}

function declaredFirst(statement: Syntax): Fault | undefined {
  const fn = statement.closest(...DEFINITIONS);
  const names = statement.parts.map(({ text }) => text);
  const early = fn
    ?.get("body")
    .search(
      ["identifier"],
      [
        ...DEFINITIONS,
        ...COMPREHENSIONS,
        "global_statement",
        "import_statement",
        "import_from_statement",
      ],
    )
    .filter(({ role }) => role !== "attribute" && role !== "name")
    .find(({ text, start }) => start < statement.start && names.includes(text));
  const message = `name '${early?.text}' is used prior to global declaration`;
  return early && [statement, message, "move this line to the top of its function"];
}

function python2(node: Syntax): Fault {
  const [name] = node.tokens;
  return [node, `\`${name}\` is a function in Python 3`, `write ${name}(...)`];
}

function misplacedAssignment(node: Syntax): Fault | undefined {
  const { parent } = node;
  const alone = parent!.is("expression_statement") && parent!.parts.length === 1;
  return alone || (parent!.is("assignment") && node.is("assignment"))
    ? undefined
    : [node, "an assignment cannot stand here", "make it a statement of its own"];
}

function target(node: Syntax): Fault | undefined {
  const stars = node.parts.filter((part) => part.is(...STARRED));
  return node.is(...STARRED) || stars.length > 1
    ? [node, "a starred target must be the only one in a list of targets", "write `first, *rest`"]
    : undefined;
}
