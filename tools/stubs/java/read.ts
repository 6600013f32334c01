import type { Node } from "web-tree-sitter";
import {
  annotationsOf,
  annotationValue,
  childOfType,
  hasModifier,
  isClassDeclaration,
  parameterName,
  parametersOf,
} from "../../../src/languages/java/mapper/syntax";
import { field, parts } from "../../../src/languages/shared/mapper/nodes";
import { stubParser } from "../parse";

/** The file that declares the annotations, which are no part of the library. */
const ANNOTATIONS_FILE = "annotations.java";

export interface Stub {
  path: string;
  node: Node;
  /** `new` for a constructor. */
  name: string;
  documentation: string;
  /** Each annotation's text, which is empty if it takes none. */
  annotations: Map<string, string>;
  typeParameters: string[];
}

export interface MemberStub extends Stub {
  isStatic: boolean;
  /** A field has none. */
  parameters?: { name: string; node: Node }[];
}

export interface ClassStub extends Stub {
  packageName: string;
  /** Such as `Map.Entry`. */
  nameInPackage: string;
  qualifiedName: string;
  module?: string;
  outer?: ClassStub;
  members: MemberStub[];
}

const ANNOTATION_TYPES = "annotation-types/";

type Home = Pick<ClassStub, "path" | "packageName" | "module" | "outer">;

/** Every class of the stubs, each before those that are nested in it. */
export async function readStubs(stubs: Record<string, string>): Promise<ClassStub[]> {
  const parse = await stubParser("java");
  const known = parts(parse(ANNOTATIONS_FILE, stubs[ANNOTATIONS_FILE]))
    .filter(({ type }) => type === "annotation_type_declaration")
    .map((node) => field(node, "name").text);

  return Object.entries(stubs)
    .filter(([path]) => path !== ANNOTATIONS_FILE && !path.startsWith(ANNOTATION_TYPES))
    .flatMap(([path, text]) => {
      const root = parse(path, text);
      for (const node of root.descendantsOfType(["annotation", "marker_annotation"])) {
        const name = field(node, "name").text;
        if (!known.includes(name)) {
          fail({ path, node }, `there is no @${name}; see ${ANNOTATIONS_FILE}`);
        }
      }
      const [header, ...classes] = parts(root);
      if (header?.type !== "package_declaration") {
        fail({ path, node: root }, "this stub names no package; start it with `package`");
      }
      const module = textOf(childOfType(header, "annotation")) || undefined;
      const packageName = parts(header).at(-1)!.text;
      return classes.flatMap((node) => readClass(node, { path, packageName, module }));
    });
}

/** The annotations that programs use. Only the editor needs them: the mapper has a rule for each. */
export async function readAnnotationTypes(
  stubs: Record<string, string>,
): Promise<(Stub & { owner: string })[]> {
  const parse = await stubParser("java");
  return Object.entries(stubs)
    .filter(([path]) => path.startsWith(ANNOTATION_TYPES))
    .flatMap(([path, text]) => {
      const root = parse(path, text);
      const packageName = parts(parts(root)[0]).at(-1)!.text;
      return root.descendantsOfType("annotation_type_declaration").map((node) => {
        const outer = node.parent!.parent?.childForFieldName("name")?.text;
        return { ...readStub(node, path), owner: outer ? `${packageName}.${outer}` : packageName };
      });
    });
}

export function fail({ path, node }: Pick<Stub, "path" | "node">, message: string): never {
  throw new Error(`${path}:${node.startPosition.row + 1}: ${message}`);
}

function readClass(node: Node, home: Home): ClassStub[] {
  const { path, packageName, outer } = home;
  const stub = readStub(node, path);
  const nameInPackage = outer ? `${outer.nameInPackage}.${stub.name}` : stub.name;
  const body = parts(field(node, "body"));
  const own: ClassStub = {
    ...home,
    ...stub,
    nameInPackage,
    qualifiedName: `${packageName}.${nameInPackage}`,
    module: stub.annotations.get("Module") ?? home.module,
    members: body.filter((each) => !isClassDeclaration(each)).map((each) => readMember(each, path)),
  };
  const inside = { path, packageName, module: own.module, outer: own };
  return [own, ...body.filter(isClassDeclaration).flatMap((each) => readClass(each, inside))];
}

function readMember(node: Node, path: string): MemberStub {
  const stub = readStub(node, path);
  return {
    ...stub,
    name: node.type === "constructor_declaration" ? "new" : stub.name,
    isStatic: hasModifier(node, "static") || node.type === "enum_constant",
    parameters: node.childForFieldName("parameters")
      ? parametersOf(node).map((each) => ({ name: parameterName(each), node: each }))
      : undefined,
  };
}

function readStub(node: Node, path: string): Stub {
  const declarators = node.childrenForFieldName("declarator");
  const name = (declarators[0] ?? node).childForFieldName("name")?.text;
  if (!name || declarators.length > 1) {
    fail({ path, node }, "this is not one class or member; declare each on its own");
  }
  const comment = /^\/\*\*([^]*)\*\/$/.exec(node.previousNamedSibling?.text ?? "")?.[1];
  const documentation = comment?.replace(/\s*\n\s*\*?\s*/g, " ").trim();
  if (!documentation) {
    fail({ path, node }, `${name} is not documented; put a sentence in /** */ above it`);
  }
  return {
    path,
    node,
    name,
    documentation,
    annotations: new Map([...annotationsOf(node)].map(([key, each]) => [key, textOf(each)])),
    typeParameters: parts(childOfType(node, "type_parameters")).map((each) => parts(each)[0].text),
  };
}

function textOf(annotation: Node | undefined): string {
  return JSON.parse(annotationValue(annotation)?.text ?? '""') as string;
}
