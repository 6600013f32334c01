import type { Node } from "web-tree-sitter";
import { invalid, misspelt } from "../emit/unknown";
import { annotationsOf, childOfType, field, hasModifier } from "../syntax";
import { isCallOfInterface, sameErasure, signatureOf, type Signature } from "../types/members";
import { asSuper, bindingsOf, lineage } from "../types/relations";
import {
  fullName,
  is,
  ownType,
  typeName,
  type ClassInfo,
  type JavaType,
  type Method,
} from "../types/types";
import { covers, isChecked, thrownBy } from "./exceptions";
import { constraintsAt } from "./fitting";

/** What a class must write, by the library's class or interface that it names. */
const ABSTRACT: Record<string, string[]> = {
  PTransform: ["expand"],
  CombineFn: ["createAccumulator", "addInput", "mergeAccumulators", "extractOutput"],
  BinaryCombineFn: ["apply"],
  AccumulatingCombineFn: ["createAccumulator"],
  Accumulator: ["addInput", "mergeAccumulator", "extractOutput"],
  Comparable: ["compareTo"],
};

const ACCESS = ["private", "package", "protected", "public"];

export function checkOverriding(info: ClassInfo): void {
  const inherited = lineage(ownType(info))
    .slice(1)
    .flatMap((owner) => owner.info.methods.map((each) => signatureOf(each, bindingsOf(owner))));
  for (const method of info.methods.filter(({ node }) => node)) {
    const overridden = inherited.filter((each) => overrides(signatureOf(method), each));
    if (overridden.length > 0) {
      checkAgainst(method, overridden[0]);
    } else {
      checkAnnotation(method, inherited);
    }
  }
  checkImplemented(info, inherited);
}

function overrides(own: Signature, other: Signature): boolean {
  const { method, parameters } = other;
  if (own.method.name !== method.name || own.parameters.length !== parameters.length) {
    return false;
  }
  const constraints = constraintsAt(own.method.owner.source?.scope ?? method.owner.source!.scope);
  const isErased = (type: JavaType, index: number): boolean =>
    (parameters[index].kind === "variable" &&
      type.kind === "class" &&
      type.info === lineage(parameters[index])[0].info) ||
    (method.typeParameters.length > 0 && sameErasure(type, parameters[index]));
  return (
    !(method.node && hasModifier(method.node, "private")) &&
    own.parameters.every(
      (type, index) =>
        isErased(type, index) ||
        ((type.kind === "primitive") === (parameters[index].kind === "primitive") &&
          constraints.same(type, parameters[index])),
    )
  );
}

function returnsFit(own: Signature, { returns }: Signature): boolean {
  if (own.returns.kind === "primitive" || returns.kind === "primitive") {
    return (
      sameErasure(own.returns, returns) ||
      own.returns.kind === "opaque" ||
      returns.kind === "opaque"
    );
  }
  return constraintsAt(own.method.owner.source!.scope).subtype(own.returns, returns);
}

function checkAgainst(method: Method, other: Signature): void {
  const { owner, node, name } = method;
  const parent = other.method;
  if (method.isStatic || parent.isStatic) {
    return;
  }
  const refuse = (reason: string, hint: string): void => {
    const verb = parent.owner.kind === "interface" ? "implement" : "override";
    const message = `\`${name}\` cannot ${verb} \`${formOf(other)}\`: ${reason}`;
    invalid(field(node!, "name"), owner.source!.scope, message, hint);
  };
  const access = accessOf(parent);
  // Only its stub's parent declares that an `InferableFunction` throws nothing.
  const allowed =
    is(ownType(parent.owner), "ProcessFunction") || asSuper(ownType(owner), "InferableFunction")
      ? undefined
      : thrownBy(parent);
  const thrown = thrownBy(method).find(
    (each) => allowed && isChecked(each) && !covers(allowed, each),
  );
  if (ACCESS.indexOf(accessOf(method)) < ACCESS.indexOf(access)) {
    refuse(
      `attempting to assign weaker access privileges; was ${access}`,
      access === "package" ? "remove `private`" : `make it \`${access}\``,
    );
  } else if (!returnsFit(signatureOf(method), other)) {
    const [own, wanted] = [method.returns, other.returns].map(fullName);
    refuse(
      `return type \`${own}\` is not compatible with \`${wanted}\``,
      `return a \`${wanted}\`, or change the class's type arguments`,
    );
  } else if (thrown) {
    refuse(
      `overridden method does not throw \`${typeName(thrown)}\``,
      "remove it from `throws`, and catch it inside",
    );
  } else if (parent.node && hasModifier(parent.node, "final")) {
    refuse("overridden method is final", "remove `final` there, or rename this method");
  }
}

