import type { Node } from "web-tree-sitter";
import type { Value } from "../emit/expressions/value";
import { libraryType } from "../library";
import { declaratorsOf, field, hasModifier, isClassDeclaration, isComment, parts } from "../syntax";
import { arrayOf, type JavaType } from "../types/types";
import type { Program } from "../emit/program";
import type { Scope } from "../emit/scope";

/** Something that a fragment may use without declaring it. */
interface Supply {
  type(): JavaType;
  typescript(program: Program): string;
  /** Its declaration in Java, as a field if it is `static`, and the classes that this names. */
  java: string;
  imports: string[];
}

function pipeline(name: string): Supply {
  return {
    type: () => libraryType("Pipeline"),
    typescript: (program) => `${program.beam("Pipeline")}.create()`,
    java: `Pipeline ${name} = Pipeline.create(PipelineOptionsFactory.fromArgs(args).create());`,
    imports: ["Pipeline", "PipelineOptionsFactory"],
  };
}

export const SUPPLIES = new Map<string, Supply>([
  [
    "args",
    {
      type: () => arrayOf(libraryType("String")),
      typescript: (program) => `${program.jdk("System")}.args()`,
      java: "",
      imports: [],
    },
  ],
  [
    "options",
    {
      type: () => libraryType("PipelineOptions"),
      typescript: (program) => `${program.beam("PipelineOptionsFactory")}.create()`,
      java: "PipelineOptions options = PipelineOptionsFactory.fromArgs(args).create();",
      imports: ["PipelineOptions", "PipelineOptionsFactory"],
    },
  ],
  ["pipeline", pipeline("pipeline")],
  ["p", pipeline("p")],
  [
    "LOG",
    {
      type: () => libraryType("Logger"),
      typescript: (program) => `${program.jdk("LoggerFactory")}.getLogger()`,
      java: 'static final Logger LOG = LoggerFactory.getLogger("Main");',
      imports: ["Logger", "LoggerFactory"],
    },
  ],
]);

/** What a fragment means by a name that it never declares. */
export function supplied(name: string, { program }: Scope): Value | undefined {
  const supply = program.isFragment ? SUPPLIES.get(name) : undefined;
  if (supply) {
    program.supplied.add(name);
  }
  return supply && { code: name, type: supply.type() };
}

/** A file is whole if it has a `main` inside a class, and imports what it needs. */
export function isWholeProgram(root: Node): boolean {
  return looksWhole(root) && parts(root).some(({ type }) => type === "import_declaration");
}

/** Whether a file without imports turned out to need none, and nothing else that it lacks. */
export function needsNothing(root: Node, program: Program): boolean {
  const { classPath, supplied } = program;
  return classPath.guessed.size + supplied.size === 0 && looksWhole(root);
}

function looksWhole(root: Node): boolean {
  const hasMain = root
    .descendantsOfType("method_declaration")
    .some((each) => field(each, "name").text === "main");
  return hasMain && parts(root).every((node) => isHeader(node) || isClassDeclaration(node));
}

export function isHeader(node: Node): boolean {
  return node.type === "import_declaration" || node.type === "package_declaration";
}

/** Whether a loose part of a fragment belongs in its class, and not in its `main`. */
export function isMember(node: Node): boolean {
  const isField =
    node.type === "local_variable_declaration" &&
    ["static", "private", "public"].some((each) => hasModifier(node, each));
  return isField || isClassDeclaration(node) || node.type === "method_declaration";
}

/** A fragment's statements, with the comments that do not describe a member. */
export function looseStatements(root: Node): Node[] {
  let isLoose = true;
  // Backwards, since a comment goes with what follows it.
  return root.namedChildren
    .toReversed()
    .filter((node) => (isLoose = isComment(node) ? isLoose : !isMember(node) && !isHeader(node)))
    .reverse();
}

/** The variable that a statement declares or assigns, if it does. */
export function variableOf(statement: Node): string | undefined {
  const [inner] = parts(statement);
  if (statement.type === "local_variable_declaration") {
    return field(declaratorsOf(statement).at(-1)!, "name").text;
  }
  return statement.type === "expression_statement" && inner.type === "assignment_expression"
    ? field(inner, "left").text
    : undefined;
}
