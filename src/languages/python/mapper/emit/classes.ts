import { quote } from "../../../shared/mapper/emitter";
import { libraryEntry } from "../library";
import { argumentsOf, decoratorsOf, isGenerator, undecorated, type Syntax } from "../syntax";
import {
  annotatedAssignments,
  ENUM,
  kindOfDecorator,
  methodKind,
  NAMED_TUPLE,
  type ClassModel,
  type MethodKind,
} from "../types/classes";
import { UNKNOWN } from "../types/types";
import { assign } from "./assignments";
import { RESERVED_ATTRIBUTES } from "./attributes";
import { bodyOf, docComment, statements } from "./blocks";
import { namedTupleClass } from "./calls";
import { dataclassMembers, forwardingConstructor, initMethod } from "./constructors";
import { attributeDeclarations, sharedMembers } from "./fields";
import { parametersAndBody, prepare, type Preparations } from "./functions";
import { memberName } from "./methods";
import { className } from "./names";
import { textOf } from "./strings";
import type { Translation } from "./translation";

export function classDefinition(t: Translation, node: Syntax): string {
  const early: Preparations = [];
  const code = classExpression(t, node, early);
  const name = node.get("name");
  const defined = t.keywordAt(name) === "const" ? code : assign(t, name, code, UNKNOWN);
  return prepare(t, early) + docComment(node) + defined;
}

function classExpression(t: Translation, node: Syntax, early: Preparations): string {
  const model = t.program.classOf(node)!;
  for (const decorator of decoratorsOf(node)) {
    const isOrdering = t.program.pathOf(decorator) === "functools.total_ordering";
    if (decorator !== model.dataclass && !isOrdering && !t.program.isInert(decorator)) {
      t.refuse(decorator, "This decorator on a class", "do its work in the class itself");
    }
  }
  const base = baseClass(t, model);
  const members = [
    attributeDeclarations(t, model),
    model.dataclass ? dataclassMembers(t, model) : forwardingConstructor(t, model),
    statements(t, bodyOf(node), (part) => member(t, model, part, early)),
    finishing(t, model),
  ];
  return `class ${className(t, node)}${base} {\n${members.filter(Boolean).join("\n")}}`;
}

function baseClass(t: Translation, model: ClassModel): string {
  const [base, second] = model.bases;
  const options = model.node.find("superclasses")?.parts.filter((part) => part.find("name")) ?? [];
  const odd = second ?? options.find((option) => !t.program.isInert(option.get("value")));
  if (odd) {
    t.refuse(odd, second ? "A second base class" : "A metaclass", "extend one plain class");
  }
  if (model.root === NAMED_TUPLE && !model.parent) {
    return ` extends ${namedTupleClass(t, model)}`;
  }
  if (!base) {
    return "";
  }
  const code = t.expression(base);
  const isKnown = model.parent ?? libraryEntry(model.root ?? "")?.role === "class";
  if (!isKnown && code !== "undefined" && !t.missing.has(base.text)) {
    t.refuse(base, `Extending \`${base.text}\``, "keep one in an attribute instead");
  }
  return ` extends ${code}`;
}

const METHOD_PREFIXES: Record<MethodKind, string> = {
  instance: "",
  static: "static ",
  class: "static ",
  getter: "get ",
  setter: "set ",
};

const SPECIAL_METHODS = new Set(
  `init post_init call str repr format bool int float hash eq ne lt le gt ge len iter contains
   getitem setitem delitem getstate setstate neg abs add sub mul truediv floordiv mod pow or and
   xor radd rsub rmul rtruediv rfloordiv rmod rpow ror rand rxor`.split(/\s+/),
);

function member(t: Translation, model: ClassModel, part: Syntax, early: Preparations): string {
  const node = undecorated(part);
  if (node.is("function_definition")) {
    return docComment(node) + method(t, model, node, early);
  }
  if (node.is("class_definition")) {
    const code = classExpression(t, node, early);
    return `${docComment(node)}static ${node.get("name").text} = ${code};`;
  }
  const [inner] = node.parts;
  if (node.is("pass_statement") || inner?.is("ellipsis") || textOf(inner) !== undefined) {
    return t.statement(node);
  }
  const target = inner?.is("assignment") ? inner.get("left") : undefined;
  const value = inner?.find("right");
  if (!target?.is("identifier") || value?.is("assignment", "lambda")) {
    return t.refuse(node, "This statement in a class's body", "keep to `def` and `name = value`");
  }
  const isField = model.fields && annotatedAssignments(model.node).includes(inner);
  if (!value || isField || target.text === "__slots__") {
    return "";
  }
  const code = t.expression(value);
  const kept = model.root === ENUM ? `this.member(${quote(target.text)}, ${code})` : code;
  return `static ${target.text}${t.anyType} = ${kept};`;
}

function method(t: Translation, model: ClassModel, fn: Syntax, early: Preparations): string {
  const identifier = fn.get("name");
  const name = identifier.text;
  if (
    /^__\w+__$/.test(name)
      ? !SPECIAL_METHODS.has(name.slice(2, -2))
      : RESERVED_ATTRIBUTES.includes(name)
  ) {
    t.refuse(identifier, `A method named \`${name}\``, "write a method with a plain name");
  }
  for (const decorator of decoratorsOf(fn)) {
    if (!kindOfDecorator(decorator) && !t.program.isInert(decorator) && !isTimer(t, decorator)) {
      t.refuse(decorator, "This decorator on a method", "do its work in the method itself");
    }
  }
  if (name === "__init__" && (model.root === ENUM || model.root === NAMED_TUPLE)) {
    return t.refuse(identifier, "`__init__` in an enum or named tuple", "use a plain class");
  }
  if (name === "__init__") {
    return initMethod(t, model, fn, early);
  }
  const key = name === "__iter__" ? "[Symbol.iterator]" : memberName(name);
  const star = isGenerator(fn) ? "*" : "";
  return METHOD_PREFIXES[methodKind(fn)!] + star + key + parametersAndBody(t, fn, early);
}

function isTimer(t: Translation, decorator: Syntax): boolean {
  return t.program.calledPath(decorator) === "apache_beam.transforms.userstate.on_timer";
}

/** What Python does for a class by itself, or by decorators. */
function finishing(t: Translation, model: ClassModel): string {
  const shared = sharedMembers(t, model).map(quote);
  const steps = shared.length > 0 ? [t.helper("shareWithInstances", "this", ...shared)] : [];
  for (const [name, definition] of model.members) {
    for (const timer of decoratorsOf(definition).filter((decorator) => isTimer(t, decorator))) {
      const specs = argumentsOf(timer).map((spec) => t.expression(spec.find("value") ?? spec));
      steps.push(t.helper("beam.on_timer", ...specs, `this.prototype.${name}`));
    }
  }
  if (
    decoratorsOf(model.node).some((one) => t.program.pathOf(one) === "functools.total_ordering")
  ) {
    steps.push(t.helper("total_ordering", "this"));
  }
  return steps.length > 0 ? `static {\n${steps.join(";\n")};\n}\n` : "";
}
