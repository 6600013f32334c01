import { MEMBERS } from "../mapper/library";
import type { Syntax } from "../mapper/syntax";
import type { ClassModel } from "../mapper/types/classes";
import { isSuper, type Program } from "../mapper/types/program";
import type { Kind } from "../mapper/types/types";
import { memberPath } from "./library-names";

// The mapper keeps only what is certain. An editor may also go by annotations and first values.

/** Whose members follow a dot: a class of the program's, or a module or class of the stubs. */
export interface Owner {
  model?: ClassModel;
  path?: string;
  isInstance: boolean;
}

const CLASS_OF_KIND: Partial<Record<Kind, string>> = {
  int: "int",
  str: "str",
  list: "list",
  tuple: "tuple",
  dict: "dict",
  set: "set",
  file: "io.TextIOWrapper",
  pipeline: "apache_beam.Pipeline",
  collection: "apache_beam.pvalue.PCollection",
  transform: "apache_beam.PTransform",
};

/** Variables may be defined by each other. */
const MOST_STEPS = 20;

export function ownerOf(program: Program, node: Syntax, steps = MOST_STEPS): Owner | undefined {
  const named = program.pathOf(node);
  if (named !== undefined) {
    return MEMBERS.get(named)?.role === "constant"
      ? resultOf(named)
      : { path: named, isInstance: false };
  }
  if (isSuper(node)) {
    const model = program.enclosingClass(node);
    return { model: model?.parent, path: model?.root, isInstance: true };
  }
  const { kind, of } = program.typeOf(node);
  const model = of ?? program.classOf(node);
  if (model) {
    return { model, isInstance: of !== undefined };
  }
  const follow = (next: Syntax | undefined): Owner | undefined =>
    next && steps > 0 ? ownerOf(program, next, steps - 1) : undefined;
  const path = CLASS_OF_KIND[kind];
  return guess(program, node, follow) ?? (path ? { path, isInstance: true } : undefined);
}

type Follow = (node: Syntax | undefined) => Owner | undefined;

function guess(program: Program, node: Syntax, follow: Follow): Owner | undefined {
  if (node.is("call")) {
    const callee = node.get("function");
    const own = program.functionOf(callee);
    return own
      ? annotated(program, own.find("return_type"), follow)
      : resultOf(program.pathOf(callee) ?? libraryMember(callee, follow));
  }
  if (node.is("attribute")) {
    const field = follow(node.get("object"))?.model?.node;
    const name = node.get("attribute").text;
    const assignment =
      field && attributeAssignments(field).find((each) => assignedName(each).text === name);
    return assignment
      ? declared(program, assignment, follow)
      : resultOf(libraryMember(node, follow));
  }
  const site = node.is("identifier") ? program.scopes.bindingOf(node)?.sites[0] : undefined;
  const holder = site?.identifier.parent;
  if (holder?.is("as_pattern_target")) {
    return follow(holder.parent!.parts[0]);
  }
  return holder?.is("assignment", "typed_parameter", "default_parameter", "typed_default_parameter")
    ? declared(program, holder, follow)
    : undefined;
}

/** What an assignment or a parameter holds, by its annotation or else by its value. */
function declared(program: Program, holder: Syntax, follow: Follow): Owner | undefined {
  return (
    annotated(program, holder.find("type"), follow) ??
    follow(holder.find("right") ?? holder.find("value"))
  );
}

function annotated(
  program: Program,
  annotation: Syntax | undefined,
  follow: Follow,
): Owner | undefined {
  const [type] = annotation?.parts ?? [];
  const head = type?.is("generic_type", "subscript") ? type.parts[0] : type;
  // The mapper does not look up the names in annotations.
  const builtIn = head?.text.replace(/^typing\./, "").toLowerCase();
  if (builtIn !== undefined && CLASS_OF_KIND[builtIn as Kind] === builtIn) {
    return { path: builtIn, isInstance: true };
  }
  const model = program.classes.find(({ name }) => name === head?.text);
  const owner = model ? { model } : follow(head);
  return owner && { ...owner, isInstance: true };
}

function libraryMember(attribute: Syntax, follow: Follow): string | undefined {
  const owner = attribute.is("attribute") ? follow(attribute.get("object")) : undefined;
  const path = owner?.path ?? owner?.model?.root;
  return path && memberPath(path, attribute.get("attribute").text);
}

/** What a library's member holds, or gives when it is called. */
function resultOf(member: string | undefined): Owner | undefined {
  const { role, type } = MEMBERS.get(member ?? "") ?? {};
  const path = role === "class" || role === "factory" ? member : type;
  return path ? { path, isInstance: true } : undefined;
}

/** The assignments in a class's body, and those to `self.name` in its methods. */
export function attributeAssignments(definition: Syntax): Syntax[] {
  return definition.search(["assignment"]).filter((assignment) => {
    const left = assignment.get("left");
    const isInBody = assignment.closest("class_definition", "function_definition") === definition;
    return isInBody ? left.is("identifier") : left.find("object")?.text === "self";
  });
}

export function assignedName(assignment: Syntax): Syntax {
  return assignment.get("left").find("attribute") ?? assignment.get("left");
}
