import { ANY, BUILT_IN_TYPES, hint, NONE, type Hint } from "../../reflection";
import { canonicalPath } from "../library";
import { FUNCTIONS, isOperation, type Syntax } from "../syntax";
import {
  annotatedAssignments,
  ENUM,
  lineage,
  NAMED_TUPLE,
  type ClassModel,
} from "../types/classes";
import type { Program } from "../types/program";
import { soleSite, type Binding } from "../types/scopes";

/** The hints' names for the generic types, with how many arguments each takes. */
const GENERICS = new Map<string, [name: string, arity: number]>([
  ["List", ["list", 1]],
  ["Set", ["set", 1]],
  ["FrozenSet", ["frozenset", 1]],
  ["Dict", ["dict", 2]],
  ["KV", ["tuple", 2]],
  ["Mapping", ["Mapping", 2]],
  ["Sequence", ["Sequence", 1]],
  ["Collection", ["Collection", 1]],
  ["Iterable", ["Iterable", 1]],
  ["Iterator", ["Iterator", 1]],
  ["Generator", ["Iterator", 1]],
  ...["list", "set", "frozenset"].map((name): [string, [string, number]] => [name, [name, 1]]),
  ["dict", ["dict", 2]],
]);

const TYPE_MODULES = /^(typing|collections\.abc|apache_beam\.typehints(\.typehints)?)\./;
const MOST_ALIASES = 8;

/** The SDK's hint for an annotation, or for an argument of `with_input_types`. */
export function hintOfAnnotation(program: Program, node: Syntax, aliases = 0): Hint {
  const inner = (part: Syntax): Hint => hintOfAnnotation(program, part, aliases);
  if (node.is("type")) {
    return inner(node.parts[0]);
  }
  if (node.is("none")) {
    return NONE;
  }
  if (node.is("tuple", "list") && node.parts.length > 0 && aliases === 0) {
    return { ...ANY, isMalformed: true };
  }
  if (node.is("union_type") || isOperation(node, "|")) {
    return unionOf(node.parts.map(inner));
  }
  const [head, args] = applied(node);
  const binding = head.is("identifier") ? visibleBinding(program, head.text, head) : undefined;
  const site = soleSite(binding);
  const model = site && program.classOf(site.value ?? site.owner);
  if (model) {
    const hasFields =
      model.root === NAMED_TUPLE && model.fields && model.node.is("class_definition");
    const fieldHint = (field: Syntax): Hint =>
      hintOfAnnotation(program, field.get("type"), MOST_ALIASES);
    const fields =
      hasFields && aliases === 0 ? annotatedAssignments(model.node).map(fieldHint) : undefined;
    return args.length > 0 ? ANY : { ...hintOfClass(model), fields };
  }
  if (site?.value) {
    const isAlias = args.length === 0 && aliases < MOST_ALIASES;
    return isAlias ? hintOfAnnotation(program, site.value, aliases + 1) : ANY;
  }
  const isVariadic = args.at(-1)?.text === "...";
  return libraryHint(pathOfType(program, head), args.map(inner), isVariadic);
}

/** The type of the elements, in an annotation such as `PCollection[int]`. */
export function hintOfCollection(program: Program, annotation: Syntax | undefined): Hint {
  const [head, [element]] = annotation ? applied(annotation.parts[0]) : [undefined, []];
  const isCollection = head && pathOfType(program, head).endsWith(".PCollection");
  return isCollection && element ? hintOfAnnotation(program, element) : ANY;
}

export function hintOfClass(model: ClassModel): Hint {
  const names = lineage(model).map(({ name }) => name);
  const isPlain = [undefined, NAMED_TUPLE, ENUM].includes(model.root);
  return isPlain ? { name: model.name, lineage: names } : ANY;
}

/** The variable that a name means at a place. Annotations are no part of the scopes' own search. */
export function visibleBinding(program: Program, name: string, at: Syntax): Binding | undefined {
  const holder = at.closest(...FUNCTIONS, "module");
  return (
    holder &&
    (program.scopes.scopeOf(holder).names.get(name) ?? visibleBinding(program, name, holder))
  );
}

/** What stands before the square brackets, and inside them. */
function applied(node: Syntax): [head: Syntax, args: Syntax[]] {
  if (node.is("generic_type")) {
    return [node.parts[0], node.parts[1].parts];
  }
  return node.is("subscript") ? [node.get("value"), node.all("subscript")] : [node, []];
}

function pathOfType(program: Program, node: Syntax): string {
  if (!/^[\w.]+$/.test(node.text)) {
    return "";
  }
  const [first, ...rest] = node.text.split(".");
  const binding = visibleBinding(program, first, node);
  const isStarred = /^[A-Z]/.test(first) && program.scopes.starImports.includes("typing");
  const start = binding ? program.importedPath(binding) : isStarred ? `typing.${first}` : first;
  const isUndefined = !binding && !isStarred && !BUILT_IN_TYPES.has(first) && first !== "object";
  return start && !isUndefined ? canonicalPath([start, ...rest].join(".")) : "";
}

function libraryHint(path: string, args: Hint[], isVariadic: boolean): Hint {
  const name = path.replace(TYPE_MODULES, "");
  const generic = GENERICS.get(name);
  if (generic) {
    return hint(generic[0], ...Array.from({ length: generic[1] }, (_, at) => args[at] ?? ANY));
  }
  switch (name) {
    case "Tuple":
    case "tuple":
      return isVariadic || args.length === 0
        ? hint("tuples", args[0] ?? ANY)
        : hint("tuple", ...args);
    case "Union":
      return unionOf(args);
    case "Optional":
      return args.length === 1 ? unionOf([args[0], NONE]) : ANY;
    case "apache_beam.pvalue.Row":
      return hint("Row");
    case "object":
      return hint(name);
    default:
      return BUILT_IN_TYPES.get(name) ?? ANY;
  }
}

function unionOf(types: Hint[]): Hint {
  const members = types.flatMap((type) => (type.name === "Union" ? type.args! : [type]));
  if (members.length === 0 || members.some(({ name }) => name === ANY.name)) {
    return ANY;
  }
  return members.length === 1 ? members[0] : hint("Union", ...members);
}
