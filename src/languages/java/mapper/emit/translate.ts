import type { Node } from "web-tree-sitter";
import { MAIN_START } from "../../../shared/mapper/emitter";
import type { Refusals } from "../../../shared/mapper/refusals";
import { checkProgram } from "../checks";
import {
  isHeader,
  isMember,
  isWholeProgram,
  looseStatements,
  SUPPLIES,
  variableOf,
} from "../fragment";
import { isClassDeclaration, isComment, parts } from "../syntax";
import { emptyClass, is, type ClassInfo, type Method } from "../types/types";
import { attachSource, completeClasses, declareClass, declareNested } from "./classes/declare";
import { anyExpression } from "./expressions/expression";
import { expression } from "./expressions/operands";
import { layOut } from "./layout";
import { isScript, startOf } from "./main";
import { Program, type Extremes } from "./program";
import { Scope } from "./scope";
import { statement } from "./statements/blocks";
import { anyStatement } from "./statements/statement";
import type { Translator } from "./translator";

/** What is added to a fragment's statements to make them show something. */
export interface Ending {
  /** The statement whose collection is printed, and its variable if it has one. */
  printed?: { statement: Node; variable?: string };
  /** The variable of the pipeline that is run. */
  run?: string;
}

export interface Translation {
  code: string;
  program: Program;
  ending: Ending;
  main?: Method;
}

export const TRANSLATOR: Translator = { expression: anyExpression, statement: anyStatement };

export function translate(
  root: Node,
  refusals: Refusals,
  extremes: Extremes = new Set(),
  translator = TRANSLATOR,
  isFragment = !isWholeProgram(root),
): Translation {
  const program = new Program(root, refusals, isFragment, extremes, translator);
  const translation = translateFile(root, program);
  return program.extremesSeen.size > extremes.size
    ? translate(
        root,
        refusals,
        new Set([...extremes, ...program.extremesSeen]),
        translator,
        isFragment,
      )
    : translation;
}

function translateFile(root: Node, program: Program): Translation {
  const file = new Scope(program);
  const isLoose = parts(root).some((node) => !isHeader(node) && !isClassDeclaration(node));
  const classes = isLoose
    ? [declareLooseMembers(root, file)]
    : parts(root)
        .filter(isClassDeclaration)
        .map((node) => declareClass(node, file));
  completeClasses([...program.classes]);
  const main = program.classes
    .flatMap(({ methods }) => methods)
    .find(
      ({ name, isStatic, parameters }) =>
        name === "main" && isStatic && parameters[0]?.kind === "array",
    );

  const heading = headingOf(root, classes, program);
  const declarations = layOut(classes, program, main && isScript(main) ? main.node : undefined);
  const { code: script, ending } = isLoose
    ? scriptOf(root, classes[0].source!.scope.child({ isStatic: true }))
    : { code: "", ending: {} };
  const start = main ? MAIN_START + startOf(main, file).trim() : "";
  if (!main && !looseStatements(root).some((node) => !isComment(node))) {
    program.incomplete ??= "This fragment only declares things: it has no statement to run";
  }
  checkProgram(root, file);
  const supplies = [...SUPPLIES]
    .filter(([name]) => program.supplied.has(name))
    .map(([name, { typescript }]) => `const ${name} = ${typescript(program)};\n`);
  const sections = [
    heading,
    program.notes.importLine + program.imports.toString(),
    supplies.join(""),
    declarations,
    script,
    start,
    program.comments.leftIn(root),
  ];
  return {
    code: `${sections
      .map((each) => each.trim())
      .filter(Boolean)
      .join("\n\n")}\n`,
    program,
    ending,
    main,
  };
}

/** The comments above the imports, and those of a class that leaves no trace. */
function headingOf(root: Node, classes: ClassInfo[], { comments }: Program): string {
  const dissolved = classes.flatMap(({ source, kind }) =>
    source!.isFlattened && kind !== "interface" && source!.node !== root ? source!.node : [],
  );
  return [...parts(root).filter(isHeader), ...dissolved]
    .map((node) => comments.before(node))
    .join("");
}

/** A fragment's methods, fields and classes are members of a class that it leaves out. */
function declareLooseMembers(root: Node, file: Scope): ClassInfo {
  const info = emptyClass("Main", "Main", "class");
  attachSource(info, root, parts(root).filter(isMember), file, false);
  info.source!.isFlattened = true;
  declareNested(info);
  return info;
}

function scriptOf(root: Node, scope: Scope): { code: string; ending: Ending } {
  const { program } = scope;
  let last: Ending["printed"];
  // Whether to print is known only at the end, so each statement leaves a slot for it.
  const slot = (node: Node): string => `\u0000${node.id}\u0000`;
  const code = program.comments.sequence(looseStatements(root), (node) => {
    const variable = variableOf(node);
    const value =
      node.type === "expression_statement" &&
      !variable &&
      parts(node)[0].type === "method_invocation"
        ? expression(parts(node)[0], scope)
        : undefined;
    const own = value ? `${program.mark(node)}${value.code};` : statement(node, scope);
    if (is((value ?? scope.names.get(variable ?? ""))?.type, "PCollection")) {
      last = { statement: node, variable };
      return own + slot(node);
    }
    return own;
  });

  const pipelines = [...scope.names]
    .filter(([, { type }]) => is(type, "Pipeline"))
    .map(([name]) => name);
  const run = program.hasRun
    ? undefined
    : [...pipelines, ...program.supplied].find(
        (name) => pipelines.includes(name) || is(SUPPLIES.get(name)!.type(), "Pipeline"),
      );
  const printed = program.hasOutput ? undefined : last;
  const codeOf = (name: string): string => scope.names.get(name)?.code ?? name;
  const print =
    printed &&
    `${printed.variable ? `;\n${codeOf(printed.variable)}` : ""}.apply(${program.beam("Log")}.ofElements());`;
  const filled = (printed ? code.replace(`;${slot(printed.statement)}`, () => print!) : code)
    .split("\u0000")
    .filter((_, index) => index % 2 === 0)
    .join("");
  return { code: filled + (run ? `\n${codeOf(run)}.run();\n` : ""), ending: { printed, run } };
}
