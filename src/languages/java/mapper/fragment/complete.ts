import type { Node } from "web-tree-sitter";
import { LIBRARY } from "../library";
import { hasModifier, isClassDeclaration, isComment, parts } from "../syntax";
import { isHeader, isMember, SUPPLIES } from "./index";
import { freeName } from "../emit/program";
import type { Translation } from "../emit/translate";

/** Annotations have no stubs, but a fragment needs them imported too. */
const ANNOTATIONS = [
  ...["Default", "Description", "Validation", "Validation.Required"].map(
    (name) => `org.apache.beam.sdk.options.${name}`,
  ),
  ...["DefaultSchema", "SchemaCreate"].map(
    (name) => `org.apache.beam.sdk.schemas.annotations.${name}`,
  ),
  "org.apache.beam.sdk.coders.DefaultCoder",
  "org.checkerframework.checker.nullness.qual.Nullable",
];

/** A fragment as a whole Java program, with what its translation found to be missing. */
export function completed(root: Node, translation: Translation): string {
  const { program, ending, main } = translation;
  const hasOwnClass = main !== undefined && main.owner.source!.node !== root;
  const header = parts(root)
    .filter(isHeader)
    .map(({ text }) => text);
  const imports = [...header, ...missingImports(root, translation)].join("\n");
  if (hasOwnClass) {
    const firstClass = root.namedChildren.find(
      (node) => node.startIndex >= (parts(root).findLast(isHeader)?.endIndex ?? 0),
    )!;
    return `${imports}\n\n${root.text.slice(firstClass.startIndex - root.startIndex).trimEnd()}\n`.trimStart();
  }

  const supplies = [...SUPPLIES]
    .filter(([name]) => program.supplied.has(name))
    .map(([, { java }]) => java)
    .filter(Boolean);
  const members = supplies.filter((line) => line.startsWith("static"));
  const statements = supplies.filter((line) => !members.includes(line));
  let comments = "";
  for (const node of root.namedChildren.filter((each) => !isHeader(each))) {
    const text = dedented(node);
    const { previousSibling: previous } = node;
    const hasGap = previous && node.startPosition.row > previous.endPosition.row + 1;
    comments += hasGap && comments === "" && statements.length > 0 ? "\n" : "";
    if (isComment(node)) {
      comments += `${text}\n`;
      continue;
    }
    if (isMember(node)) {
      members.push(
        comments.trimStart() + (hasModifier(node, "static") ? text : withStatic(node, text)),
      );
    } else {
      statements.push(
        comments +
          (node.id === ending.printed?.statement.id
            ? withPrint(text, ending.printed.variable)
            : text),
      );
    }
    comments = "";
  }
  statements.push(
    ...[comments.trimEnd(), ending.run ? `${ending.run}.run().waitUntilFinish();` : ""].filter(
      Boolean,
    ),
  );
  if (!main) {
    members.push(
      `public static void main(String[] args) throws Exception {\n${indented(statements.join("\n"))}\n}`,
    );
  }
  const name = freeName("Main", (each) =>
    parts(root).some(
      (node) => isClassDeclaration(node) && node.childForFieldName("name")?.text === each,
    ),
  );
  return `${imports}\n\npublic class ${name} {\n${indented(members.join("\n\n"))}\n}\n`.trimStart();
}

function missingImports(root: Node, { program, ending }: Translation): string[] {
  const added = [
    ...[...program.supplied].flatMap((name) => SUPPLIES.get(name)!.imports),
    ...(ending.printed ? ["Log"] : []),
  ];
  const annotations = root
    .descendantsOfType(["annotation", "marker_annotation"])
    .map((each) => each.childForFieldName("name")!.text.split(".")[0]);
  const names = [
    ...[...program.classPath.guessed, ...added.map((name) => LIBRARY.get(name)!)].map(
      ({ qualifiedName }) => qualifiedName,
    ),
    ...ANNOTATIONS.filter((name) => annotations.some((each) => name.endsWith(`.${each}`))),
  ];
  const missing = [...new Set(names)].filter(
    (name) => !program.classPath.importOf(name.slice(name.lastIndexOf(".") + 1)),
  );
  return missing.sort().map((name) => `import ${name};`);
}

function withPrint(statement: string, variable?: string): string {
  return `${variable ? `${statement}\n${variable}` : statement.replace(/;$/, "")}.apply(Log.ofElements());`;
}

/** `static` goes after the annotations and the other modifiers. */
function withStatic(node: Node, text: string): string {
  const first = node.firstChild!;
  const start = first.type === "modifiers" ? dedented(first).length : 0;
  return `${text.slice(0, start)}${start > 0 ? " static" : "static "}${text.slice(start)}`;
}

function dedented({ text, startPosition }: Node): string {
  return text.replaceAll(`\n${" ".repeat(startPosition.column)}`, "\n");
}

function indented(code: string): string {
  return code.replace(/^(?=.)/gm, "  ");
}
