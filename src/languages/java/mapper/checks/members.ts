import type { Node } from "web-tree-sitter";
import { nearest } from "../../../shared/stdlib/nearest";
import { parameterAt, type Argument } from "../emit/expressions/overloads";
import { opaque, type Mismatch, type Value } from "../emit/expressions/value";
import type { Scope } from "../emit/scope";
import { invalid, misspelt, SUBSET_HINT, unsupported } from "../emit/unknown";
import { ancestorOf, field, hasModifier, placeOf } from "../syntax";
import { functionalMethod, methodsOf, type Signature } from "../types/members";
import { conversionCost, lineage } from "../types/relations";
import { fullName, is, OPAQUE, typeName, type JavaType, type Member } from "../types/types";
import { cannotConvert } from "./fitting";

/** What people look for on a type, by habit from another type or language. */
const HABITS: [owner: RegExp, member: RegExp, hint: string][] = [
  [
    /^Iterable$/,
    /^(size|length|isEmpty)$/,
    "an Iterable can only be looped over: count its items in a `for` loop",
  ],
  [
    /^Iterable$/,
    /^(get|stream|contains)$/,
    "an Iterable can only be looped over: copy its items to a List in a `for` loop",
  ],
  [/^String$|\[\]$/, /^(size|len)$/, "a String has `length()`, and an array `length`"],
  [/\[\]$/, /^length$/, "an array's `length` takes no parentheses"],
  [/(List|Set|Map)$/, /^(length|len)$/, "use `size()`"],
  [/List$/, /^(append|push)$/, "use `add(…)`"],
  [/^String$/, /^(upper|lower)$/, "use `toUpperCase()` or `toLowerCase()`"],
  [/^KV$/, /^(key|value|first|second|get)$/, "use `getKey()` and `getValue()`"],
  [
    /^(P?Transform)$/,
    /^withoutDefaults$/,
    "only `Combine.globally(…)` has it: give that a `combineFn()`, as in `Combine.globally(Count.<String>combineFn())`",
  ],
  [
    /^PCollection$/,
    /^(size|get|forEach|stream|print|show|collect|iterator)$/,
    "a PCollection's elements exist only while the pipeline runs: apply a transform, such as `Count.globally()` or `Log.ofElements()`",
  ],
  [
    /^(int|long|double|float|char|boolean)$/,
    /./,
    "a primitive has no methods: use an operator such as `==`, or `String.valueOf(…)`",
  ],
];

/** `name(String, int)`, for a message. */
export function describeCall(name: string, args: Argument[]): string {
  const types = args.map((each) => [each.value(OPAQUE).type, each.literal] as const);
  return `${name}(${types.map(([type, literal]) => (literal ? "lambda" : fullName(type))).join(", ")})`;
}

/** Reports a field, a nested class or, with `args`, a method that a type does not have here. */
export function unknownMember(node: Node, scope: Scope, owner: JavaType, args?: Argument[]): Value {
  const { real } = scope.program;
  const name = node.text;
  const member = args ? describeCall(name, args) : name;
  if (owner.kind === "unknown") {
    const hint = "write the type out, as in `(String word) -> …`";
    if (isUntypedByChain(node)) {
      const message = `Cannot find symbol: \`${member}\` in \`Object\`, since Java infers nothing through a chain of calls`;
      return invalid(node, scope, message, hint);
    }
    return unsupported(node, scope, `\`${member}\` on a value whose type is not clear`, hint);
  }
  const kind = args ? "method" : /^\p{Lu}.*\p{Ll}/u.test(name) ? "class" : "variable";
  const message = `Cannot find symbol: ${kind} \`${member}\` in \`${typeName(owner)}\``;
  if (!args && owner.kind === "class" && methodsOf(owner, name).length > 0) {
    const fix = scope.program.refusals.replacement(node, `${name}()`);
    return invalid(node, scope, message, `it is a method: call it, as \`${name}()\``, fix);
  }
  const realNames =
    owner.kind === "class" || owner.kind === "variable" ? real.membersOf(owner) : [];
  const names = [...ownNames(owner), ...realNames].filter((each) => !args || /^\p{Ll}/u.test(each));
  const habit = HABITS.find(([type, word]) => type.test(typeName(owner)) && word.test(name))?.[2];
  const mayExist =
    (realNames.includes(name) && names.includes(name)) ||
    (real.mayHaveMore(owner) && !habit && !nearest(name, names)) ||
    (!real.isLoaded && lineage(owner).some(({ info }) => info.library && info.name !== "Object"));
  if (mayExist) {
    return unsupported(node, scope, `\`${typeName(owner)}.${member}\``, SUBSET_HINT);
  }
  const counterpart = is(owner, "PCollection") && real.counterpartOf(name);
  const hint = habit ?? (counterpart && `in Java, write \`apply(…)\` with \`${counterpart}\``);
  return hint
    ? invalid(node, scope, message, hint)
    : misspelt(
        node,
        scope,
        message,
        names,
        "check the name, and the type of what stands before the dot",
      );
}

