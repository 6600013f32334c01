import { canonicalPath, isLibraryName, isTypeOnly, libraryEntry } from "../library";
import { decoratorsOf, type Syntax, type SyntaxTree } from "../syntax";
import { Attributes } from "./attributes";
import {
  describeClass,
  describeNamedTuple,
  findMember,
  hasReceiver,
  lineage,
  methodKind,
  NAMED_TUPLE,
  ownerOf,
  type ClassModel,
} from "./classes";
import { inferType } from "./inference";
import { Scopes, soleSite, type Binding } from "./scopes";
import { parametersOf, type Signature } from "../syntax/signatures";
import { UNKNOWN, type Type } from "./types";

/** Remembers a function's results. A question that leads back to itself gets `fallback`. */
function remembering<T>(work: (node: Syntax) => T, fallback: T): (node: Syntax) => T {
  const known = new Map<Syntax, T>();
  return (node) => {
    if (!known.has(node)) {
      known.set(node, fallback);
      known.set(node, work(node));
    }
    return known.get(node) as T;
  };
}

/** Answers what the expressions of a program stand for, as far as that shows without running it. */
export class Program {
  readonly scopes: Scopes;
  readonly classes: ClassModel[] = [];
  readonly #members = new Map<string, Syntax[]>();
  #attributes?: Attributes;