function accessOf({ node, owner }: Method): string {
  const written = node && ACCESS.find((each) => hasModifier(node, each));
  return written ?? (!node || owner.kind === "interface" ? "public" : "package");
}

/** Stubs lack many methods that may be overridden, so the real names have the last word. */
function checkAnnotation({ node, name, owner, parameters }: Method, inherited: Signature[]): void {
  const annotation = annotationsOf(node!).get("Override");
  const { scope } = owner.source!;
  const isAccessor =
    owner.kind === "record" &&
    parameters.length === 0 &&
    owner.fields.some((each) => each.name === name);
  if (!annotation || isAccessor) {
    return;
  }
  const realNames = scope.program.real.membersOf(ownType(owner));
  const namesake = inherited.find(({ method }) => method.name === name);
  const isReal = namesake
    ? namesake.parameters.length !== parameters.length &&
      scope.program.real
        .overloadsOf(ownType(owner), name)
        .some(({ length }) => length === parameters.length)
    : realNames.includes(name);
  if (isReal) {
    return;
  }
  const message = `Method \`${name}\` does not override or implement a method from a supertype`;
  if (namesake) {
    invalid(annotation, scope, message, `give it the parameters of \`${formOf(namesake)}\``);
  } else if (annotationsOf(node!).has("ProcessElement") || name === "processElement") {
    invalid(
      annotation,
      scope,
      message,
      "a DoFn's method is marked `@ProcessElement`, and not `@Override`",
    );
  } else {
    const names = [...inherited.map(({ method }) => method.name), ...realNames];
    misspelt(field(node!, "name"), scope, message, names, "remove `@Override`", annotation);
  }
}

function checkImplemented(info: ClassInfo, inherited: Signature[]): void {
  const { node, scope, body } = info.source!;
  const isAbstract =
    info.kind === "interface" ||
    hasModifier(node, "abstract") ||
    body.some((each) => each.type === "enum_constant" && childOfType(each, "class_body"));
  if (isAbstract) {
    return;
  }
  const type = ownType(info);
  const named = lineage(type).flatMap((each) => (each.info.source ? each.info.supertypes : []));
  const required = named.flatMap((each) => (each.info.library && ABSTRACT[each.info.name]) ?? []);
  // A named class that implements `SerializableFunction` is given this parent here.
  if (
    is(info.supertypes[0], "SimpleFunction") &&
    node.type === "class_declaration" &&
    !childOfType(node, "superclass")
  ) {
    required.push("apply");
  }
  const isRequired = ({ method }: Signature): boolean =>
    method.owner.library
      ? required.includes(method.name) ||
        (isCallOfInterface(method) && !asSuper(type, "SimpleFunction"))
      : !!method.node &&
        !method.node.childForFieldName("body") &&
        !hasModifier(method.node, "native");
  const own = info.methods.map((each) => signatureOf(each));
  const missing = [...own, ...inherited]
    .filter(isRequired)
    .find(
      (each) =>
        ![...own, ...inherited].some(
          (other) =>
            other.method.name === each.method.name &&
            (other.method.owner.library
              ? !each.method.owner.library
              : !isRequired(other) && overrides(other, each) && returnsFit(other, each)),
        ),
    );
  if (missing) {
    const subject = info.outputName === "" ? `This \`${info.name}\`` : `\`${info.name}\``;
    invalid(
      headOf(node),
      scope,
      `${subject} is not abstract and does not override abstract method \`${formOf(missing)}\``,
      `write \`public ${fullName(missing.returns)} ${formOf(missing)}\` in it, with exactly these types`,
    );
  }
}

function headOf(node: Node): Node {
  return node.childForFieldName("name") ?? childOfType(node, "class_body")!.firstChild!;
}

function formOf({ method, parameters }: Signature): string {
  return `${method.name}(${parameters.map(fullName).join(", ")})`;
}
