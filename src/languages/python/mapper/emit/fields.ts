import type { Syntax } from "../syntax";
import { isTarget } from "../types/attributes";
import { findMember, methodKind, NAMED_TUPLE, ownerOf, type ClassModel } from "../types/classes";
import type { Translation } from "./translation";

/** Tells TypeScript of the attributes that instances get as the program runs. */
export function attributeDeclarations(t: Translation, model: ClassModel): string {
  if (model.root === NAMED_TUPLE) {
    return "";
  }
  const fields = model.dataclass ? model.fields!.map(({ name }) => name) : [];
  const mentioned = [...mentionsOnSelf(t, model), ...assignmentsFromOutside(t, model)]
    .map(nameOf)
    .filter((name) => !findMember(model, name) && !name.endsWith("__"));
  const names = new Set([...fields, ...mentioned, ...sharedMembers(t, model)]);
  return [...names].map((name) => `declare ${name}${t.anyType};\n`).join("");
}

function nameOf(attribute: Syntax): string {
  return attribute.get("attribute").text;
}

/** Each `self.name`, unless it only reads what the library's base class has. */
function mentionsOnSelf({ program }: Translation, model: ClassModel): Syntax[] {
  return model.node.search(["attribute"]).filter((mention) => {
    const method = program.methodReceiving(mention.get("object"));
    const isOnSelf = method && ownerOf(method) === model.node && methodKind(method) !== "class";
    const mayBeInherited = model.root && program.attributes.isOfLibrary(nameOf(mention));
    return isOnSelf && (isTarget(mention) || !mayBeInherited);
  });
}

function assignmentsFromOutside({ program }: Translation, model: ClassModel): Syntax[] {
  return program.attributes.assignedOnlyFromOutside.filter((target) => {
    const { kind, of } = program.typeOf(target.get("object"));
    return of === model || (kind === "unknown" && model.bases.length === 0);
  });
}

/** The class's static members that the program reads through an instance. */
export function sharedMembers(t: Translation, model: ClassModel): string[] {
  const bindings = [...t.program.scopes.scopeOf(model.node).names.values()];
  const isStatic = (owner: Syntax): boolean =>
    owner.is("function_definition")
      ? ["static", "class"].includes(methodKind(owner)!)
      : owner.is("class_definition") || owner.find("right") !== undefined;
  const throughInstance = (mention: Syntax): boolean => !t.program.classOf(mention.get("object"));
  return bindings
    .filter(
      ({ name, sites }) => isStatic(sites[0].owner) && !model.fields?.some((f) => f.name === name),
    )
    .map(({ name }) => name)
    .filter((name) => t.program.attributes.mentions.get(name)?.some(throughInstance));
}
