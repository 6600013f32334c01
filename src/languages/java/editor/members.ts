import type { Node } from "web-tree-sitter";
import { commentAbove, declaredIn, headOf, spanOf } from "../../shared/editor/offers";
import type { Offer } from "../../shared/editor/types";
import type { Declarations } from "../../shared/stubs/types";
import { boxed, lineage } from "../mapper/types/relations";
import type { ClassInfo, Field, JavaType, Method } from "../mapper/types/types";
import compiled from "../stubs/compiled/declarations.json";
import type { Place } from "./place";

const ARRAY_LENGTH: Offer = {
  name: "length",
  kind: "field",
  signatures: ["int length"],
  documentation: "How many items the array has.",
};

export function libraryNames(owner: string): Offer[] {
  return declaredIn(compiled as Declarations, owner);
}

export function isAnnotation({ signatures }: Offer): boolean {
  return signatures[0].startsWith("@interface");
}

/** The members of classes, the program's and the library's alike. */
export class Members {
  /** After `new`, a class is shown by its constructors. */
  constructor(
    private readonly place: Place,
    private readonly isAfterNew: boolean,
  ) {}

  /** Nearest first, with the overloads of a name as one. */
  of(type: JavaType, wanted: "static" | "instance" | "all"): Offer[] {
    if (type.kind === "array") {
      return [ARRAY_LENGTH];
    }
    const owners = type.kind === "class" || type.kind === "variable" ? lineage(boxed(type)) : [];
    const byName = new Map<string, Offer>();
    for (const offer of owners.flatMap(({ info }) => this.#declaredBy(info))) {
      const isStatic = offer.kind !== "method" && offer.kind !== "field";
      const known = byName.get(offer.name);
      if (wanted === "all" || isStatic === (wanted === "static")) {
        const signatures = [...new Set([...(known?.signatures ?? []), ...offer.signatures])];
        byName.set(offer.name, { ...(known ?? offer), signatures });
      }
    }
    return [...byName.values()];
  }

  libraryClass(offer: Offer): Offer {
    const made =
      this.isAfterNew && libraryNames(offer.fullName!).find(({ name }) => name === "new");
    return made ? { ...offer, signatures: made.signatures } : offer;
  }

  ownClass({ name, source, constructors }: ClassInfo): Offer[] {
    const named = source!.node.childForFieldName("name");
    if (!named) {
      return [];
    }
    const own = this.#own(name, "class", source!.node, named);
    const made = this.isAfterNew
      ? constructors.flatMap(({ node }) => (node ? signatureOf(node) : []))
      : [];
    return [made.length > 0 ? { ...own, signatures: made } : own];
  }

  #declaredBy(info: ClassInfo): Offer[] {
    if (info.library) {
      return libraryNames(info.qualifiedName)
        .filter((offer) => offer.name !== "new" && !isAnnotation(offer))
        .map((offer) => (offer.kind === "class" ? this.libraryClass(offer) : offer));
    }
    return [
      ...info.fields.map((each) => this.#member(each, each.isStatic ? "constant" : "field")),
      ...info.methods.map((each) => this.#member(each, each.isStatic ? "function" : "method")),
      ...[...info.nested.values()].flatMap((each) => this.ownClass(each)),
    ];
  }

  #member(member: Field | Method, kind: Offer["kind"]): Offer {
    const { name, node } = member;
    const declarator = "declarator" in member ? member.declarator : undefined;
    const named = (declarator ?? node)?.childForFieldName("name");
    if (!node || !named) {
      const signatures = ["parameters" in member ? `${name}()` : name];
      return { name, kind, signatures, documentation: "" };
    }
    const own = this.#own(name, kind, node, named);
    const type = node.childForFieldName("type")?.text;
    return declarator && type ? { ...own, signatures: [`${type} ${name}`] } : own;
  }

  #own(name: string, kind: Offer["kind"], node: Node, named: Node): Offer {
    const definition = this.place.mended.original(spanOf(named));
    return {
      name,
      kind,
      signatures: [signatureOf(node)],
      documentation: commentAbove(node),
      definition,
    };
  }
}

function signatureOf(declaration: Node): string {
  return headOf(declaration).replace(/^(@[\w.]+(\([^)]*\))? )+/, "");
}
