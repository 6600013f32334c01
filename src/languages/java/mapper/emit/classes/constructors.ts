import { thrownBy } from "../../checks/exceptions";
import { libraryType } from "../../library";
import { childOfType, parameterName, parametersOf, parts } from "../../syntax";
import { superclassOf } from "../../types/relations";
import { is, ownType, VOID, type ClassInfo, type ClassType, type Method } from "../../types/types";
import { argumentsOf } from "../expressions/arguments";
import { argumentList } from "../expressions/calls";
import { outerArgument, resolveConstructor } from "../expressions/construction";
import { convert } from "../expressions/conversion";
import type { Call } from "../expressions/overloads";
import type { Scope } from "../scope";
import { spell } from "../spelling";
import { statements } from "../statements/blocks";
import { unsupported } from "../unknown";
import { bodyOfForm, delegates, firstCallOf, formsOf, usesInitMethods } from "./constructor-forms";
import { instanceInitializers } from "./fields";
import { declareParameters } from "./methods";

/** The code that stands where this constructor stood. Merged ones stand at the longest. */
export function constructorCode(form: Method): string {
  const info = form.owner;
  const scope = info.source!.scope.child({
    returns: { type: VOID, seen: [] },
    throws: info.constructors.flatMap(thrownBy),
  });
  if (usesInitMethods(info)) {
    const parameters = declareParameters(form, scope).join(", ");
    const start = firstCall(form, scope) + (delegates(form) ? "" : instanceInitializers(info));
    // A statement's position mark ends in this character, which no text of the program's has.
    const rest = ownStatements(form, scope).replaceAll("\u0002return;", "\u0002return this;");
    return `${form.outputName}(${parameters}): this {\n${start}${rest}return this;\n}`;
  }
  const forms = formsOf(info);
  return form === forms.at(-1) && (form.node || instanceInitializers(info))
    ? mergedConstructor(forms, scope)
    : "";
}

/** JavaScript's own constructor, for an inner class. */
export function outerConstructor(info: ClassInfo): string {
  const { outer, scope, node, isLocal } = info.source!;
  const parent = superclassOf(info)?.info;
  if (parent?.source?.outer && !isLocal) {
    return unsupported(
      node,
      scope,
      "A class that extends an inner class",
      `make \`${parent.name}\` static`,
    ).code;
  }
  return outer
    ? `constructor(private readonly outer: ${spell(ownType(outer), scope)}) {${parent ? "super();" : ""}}\n\n`
    : "";
}

function mergedConstructor(forms: Method[], scope: Scope): string {
  const longest = forms.at(-1)!;
  const info = longest.owner;
  const constantName =
    info.kind === "enum" ? scope.claim(scope.program.unusedName("constantName")) : undefined;
  const names = (longest.node ? parametersOf(longest.node) : []).map((each) =>
    scope.claim(parameterName(each)),
  );
  // Each form has its own names for the parameters, and sees only those that it takes.
  const scopes = forms.map(({ node, parameters }) => {
    const inner = scope.child();
    parameters.forEach((type, index) =>
      inner.names.set(parameterName(parametersOf(node!)[index]), { code: names[index], type }),
    );
    return inner;
  });
  const defaults = forms.flatMap((form, index) =>
    delegates(form)
      ? (resolveFirstCall(form, ownType(info), scopes[index])?.args.slice(form.parameters.length) ??
        [])
      : [],
  );
  const required = forms[0].parameters.length;
  const parameters = names.map((name, index) => {
    const type = spell(longest.parameters[index], scope);
    if (index < required) {
      return `${longest.isVariadic && index === required - 1 ? "..." : ""}${name}: ${type}`;
    }
    return defaults.length > 0
      ? `${name}: ${type} = ${defaults[index - required]}`
      : `${name}?: ${type}`;
  });

  const start = constantName ? `super(${constantName});` : firstCall(longest, scopes.at(-1)!);
  const branches = forms.flatMap((form, index) => {
    const test = form === longest ? "" : `if (${names[form.parameters.length]} === undefined) `;
    return delegates(form) ? [] : `${test}{${ownStatements(form, scopes[index])}}`;
  });
  const body = branches.length === 1 ? branches[0].slice(1, -1) : `\n${branches.join(" else ")}`;
  const list = [...(constantName ? [`${constantName}: string`] : []), ...parameters].join(", ");
  return `constructor(${list}) {\n${start}${instanceInitializers(info)}${body}}`;
}

function ownStatements(form: Method, scope: Scope): string {
  const first = firstCallOf(form);
  const written = statements(
    bodyOfForm(form).filter((each) => each.id !== first?.id),
    scope,
  );
  return (
    written +
    (form.node?.type === "record_declaration" ? componentAssignments(form.owner, scope) : "")
  );
}

/** The call of `this(…)` or `super(…)` that every constructor starts with, written or not. */
function firstCall(form: Method, scope: Scope): string {
  const info = form.owner;
  const written = firstCallOf(form);
  const target = delegates(form) ? ownType(info) : superclassOf(info);
  if (
    !target ||
    (target.info.library && parts(childOfType(written, "argument_list")).length === 0)
  ) {
    return target && !usesInitMethods(info) ? "super();" : "";
  }
  const node = written ?? info.source!.node;
  const call = resolveFirstCall(form, target, scope);
  if (!call) {
    return "";
  }
  if (usesInitMethods(target.info)) {
    return `this.${call.signature.method.outputName}(${argumentList(call)});`;
  }
  if (usesInitMethods(info)) {
    return unsupported(
      node,
      scope,
      `\`super(…)\` in a \`${target.info.name}\` with several constructors`,
      "keep one constructor",
    ).code;
  }
  return `super(${[...outerArgument(target.info, node, scope), argumentList(call)].join(", ")});`;
}

function resolveFirstCall(form: Method, target: ClassType, scope: Scope): Call | undefined {
  const written = firstCallOf(form);
  return resolveConstructor(
    target,
    argumentsOf(childOfType(written, "argument_list"), scope),
    written ?? form.owner.source!.node,
    scope,
  );
}

/** A record prints and compares its fields as it finds them, so a `double` is stored in its box. */
function componentAssignments(info: ClassInfo, scope: Scope): string {
  const assignments = parametersOf(info.source!.node).map((parameter, index) => {
    const value = scope.names.get(parameterName(parameter))!;
    const isFraction = is(value.type, "double") || is(value.type, "float");
    const stored = isFraction ? convert(value, libraryType("Object"), scope) : value.code;
    return `this.${info.fields[index].outputName} = ${stored};\n`;
  });
  return assignments.join("");
}
