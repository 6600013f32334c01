import type { Node } from "web-tree-sitter";
import { findType } from "../emit/resolve";
import type { Guard, Scope } from "../emit/scope";
import { invalid, unknownName } from "../emit/unknown";
import { guessClass, libraryType } from "../library";
import { childOfType, field, parts } from "../syntax";
import { functionalMethod } from "../types/members";
import { asSuper } from "../types/relations";
import { is, typeName, UNKNOWN, type JavaType, type Method } from "../types/types";

/** What a method declares. An exception without a stub is unknown, and so covers all. */
export function thrownBy({ node, throws = [], owner, name }: Method): JavaType[] {
  if (!node) {
    return name === "orElseThrow" ? [UNKNOWN] : throws.map((each) => libraryType(each));
  }
  const { scope } = owner.source!;
  return parts(childOfType(node, "throws")).map((written) => {
    const type = findType(written.text, scope);
    const isUnimported =
      !type && guessClass(written.text) && !scope.program.classPath.importOf(written.text);
    if (isUnimported) {
      unknownName(written, scope);
    }
    return type?.kind === "class" ? type : UNKNOWN;
  });
}

/** Where Beam takes either, Java picks `SerializableFunction`, which may throw nothing. */
export function allowedInLambda(node: Node, type: JavaType | undefined): JavaType[] {
  const call = functionalMethod(type);
  const callee = node.parent?.parent?.childForFieldName("name")?.text;
  const takesEither = is(type, "ProcessFunction") && (callee === "via" || callee === "by");
  if (!call) {
    return [UNKNOWN];
  }
  return takesEither ? [] : thrownOn(type!, call.method);
}

export function checkThrownBy(receiver: JavaType, method: Method, node: Node, scope: Scope): void {
  thrownOn(receiver, method).forEach((type) => checkThrown(type, node, scope));
}

/** Beam's kinds of function each declare `apply` anew, which their stubs do not. */
function thrownOn(receiver: JavaType, method: Method): JavaType[] {
  if (method.name !== "apply" || !method.owner.library) {
    return thrownBy(method);
  }
  if (asSuper(receiver, "InferableFunction")) {
    return [libraryType("Exception")];
  }
  return asSuper(receiver, "SerializableFunction") ? [] : thrownBy(method);
}

export function isChecked(type: JavaType): boolean {
  return (
    type.kind === "class" &&
    asSuper(type, "Throwable") !== undefined &&
    !asSuper(type, "RuntimeException") &&
    !asSuper(type, "AssertionError")
  );
}

export function covers(declared: JavaType[], thrown: JavaType): boolean {
  return declared.some((each) => each.kind !== "class" || asSuper(thrown, each.info));
}

/** Follows an exception out through the `try` statements around it, to its method. */
export function checkThrown(thrown: JavaType, node: Node, scope: Scope): void {
  if (scope.program.isFragment) {
    return;
  }
  for (const { facts } of scope.chain) {
    facts.guard?.seen.push(thrown);
    if (
      facts.owner ||
      (facts.guard && thrown.kind === "class" && covers(facts.guard.catches, thrown))
    ) {
      return;
    }
    if (facts.throws) {
      if (isChecked(thrown) && !covers(facts.throws, thrown)) {
        const name = typeName(thrown);
        const hint =
          facts.lambda || !facts.returns
            ? "a lambda cannot declare it: catch it inside, and throw a `RuntimeException` instead"
            : `add \`throws ${name}\` to the method, or put this in \`try\` and \`catch\``;
        invalid(
          node,
          scope,
          `Unreported exception \`${name}\`; must be caught or declared to be thrown`,
          hint,
        );
      }
      return;
    }
  }
}

/** `earlier` is what the clauses before this one catch. */
export function checkCatch(
  clause: Node,
  type: JavaType,
  earlier: JavaType[],
  { seen }: Guard,
  scope: Scope,
): void {
  const { isFragment, refusals } = scope.program;
  if (isFragment || type.kind !== "class") {
    return;
  }
  const name = type.info.name;
  if (
    covers(
      earlier.filter(({ kind }) => kind === "class"),
      type,
    )
  ) {
    const hint = "put the narrower `catch` first, or remove it";
    invalid(clause.firstChild!, scope, `Exception \`${name}\` has already been caught`, hint);
  }
  const mayCome =
    !isChecked(type) ||
    is(type, "Exception") ||
    is(type, "Throwable") ||
    covers(seen, type) ||
    seen.some((each) => covers([type], each)) ||
    field(clause.parent!, "body").descendantsOfType("assert_statement").length > 0;
  // A call that was refused may be the one that throws it.
  if (!mayCome && refusals.problems.length === 0) {
    const message = `Exception \`${name}\` is never thrown in body of corresponding try statement`;
    invalid(
      clause.firstChild!,
      scope,
      message,
      "remove this `catch`, or catch what the block does throw",
    );
  }
}
