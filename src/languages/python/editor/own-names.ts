import type { Offer, Span } from "../../shared/editor/types";
import { COMPREHENSIONS, DEFINITIONS, type Syntax } from "../mapper/syntax";
import { hasReceiver, lineage, type ClassModel } from "../mapper/types/classes";
import type { Program } from "../mapper/types/program";
import type { Binding } from "../mapper/types/scopes";
import { libraryName, libraryNames } from "./library-names";
import { assignedName, attributeAssignments, ownerOf, type Owner } from "./owners";

/** The names that a program declares, as an editor shows them. */
export class OwnNames {
  constructor(
    private readonly program: Program,
    private readonly original: (span: Span) => Span | undefined,
  ) {}

  visibleFrom(node: Syntax): Offer[] {
    const around = node.closest(...DEFINITIONS, ...COMPREHENSIONS) ?? this.program.tree.module;
    return this.program.scopes
      .scopeOf(around)
      .chain.filter((scope, depth) => depth === 0 || !scope.node.is("class_definition"))
      .flatMap((scope) => [...scope.names.values()])
      .map((binding) => this.#describe(binding));
  }

  membersOf(owner: Owner | undefined): Offer[] {
    const path = owner?.path ?? owner?.model?.root;
    const inherited = path ? libraryNames(path) : [];
    return [
      ...lineage(owner?.model).flatMap((model) => this.#ownMembers(model)),
      ...inherited.filter(({ kind }) => !owner?.isInstance || kind !== "class"),
    ];
  }

  #ownMembers({ node, members, fields = [] }: ClassModel): Offer[] {
    const attributes = attributeAssignments(node).map((assignment): Offer => {
      const identifier = assignedName(assignment);
      const type = assignment.find("type")?.text ?? this.#typeName(assignment.find("right"));
      return this.#variable(identifier, type, "field");
    });
    return [
      ...[...members.values()].map((member) => this.#definition(member)),
      ...attributes,
      ...fields.map(({ name }): Offer => ({
        name,
        kind: "field",
        signatures: [name],
        documentation: "",
      })),
    ];
  }

  #describe(binding: Binding): Offer {
    const [{ kind, identifier, owner }] = binding.sites;
    const path = this.program.importedPath(binding);
    const imported = path === undefined ? undefined : libraryName(path);
    if (imported) {
      const signatures = imported.signatures.map((text) =>
        imported.kind === "module" ? text : text.replace(imported.name, binding.name),
      );
      return { ...imported, name: binding.name, signatures, definition: this.original(identifier) };
    }
    if (kind === "definition") {
      return this.#definition(owner);
    }
    const annotation = identifier.parent?.find("type")?.text;
    return this.#variable(
      identifier,
      annotation ?? this.#typeName(binding.uses[0] ?? identifier),
      "variable",
    );
  }

  #definition(node: Syntax): Offer {
    const identifier = node.get("name");
    const name = identifier.text;
    const shared = {
      name,
      documentation: docstringOf(node),
      definition: this.original(identifier),
    };
    if (node.is("class_definition")) {
      const slots = this.program.constructorOf(this.program.classOf(node))?.slots ?? [];
      const parameters = slots.map((slot) => slot.name + (slot.optional ? "=..." : ""));
      return { ...shared, kind: "class", signatures: [`class ${name}(${parameters.join(", ")})`] };
    }
    const isMethod = hasReceiver(node);
    const parameters = node
      .get("parameters")
      .parts.slice(isMethod ? 1 : 0)
      .map(({ text }) => text);
    const result = node.find("return_type");
    const signature = `def ${name}(${parameters.join(", ")})${result ? ` -> ${result.text}` : ""}`;
    return { ...shared, kind: isMethod ? "method" : "function", signatures: [signature] };
  }

  #variable(identifier: Syntax, type: string | undefined, kind: Offer["kind"]): Offer {
    const name = identifier.text;
    const signatures = [type ? `${name}: ${type}` : name];
    return { name, kind, signatures, documentation: "", definition: this.original(identifier) };
  }

  #typeName(value: Syntax | undefined): string | undefined {
    const owner = value && ownerOf(this.program, value);
    return owner?.isInstance ? (owner.model?.name ?? owner.path?.split(".").pop()) : undefined;
  }
}

function docstringOf(definition: Syntax): string {
  const [first] = definition.get("body").parts[0]?.parts ?? [];
  const text =
    first?.is("string") && first.parent!.is("expression_statement")
      ? first.search(["string_content"])[0]?.text
      : "";
  return text?.trim().replace(/\n[ \t]+/g, "\n") ?? "";
}
