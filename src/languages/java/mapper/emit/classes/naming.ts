import { methodsOf, overrides, signatureOf } from "../../types/members";
import { extendsClass, familyOf, lineage } from "../../types/relations";
import { classType, type ClassInfo, type Method } from "../../types/types";
import { freeName } from "../program";
import { dropUnusedConstructors, usesInitMethods } from "./constructor-forms";
import { DO_FN_METHODS, doFnRole } from "./do-fn";
import { declareOptions, isOptions } from "./options";

// Java tells members apart by their parameters, and fields from methods. JavaScript has one
// name for each, so overloads are numbered, and a field that clashes ends in an underscore.

/** What JavaScript's objects and classes, and the flavour's base classes, have already. */
const BUILT_IN = [
  "constructor",
  "__proto__",
  "prototype",
  "outer",
  "givenName",
  "constantName",
  "signature",
  "then",
  "valueOf",
];
const BUILT_IN_STATIC = ["name", "length"];
const BUILT_IN_ERROR = ["name", "message", "stack", "cause"];

export function nameMembers(classes: ClassInfo[]): void {
  classes.forEach(dropUnusedConstructors);
  const parentsFirst = classes.toSorted(
    (left, right) => ancestorsOf(left).length - ancestorsOf(right).length,
  );
  parentsFirst.forEach(nameMethods);
  parentsFirst.forEach(nameFields);
}

function ancestorsOf(info: ClassInfo): ClassInfo[] {
  return lineage(classType(info))
    .slice(1)
    .map((type) => type.info);
}

function nameMethods(info: ClassInfo): void {
  const { scope, isFlattened } = info.source!;
  if (isOptions(info)) {
    declareOptions(info);
  }
  const inherited = ancestorsOf(info).flatMap(({ methods, constructors }) => [
    ...methods,
    ...constructors,
  ]);
  const taken = new Set([
    ...BUILT_IN,
    ...inherited.map(({ outputName }) => outputName),
    ...(extendsClass(info, "DoFn") ? DO_FN_METHODS : []),
  ]);
  const claim = (wanted: string, isStatic: boolean): string => {
    const name = freeName(
      wanted,
      (each) => taken.has(each) || (isStatic && BUILT_IN_STATIC.includes(each)),
    );
    taken.add(name);
    return name;
  };
  for (const method of info.methods.filter(({ node, isStatic }) => node || !isStatic)) {
    const fixed = method.isStatic
      ? undefined
      : (doFnRole(method) ?? overridden(method)?.outputName);
    method.outputName =
      fixed ??
      (method.isStatic && isFlattened
        ? scope.program.topLevelName(method.name)
        : claim(method.name, method.isStatic));
  }
  if (usesInitMethods(info)) {
    info.constructors.forEach((each) => (each.outputName = claim(`init${info.name}`, false)));
  }
}

function overridden(method: Method): Method | undefined {
  const own = signatureOf(method);
  const parents = [...method.owner.supertypes, lineage(classType(method.owner)).at(-1)!];
  return parents
    .flatMap((parent) => methodsOf(parent, method.name))
    .find((each) => overrides(own, each))?.method;
}

function nameFields(info: ClassInfo): void {
  const { scope, isFlattened } = info.source!;
  // A record's accessor is its field, unless an interface or the program wants a real method.
  const plainAccessors = info.methods.filter(
    (each) => !each.node && !each.isStatic && !overridden(each),
  );
  const relatives = [...ancestorsOf(info), ...familyOf(info)];
  const taken = new Set([
    ...BUILT_IN,
    ...(extendsClass(info, "Throwable") ? BUILT_IN_ERROR : []),
    ...relatives.flatMap(({ methods }) =>
      methods.filter((each) => !plainAccessors.includes(each)).map(({ outputName }) => outputName),
    ),
    ...ancestorsOf(info).flatMap(({ fields }) => fields.map(({ outputName }) => outputName)),
  ]);
  for (const member of info.fields) {
    while (
      taken.has(member.outputName) ||
      (member.isStatic && BUILT_IN_STATIC.includes(member.outputName))
    ) {
      member.outputName += "_";
    }
    if (member.isStatic && isFlattened) {
      member.outputName = scope.program.topLevelName(member.name);
    }
  }
  for (const accessor of plainAccessors) {
    accessor.template = `$0.${info.fields.find(({ name }) => name === accessor.name)!.outputName}`;
  }
}
