import type { Node } from "web-tree-sitter";
import { withoutMarks } from "../../../../shared/mapper/emitter";
import { checkEnclosingInstance } from "../../checks/declarations";
import { allowedInLambda } from "../../checks/exceptions";
import type { FunctionFacts } from "../../checks/functions";
import { isPure, parts } from "../../syntax";
import { methodsOf, signatureOf, type Signature } from "../../types/members";
import { asSuper, boxed } from "../../types/relations";
import {
  classType,
  fullName,
  is,
  OPAQUE,
  UNKNOWN,
  type ClassInfo,
  type JavaType,
} from "../../types/types";
import { resolveType } from "../resolve";
import type { Scope } from "../scope";
import { annotation } from "../spelling";
import { blankOf } from "./arrays";
import { invoke } from "./calls";
import { construct } from "./construction";
import { convert } from "./conversion";
import { isClass, qualifier, type Qualifier } from "./names";
import { given } from "./overloads";
import { opaque, type Value } from "./value";

/** What the interface says of a function. Parts of it may be unknown. */
export interface Shape {
  parameters: JavaType[];
  returns: JavaType;
}

export interface FunctionSource {
  takes(parameterCount: number): boolean;
  /** Returns the code, and the shape as the function itself shows it. No shape means any. */
  write(
    shape?: Shape,
    type?: JavaType,
  ): Shape & { code: string; facts: Pick<FunctionFacts, "parameters" | "results"> };
}

const PARAMETER_NAMES = [[], ["value"], ["left", "right"]];

/** `Owner::name` becomes the lambda that it stands for. */
export function methodReference(node: Node, scope: Scope): FunctionSource {
  const [first] = parts(node);
  const name = node.lastChild!;
  const written = /_type$|type_identifier$/.test(first.type)
    ? resolveType(first, scope)
    : undefined;
  if (written?.kind === "array") {
    const code = `((length: number) => Array(length).fill(${blankOf(written.item)}))`;
    return {
      takes: (count) => count === 1,
      write: (shape) => ({
        code,
        parameters: shape?.parameters ?? [],
        returns: written,
        facts: { parameters: [], results: [] },
      }),
    };
  }
  const target = written
    ? written.kind === "class"
      ? written.info
      : opaque(first.text)
    : qualifier(first, scope);
  const forms = formsOf(target, name);
  // A name that is not there fits anywhere, so that the call reports it.
  const takes = (count: number): boolean =>
    forms.length === 0 || forms.some((form) => accepts(form, count));
  const held = isClass(target) || isPure(first) ? undefined : target;
  const heldName = scope.program.unusedName("target");

  return {
    takes,
    write(
      shape = { parameters: (forms[0]?.parameters ?? [OPAQUE]).map(() => OPAQUE), returns: OPAQUE },
      type,
    ) {
      const inner = scope.child();
      const values = parametersFor(shape, forms).map((each, index, all) => ({
        code: inner.claim(PARAMETER_NAMES[all.length]?.[index] ?? "value"),
        type: each,
      }));
      const result = call(
        held ? { ...held, code: heldName } : target,
        name,
        values,
        forms,
        shape.returns,
        scope.child({ throws: allowedInLambda(node, type) }),
      );
      const body = is(shape.returns, "void") ? result.code : convert(result, shape.returns, scope);
      const lambda = `((${values.map((each) => each.code + annotation(each.type, scope)).join(", ")}) => ${body})`;
      const [, callee, list] = /^(\w+)\((.*)\)$/.exec(withoutMarks(body)) ?? [];
      const isJustTheCall =
        list === values.map(({ code }) => code).join(", ") &&
        forms.every(({ method }) => method.owner.source && !method.isVariadic);
      const code = held
        ? `((${heldName}) => ${lambda})(${held.code})`
        : isJustTheCall
          ? callee
          : lambda;
      const facts = {
        parameters: declaredBy(forms, values.length),
        results: [{ node, value: result }],
      };
      return { code, parameters: values.map((each) => each.type), returns: result.type, facts };
    },
  };
}

/** The methods that the name may mean. An instance method named by its class takes the instance first. */
function formsOf(target: Qualifier, name: Node): Signature[] {
  if (!isClass(target)) {
    return methodsOf(target.type, name.text);
  }
  if (name.type === "new") {
    return target.constructors.map((each) => signatureOf(each));
  }
  return methodsOf(classType(target), name.text).map((form) =>
    form.method.isStatic ? form : { ...form, parameters: [classType(target), ...form.parameters] },
  );
}

function accepts({ method, parameters }: Signature, count: number): boolean {
  return method.isVariadic ? count >= parameters.length - 1 : count === parameters.length;
}

/** What every method that it may mean asks of its arguments. A primitive takes narrower ones too. */
function declaredBy(forms: Signature[], count: number): JavaType[] {
  const fitting = forms.filter((form) => accepts(form, count));
  const isPlain = fitting.every(
    ({ method }) =>
      method.typeParameters.length === 0 && !method.isVariadic && method.name !== "new",
  );
  return (isPlain ? (fitting[0]?.parameters ?? []) : []).map((type, index) =>
    type.kind !== "primitive" &&
    fitting.every((form) => fullName(form.parameters[index]) === fullName(type))
      ? type
      : UNKNOWN,
  );
}

/** Where the interface leaves a parameter open, the only method that fits can tell. */
function parametersFor({ parameters }: Shape, forms: Signature[]): JavaType[] {
  const fitting = forms.filter((form) => form.parameters.length === parameters.length);
  return parameters.map((type, index) => {
    const declared = fitting.length === 1 ? boxed(fitting[0].parameters[index]) : UNKNOWN;
    return type.kind === "unknown" && declared.kind !== "variable" ? declared : type;
  });
}

function call(
  target: Qualifier,
  name: Node,
  values: Value[],
  forms: Signature[],
  expected: JavaType,
  scope: Scope,
): Value {
  if (isClass(target) && name.type === "new") {
    checkEnclosingInstance(target, name, scope);
    return construct(classType(target), values.map(given), name, scope, expected);
  }
  if (isClass(target) && takesInstance(target, values, forms)) {
    const [instance, ...rest] = values;
    const type = asSuper(boxed(instance.type), target) ? boxed(instance.type) : classType(target);
    return invoke(
      { code: convert(instance, type, scope), type },
      name,
      rest.map(given),
      { expected },
      scope,
    );
  }
  return invoke(target, name, values.map(given), { expected }, scope);
}

function takesInstance(owner: ClassInfo, values: Value[], forms: Signature[]): boolean {
  const fitting = forms.filter((form) => accepts(form, values.length));
  const isInstance = values.length > 0 && asSuper(values[0].type, owner) !== undefined;
  return (
    fitting.some(({ method }) => !method.isStatic) &&
    (isInstance || fitting.every(({ method }) => !method.isStatic))
  );
}