  readonly typeOf = remembering<Type>((node) => inferType(this, node), UNKNOWN);
  /** The dotted path of the built-in or imported thing that an expression names. */
  readonly pathOf = remembering((node) => this.#findPath(node), undefined);
  /** The class of the program's own that an expression names or a definition makes. */
  readonly classOf = remembering((node) => this.#findClass(node), undefined);
  /** The `def` or lambda that an expression stands for. */
  readonly functionOf = remembering((node) => this.#findFunction(node), undefined);

  /** The method whose `self` or `cls` a name is. */
  readonly methodReceiving = remembering((node) => this.#findMethodReceiving(node), undefined);

  constructor(readonly tree: SyntaxTree) {
    this.scopes = new Scopes(tree.module);
    for (const node of tree.module.search(["class_definition"])) {
      const model = this.classOf(node)!;
      this.classes.push(model);
      for (const [name, member] of model.members) {
        this.#members.set(name, [...this.membersNamed(name), member]);
      }
    }
  }

  get attributes(): Attributes {
    return (this.#attributes ??= new Attributes(this));
  }

  /** The path of what is called, if this is a call of a library's function. */
  calledPath(node: Syntax | undefined): string | undefined {
    return node?.is("call") ? this.pathOf(node.get("function")) : undefined;
  }

  decoratorPath(decorator: Syntax): string | undefined {
    return this.calledPath(decorator) ?? this.pathOf(decorator);
  }

  /** True for a decorator that changes nothing here, such as a type hint. */
  isInert(decorator: Syntax): boolean {
    return isTypeOnly(this.decoratorPath(decorator) ?? "");
  }

  /** The path that a name stands for, if it is an import or another name for one. */
  importedPath(binding: Binding): string | undefined {
    const { sites } = binding;
    const { path, value } = sites[0];
    if (path !== undefined) {
      const canonical = canonicalPath(path);
      const agree = sites.every((site) => canonicalPath(site.path ?? "") === canonical);
      return agree ? canonical : undefined;
    }
    if (!value || sites.length > 1 || binding.scope.node.is("class_definition")) {
      return undefined;
    }
    const head = value.find("function") ?? (value.is("subscript") ? value.get("value") : value);
    const named = this.pathOf(head);
    if (named === undefined || isTypeOnly(named)) {
      return named;
    }
    const isAlias =
      head === value && isLibraryName(named) && libraryEntry(named)?.role !== "constant";
    return isAlias ? named : undefined;
  }

  #findMethodReceiving(identifier: Syntax): Syntax | undefined {
    const site = soleSite(this.scopes.bindingOf(identifier));
    const isFirst =
      site?.kind === "parameter" && parametersOf(site.owner)[0].identifier === site.identifier;
    return isFirst && hasReceiver(site.owner) ? site.owner : undefined;
  }

  /** The definitions, in any class, of methods and nested classes with this name. */
  membersNamed(name: string): Syntax[] {
    return this.#members.get(name) ?? [];
  }

  /** The method or nested class that `object.name` means, if the object's class is known. */
  memberOf(attribute: Syntax): Syntax | undefined {
    const object = attribute.get("object");
    const model = isSuper(object)
      ? this.enclosingClass(object)?.parent
      : (this.classOf(object) ?? this.typeOf(object).of);
    return findMember(model, attribute.get("attribute").text);
  }

  enclosingClass(node: Syntax): ClassModel | undefined {
    const definition = node.closest("class_definition");
    return definition && this.classOf(definition);
  }

  /** The function that a name means, if `@ptransform_fn` has made it a transform. */
  compositeOf(identifier: Syntax): Syntax | undefined {
    const definition = this.definitionOf(identifier);
    const paths = definition && decoratorsOf(definition).map((one) => this.decoratorPath(one));
    return paths?.includes("apache_beam.ptransform_fn") ? definition : undefined;
  }

  signatureOf(fn: Syntax): Signature {
    const parameters = parametersOf(fn).slice(hasReceiver(fn) ? 1 : 0);
    const keywords = parameters.find(({ kind }) => kind === "keywords");
    const isRead = keywords && this.scopes.bindingOf(keywords.identifier)!.uses.length > 0;
    return {
      title: [ownerOf(fn), fn]
        .flatMap((one) => (one ? (one.find("name")?.text ?? "<lambda>") : []))
        .join("."),
      receiver: hasReceiver(fn) ? (parametersOf(fn).length > 0 ? "taken" : "lacking") : undefined,
      slots: parameters
        .filter(({ kind }) => kind === "positional" || kind === "keywordOnly")
        .map(({ name, kind, fallback }) => ({
          name,
          optional: fallback !== undefined,
          keywordOnly: kind === "keywordOnly",
          suppliedByBeam: fallback && this.isDoFnParam(fallback),
        })),
      hasRest: parameters.some(({ kind }) => kind === "rest"),
      keywords: keywords && (isRead ? "read" : "unread"),
    };
  }

  /** How a class is called, unless it leaves that to a library's class. */
  constructorOf(model: ClassModel | undefined): Signature | undefined {
    const maker = lineage(model).find(({ members, fields }) => fields ?? members.has("__init__"));
    const init = maker?.members.get("__init__");
    if (!model || (!maker && model.root)) {
      return undefined;
    }
    const slots = (maker?.fields ?? []).map(({ name, fallback }) => ({
      name,
      optional: fallback !== undefined,
    }));
    const title = `${model.name}.${model.root === NAMED_TUPLE ? "__new__" : "__init__"}`;
    return init ? this.signatureOf(init) : { title, receiver: "taken", slots };
  }

  isDoFnParam(node: Syntax): boolean {
    return /^apache_beam\.DoFn\.\w+Param$/.test(this.calledPath(node) ?? this.pathOf(node) ?? "");
  }

  #findPath(node: Syntax): string | undefined {
    if (node.is("attribute")) {
      const owner = this.pathOf(node.get("object"));
      const name = node.get("attribute").text;
      const isValue = owner === undefined || libraryEntry(owner)?.role === "constant";
      return isValue || name.startsWith("__") ? undefined : canonicalPath(`${owner}.${name}`);
    }
    if (!node.is("identifier")) {
      return undefined;
    }
    const binding = this.scopes.bindingOf(node);
    if (binding) {
      return this.importedPath(binding);
    }
    if (libraryEntry(node.text) || node.text === "object") {
      return node.text;
    }
    const starred = this.scopes.starImports.map((module) =>
      canonicalPath(`${module}.${node.text}`),
    );
    return (
      starred.find((path) => !isTypeOnly(path) && isLibraryName(path)) ??
      starred.find((path) => /^[A-Z]/.test(node.text) && (isTypeOnly(path) || path === NAMED_TUPLE))
    );
  }

  #findClass(node: Syntax): ClassModel | undefined {
    if (node.is("class_definition")) {
      return describeClass(this, node);
    }
    if (node.is("call")) {
      const makesTuples = ["collections.namedtuple", NAMED_TUPLE].includes(this.calledPath(node)!);
      return makesTuples ? describeNamedTuple(node) : undefined;
    }
    const method = node.is("identifier") ? this.methodReceiving(node) : undefined;
    if (method) {
      return methodKind(method) === "class" ? this.classOf(ownerOf(method)!) : undefined;
    }
    const meant = this.#follow(node);
    return meant && this.classOf(meant);
  }

  #findFunction(node: Syntax): Syntax | undefined {
    if (node.is("lambda")) {
      return node;
    }
    if (node.is("function_definition")) {
      const kind = methodKind(node);
      const isPlain = kind
        ? kind !== "getter" && kind !== "setter"
        : decoratorsOf(node).every((decorator) => this.isInert(decorator));
      return isPlain ? node : undefined;
    }
    const meant = this.#follow(node);
    return meant && this.functionOf(meant);
  }

  /** The definition or value that a name or attribute always stands for. */
  #follow(node: Syntax): Syntax | undefined {
    return node.is("attribute") ? this.memberOf(node) : this.definitionOf(node);
  }

  /** The one definition or value that a variable ever has. */
  definitionOf(identifier: Syntax): Syntax | undefined {
    const site = soleSite(this.scopes.bindingOf(identifier));
    return site?.kind === "definition" ? site.owner : site?.value;
  }
}

/** `super()` or `super(Class, self)` */
export function isSuper(node: Syntax): boolean {
  return node.is("call") && node.get("function").text === "super";
}
