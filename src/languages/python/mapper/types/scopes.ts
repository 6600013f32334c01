import { NestedScope } from "../../../shared/mapper/scope";
import { COMPREHENSIONS, PATTERNS, STARRED, type Syntax } from "../syntax";
import { parametersOf } from "../syntax/signatures";

/** A place where a name gets a value. */
export interface Site {
  kind: "parameter" | "assignment" | "update" | "loop" | "definition" | "import" | "other";
  identifier: Syntax;
  /** The assignment, loop, definition or clause that binds it. */
  owner: Syntax;
  /** The scope that the site stands in; with `global` or `nonlocal` it is not the binding's. */
  scope: Scope;
  /** What is assigned, if the name takes it whole. */
  value?: Syntax;
  /** The dotted path of what is imported. */
  path?: string;
}

export interface Binding {
  name: string;
  scope: Scope;
  sites: Site[];
  uses: Syntax[];
  /** Whether any of its sites is an import. */
  isImported?: boolean;
}

export class Scope extends NestedScope<Binding> {
  /** Names declared `global` or `nonlocal`. */
  readonly outerNames = new Map<string, "global" | "nonlocal">();

  constructor(
    /** A module, function, lambda, class or comprehension. */
    readonly node: Syntax,
    parent?: Scope,
  ) {
    super(parent);
  }
}

/** Works out which variable each name means, by Python's rules. */
export class Scopes {
  readonly bindings: Binding[] = [];
  /** The uses of names that the program does not bind. */
  readonly unbound: Syntax[] = [];
  /** The modules of `from module import *`. */
  readonly starImports: string[] = [];
  readonly #scopes = new Map<Syntax, Scope>();
  readonly #bindingOf = new Map<Syntax, Binding>();
  readonly #sites: Site[] = [];
  readonly #uses: [Syntax, Scope][] = [];
  readonly #module: Scope;

  constructor(module: Syntax) {
    this.#module = this.#open(module);
    this.#visitAll(module.parts, this.#module);
    const isLocal = ({ scope, identifier }: Site): boolean =>
      !scope.outerNames.has(identifier.text);
    this.#sites.filter(isLocal).forEach((site) => this.#bind(site, site.scope));
    for (const site of this.#sites.filter((one) => !isLocal(one))) {
      this.#bind(site, this.#lookUp(site.identifier, site.scope)?.scope ?? this.#module);
    }
    for (const [identifier, scope] of this.#uses) {
      const binding = this.#lookUp(identifier, scope);
      (binding?.uses ?? this.unbound).push(identifier);
      if (binding) {
        this.#bindingOf.set(identifier, binding);
      }
    }
  }

  bindingOf(identifier: Syntax): Binding | undefined {
    return this.#bindingOf.get(identifier);
  }

  /** The scope that a module, definition or comprehension opens. */
  scopeOf(node: Syntax): Scope {
    return this.#scopes.get(node)!;
  }

