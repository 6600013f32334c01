import { lastName } from "../syntax";
import {
  arrayOf,
  classType,
  emptyClass,
  ownType,
  primitive,
  PRIMITIVES,
  UNKNOWN,
  type ClassInfo,
  type ClassType,
  type JavaType,
  type TypeVariable,
} from "../types/types";
import {
  BEAM_MODULE,
  type CompiledClass,
  type CompiledLibrary,
  type CompiledMember,
  type CompiledTypes,
} from "./compiled";

type Classes = Map<string, ClassInfo>;

/** Members mention classes that come later, so all classes are declared first. */
export function loadLibrary(library: CompiledLibrary): Classes {
  const classes: Classes = new Map();
  for (const [packageName, declared] of Object.entries(library)) {
    declared.forEach((each) => declareClass(each, packageName, classes));
  }
  for (const { key, supertypes = "", constants, statics, methods } of Object.values(
    library,
  ).flat()) {
    const owner = classes.get(key)!;
    owner.supertypes = typesOf(supertypes, owner, [], classes) as ClassType[];
    for (const [names, types, template] of constants ?? []) {
      const [type] = typesOf(types, owner, [], classes);
      for (const name of names.split(" ")) {
        owner.fields.push({ name, outputName: name, owner, isStatic: true, template, type });
      }
    }
    methods?.forEach((each) => addMethods(each, false, owner, classes));
    statics?.forEach((each) => addMethods(each, true, owner, classes));
  }
  return classes;
}

function declareClass(compiled: CompiledClass, packageName: string, classes: Classes): void {
  const { key, kind = "class", module = BEAM_MODULE, spelling } = compiled;
  const { isFunctional, isOpen, isSerializable } = compiled;
  const name = lastName(key);
  const info = emptyClass(name, key.startsWith(packageName) ? key : `${packageName}.${key}`, kind);
  info.outputName = compiled.outputName ?? name;
  info.typeParameters = variablesOf(compiled.variables);
  info.library = { module, spelling, isFunctional, isOpen, isSerializable };
  classes.set(key, info);
  classes.get(key.slice(0, -name.length - 1))?.nested.set(name, info);
}

function addMethods(
  [names, types, template, traits]: CompiledMember,
  isStatic: boolean,
  owner: ClassInfo,
  classes: Classes,
): void {
  const typeParameters = variablesOf(traits?.typeParameters);
  const parameters = typesOf(types, owner, typeParameters, classes);
  const returns = names === "new" ? ownType(owner) : parameters.pop()!;
  for (const variable of typeParameters) {
    variable.bounds = typesOf(traits?.bounds?.[variable.name] ?? "", owner, [], classes);
  }
  const shared = { ...traits, owner, isStatic, template, typeParameters, parameters, returns };
  for (const name of names.split(" ")) {
    const method = { ...shared, name, outputName: name, isVariadic: types.includes("...") };
    (name === "new" ? owner.constructors : owner.methods).push(method);
  }
}

/** Adds to `variables` those that it comes across. */
function typesOf(
  compiled: CompiledTypes,
  owner: ClassInfo,
  variables: TypeVariable[],
  classes: Classes,
): JavaType[] {
  const words = compiled ? compiled.split(" ") : [];
  const next = (): JavaType => {
    const word = words.shift()!;
    const info = classes.get(word);
    if (info) {
      return classType(info, info.typeParameters.map(next));
    }
    if (word === "[]" || word === "...") {
      return arrayOf(next());
    }
    const simple = PRIMITIVES.find((name) => name === word);
    if (simple || word === "?") {
      return simple ? primitive(simple) : UNKNOWN;
    }
    const known = [...variables, ...owner.typeParameters].find(({ name }) => name === word);
    return known ?? variables[variables.push({ kind: "variable", name: word }) - 1];
  };
  const types: JavaType[] = [];
  while (words.length > 0) {
    types.push(next());
  }
  return types;
}

function variablesOf(names: string[] = []): TypeVariable[] {
  return names.map((name) => ({ kind: "variable", name }));
}