/** Reports a call that none of a method's or a constructor's overloads takes. */
export function noOverload(
  node: Node,
  scope: Scope,
  owner: JavaType,
  overloads: Signature[],
  args: Argument[],
): Value {
  const { real, refusals } = scope.program;
  const name = overloads[0]?.method.name ?? "new";
  const isLibrary = overloads.length === 0 || overloads.some(({ method }) => method.owner.library);
  const call = describeCall(name === "new" ? typeName(owner) : name, args);
  const passed = args.map((each) => each.literal?.takes ?? each.value(OPAQUE).type);
  const realForms = isLibrary ? real.overloadsOf(owner, name) : [];
  const rivals = overloads.filter(({ parameters }) => parameters.length === args.length);
  const mismatch = rivals.map((each) => firstMismatch(each, args)).find(Boolean);
  // A real parameter of a type variable's type is listed as `Object`, and its stub knows better.
  const unstubbed = realForms.filter(
    (form) => !overloads.some((each) => isStubOf(form, each)) && real.accepts(form, passed),
  );
  if (name === "via" && args[0]?.literal && /MapElements$/.test(typeName(owner))) {
    const cure = `${typeName(owner)}.into(TypeDescriptors.strings()).via(…)`;
    const hint = `a lambda needs its result's type first, as in \`${cure}\``;
    return invalid(node, scope, `No suitable method found for \`${call}\``, hint);
  }
  if (isLibrary && (!real.isLoaded || unstubbed.length > 0)) {
    const construct = name === "new" ? `new ${call}` : `${typeName(owner)}.${call}`;
    return unsupported(node, scope, `\`${construct}\``, SUBSET_HINT);
  }
  const isOnly =
    rivals.length === 1 &&
    realForms.filter(({ length }) => length === args.length).length <= 1 &&
    (name === "new" || rivals[0].method.typeParameters.length === 0);
  if (mismatch && isOnly) {
    refusals.invalid(
      placeOf(mismatch.node ?? node),
      `Incompatible types: ${mismatch.reason}`,
      mismatch.hint,
    );
    return opaque();
  }
  const kind = name === "new" ? "constructor" : "method";
  const forms = overloads.slice(0, 4).map(formOf).join(" or ");
  const message = `No suitable ${kind} found for \`${call}\``;
  if (mismatch && rivals.length === 1) {
    return invalid(node, scope, `${message}: ${mismatch.reason}`, mismatch.hint);
  }
  const counted = rivals.length === 0 && !overloads.some(({ method }) => method.isVariadic);
  return invalid(
    node,
    scope,
    counted ? `${message}: actual and formal argument lists differ in length` : message,
    forms
      ? `it takes ${forms}`
      : "call one of the class's static methods, such as `of` or `create`",
  );
}

/** A private member can be used only inside its own top-level class. */
export function checkAccess({ node, name, owner }: Member, use: Node, scope: Scope): void {
  if (!node || scope.program.isFragment || !hasModifier(node, "private")) {
    return;
  }
  if (owner.source!.scope.classes.at(-1) !== scope.classes.at(-1)) {
    const message = `\`${name === "new" ? `${owner.name}(…)` : name}\` has private access in \`${owner.name}\``;
    invalid(use, scope, message, "remove `private`, or use a method that is not private");
  }
}

/** As in `WithKeys.of(word -> word.length()).withKeyType(…)`, where `word` is an `Object`. */
function isUntypedByChain(member: Node): boolean {
  const lambda = ancestorOf(member, /^lambda_expression$/);
  const call = lambda?.parent?.parent;
  return (
    lambda !== undefined &&
    field(lambda, "parameters").text === member.parent!.childForFieldName("object")?.text &&
    call?.parent?.childForFieldName("object")?.id === call?.id &&
    /^(Comparator\.comparing\w*|WithKeys\.of|Distinct\.\w+|\w*MapElements\s*\.into[^]*\.via)\($/.test(
      call!.text.slice(0, lambda.startIndex - call!.startIndex).trim(),
    )
  );
}

function ownNames(type: JavaType): string[] {
  const members = lineage(type).flatMap(({ info }) => [
    ...info.methods,
    ...info.fields,
    ...info.nested.values(),
  ]);
  return [...members.map(({ name }) => name), ...(type.kind === "array" ? ["length"] : [])];
}

function isStubOf(form: string[], { method }: Signature): boolean {
  return (
    form.length === method.parameters.length &&
    method.parameters.every((type, index) => {
      const erased = typeName(type.kind === "array" ? type.item : type);
      const isVariable = (type.kind === "array" ? type.item : type).kind === "variable";
      return form[index].replace(/\/\d|\.{3}|\[\]/, "") === (isVariable ? "Object" : erased);
    })
  );
}

function formOf({ parameters, method }: Signature): string {
  const list = parameters.map(fullName).join(", ");
  return `\`(${method.isVariadic ? list.replace(/\[\]$/, "...") : list})\``;
}

function firstMismatch(signature: Signature, args: Argument[]): Mismatch | undefined {
  for (const [index, { literal, node, value }] of args.entries()) {
    const parameter = parameterAt(signature, index);
    const count = functionalMethod(parameter)?.parameters.length;
    if (literal && (count === undefined || !literal.takes(count))) {
      return count === undefined
        ? {
            node,
            reason: `\`${typeName(parameter)}\` is not a functional interface`,
            hint: `pass a \`${typeName(parameter)}\`, not a function`,
          }
        : {
            node,
            reason: "incompatible parameter types in lambda expression or method reference",
            hint: `give a function of ${count} parameter${count === 1 ? "" : "s"}`,
          };
    }
    if (!literal && conversionCost(value().type, parameter) === Infinity) {
      return { node, ...cannotConvert(value().type, parameter) };
    }
  }
  return undefined;
}