  #open(node: Syntax, parent?: Scope): Scope {
    const scope = new Scope(node, parent);
    this.#scopes.set(node, scope);
    return scope;
  }

  #bind(site: Site, scope: Scope): void {
    const name = site.identifier.text;
    let binding = scope.names.get(name);
    if (!binding) {
      binding = { name, scope, sites: [], uses: [] };
      scope.names.set(name, binding);
      this.bindings.push(binding);
    }
    binding.sites.push(site);
    binding.isImported ||= site.kind === "import";
    this.#bindingOf.set(site.identifier, binding);
  }

  #lookUp(identifier: Syntax, from: Scope): Binding | undefined {
    const name = identifier.text;
    for (const scope of from.chain) {
      if (scope.outerNames.get(name) === "global") {
        return this.#module.names.get(name);
      }
      const binding = scope.names.get(name);
      // A class's names are seen only by the later statements of its own body.
      const isHidden =
        scope.node.is("class_definition") &&
        (scope !== from || (binding?.sites[0].owner.end ?? 0) > identifier.start);
      if (binding && !isHidden) {
        return binding;
      }
    }
    return undefined;
  }

  #visitAll(nodes: (Syntax | undefined)[], scope: Scope): void {
    nodes.forEach((node) => node && this.#visit(node, scope));
  }

  #visit(node: Syntax, scope: Scope): void {
    switch (node.type) {
      case "identifier":
        return void this.#uses.push([node, scope]);
      case "attribute":
        return this.#visit(node.get("object"), scope);
      case "keyword_argument":
        return this.#visit(node.get("value"), scope);
      case "dotted_name":
        // Outside an import, this is a pattern: a name to capture, or a constant to compare with.
        return node.parts.length === 1
          ? this.#target(node.parts[0], { kind: "other", owner: node, scope })
          : this.#visit(node.parts[0], scope);
      case "type":
      case "future_import_statement":
        return;
      case "function_definition":
      case "lambda":
      case "class_definition":
        return this.#define(node, scope);
      case "import_statement":
      case "import_from_statement":
        return this.#import(node, scope);
      case "global_statement":
      case "nonlocal_statement":
        return node.parts.forEach(({ text }) =>
          scope.outerNames.set(text, node.is("global_statement") ? "global" : "nonlocal"),
        );
      default:
        return node.is(...COMPREHENSIONS) ? this.#comprehend(node, scope) : this.#run(node, scope);
    }
  }

  /** Visits a node that opens no scope, but may bind names in this one. */
  #run(node: Syntax, scope: Scope): void {
    const [target, kind] = targetOf(node) ?? [];
    if (target && kind) {
      const home = node.is("named_expression") ? outsideComprehensions(scope) : scope;
      const value = kind === "assignment" ? assignedValue(node) : undefined;
      this.#target(target, { kind, owner: node, scope: home, value });
    }
    this.#visitAll(
      node.parts.filter((part) => part !== target),
      scope,
    );
  }

  #target(target: Syntax, site: Omit<Site, "identifier">): void {
    if (target.is("identifier")) {
      this.#sites.push({ ...site, identifier: target });
      if (site.kind === "update") {
        this.#uses.push([target, site.scope]);
      }
    } else if (target.is(...PATTERNS, ...STARRED, "as_pattern_target")) {
      const value = target.is("as_pattern_target") ? site.value : undefined;
      target.parts.forEach((part) => this.#target(part, { ...site, value }));
    } else {
      this.#visit(target, site.scope);
    }
  }

  #define(node: Syntax, scope: Scope): void {
    const name = node.find("name");
    if (name) {
      this.#target(name, { kind: "definition", owner: node, scope });
    }
    const inner = this.#open(node, scope);
    for (const { identifier, fallback } of parametersOf(node)) {
      this.#visitAll([fallback], scope);
      this.#target(identifier, { kind: "parameter", owner: node, scope: inner });
    }
    this.#visitAll([node.find("superclasses")], scope);
    this.#visit(node.get("body"), inner);
  }

  #comprehend(node: Syntax, scope: Scope): void {
    const inner = this.#open(node, scope);
    const [body, first, ...others] = node.parts;
    this.#target(first.get("left"), { kind: "loop", owner: first, scope: inner });
    this.#visitAll(first.all("right"), scope);
    this.#visitAll([...others, body], inner);
  }

  #import(node: Syntax, scope: Scope): void {
    const module = node.find("module_name")?.text.replace(/[\s\\]/g, "");
    if (module && node.parts.some((part) => part.is("wildcard_import"))) {
      this.starImports.push(module);
    }
    for (const imported of node.all("name")) {
      const alias = imported.find("alias");
      const names = (imported.find("name") ?? imported).parts;
      const reached = alias ? names : names.slice(0, 1);
      const path = [...(module ? [module] : []), ...reached.map(({ text }) => text)].join(".");
      this.#target(alias ?? names[0], { kind: "import", owner: node, scope, path });
    }
  }
}

function targetOf(node: Syntax): [Syntax | undefined, Site["kind"]] | undefined {
  switch (node.type) {
    case "assignment":
      return [node.get("left"), node.find("right") ? "assignment" : "other"];
    case "augmented_assignment":
      return [node.get("left"), "update"];
    case "for_statement":
    case "for_in_clause":
      return [node.get("left"), "loop"];
    case "named_expression":
      return [node.get("name"), "other"];
    case "as_pattern":
      return [node.find("alias"), node.parent!.is("with_item") ? "assignment" : "other"];
    default:
      return undefined;
  }
}

/** The value of `a = b = value`, or of `with value as a`. */
export function assignedValue(node: Syntax): Syntax {
  const value = node.is("as_pattern") ? node.parts[0] : node.get("right");
  return value?.is("assignment") ? assignedValue(value) : value;
}

function outsideComprehensions(scope: Scope): Scope {
  return scope.node.is(...COMPREHENSIONS) ? outsideComprehensions(scope.parent!) : scope;
}

/** The only place that gives a variable a value, if there is just one. */
export function soleSite(binding: Binding | undefined): Site | undefined {
  return binding?.sites.length === 1 ? binding.sites[0] : undefined;
}
