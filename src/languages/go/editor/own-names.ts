import type { Node } from "web-tree-sitter";
import type { Mended } from "../../shared/editor/mending";
import { ancestry, commentAbove, headOf, spanOf } from "../../shared/editor/offers";
import type { Offer } from "../../shared/editor/types";
import { parts } from "../../shared/mapper/nodes";
import { stubPackage } from "../mapper/library";
import { fields, specsOf } from "../mapper/syntax";
import { membersOf, pointee } from "../mapper/types/members";
import { spell } from "../mapper/types/spelling";
import type { Type } from "../mapper/types/types";
import { libraryNames } from "./packages";
import type { Place } from "./place";

const SPEC_KINDS: Record<string, Offer["kind"]> = {
  type_declaration: "class",
  const_declaration: "constant",
  var_declaration: "variable",
};

export function localsAt({ variables, mended, node: word }: Place): Offer[] {
  const known = variables.map(({ node, type }) =>
    own(mended, node, "variable", `var ${node.text} ${spell(type)}`),
  );
  // A function's parameters have no scope yet while its own head is read.
  const head = word.parent!.type.endsWith("parameter_declaration") ? [word.parent!] : [];
  const parameters = head.flatMap((each) =>
    fields(each, "name").map((name) => own(mended, name, "variable", `var ${each.text}`)),
  );
  const blocks = ancestry(word).filter(({ type }) => type === "statement_list");
  return [...known, ...parameters, ...blocks.flatMap((block) => declaredIn(block, mended, word))];
}

export function topLevelNames(mended: Mended): Offer[] {
  return declaredIn(mended.root, mended);
}

/** The functions, types, constants and variables of a file, or those of a block before `word`. */
function declaredIn(holder: Node, mended: Mended, word?: Node): Offer[] {
  const declarations = parts(holder).filter((each) => !word || each.startIndex <= word.startIndex);
  return declarations.flatMap((declaration) => {
    if (declaration.type === "function_declaration") {
      return own(
        mended,
        declaration.childForFieldName("name")!,
        "function",
        headOf(declaration),
        declaration,
      );
    }
    const kind = SPEC_KINDS[declaration.type];
    return (kind ? specsOf(declaration) : []).flatMap((spec) => {
      const signature = `${declaration.firstChild!.text} ${spec.text}`;
      const commented = specsOf(declaration).length > 1 ? spec : declaration;
      return fields(spec, "name").map((name) => own(mended, name, kind, signature, commented));
    });
  });
}

export function membersOfType(type: Type, mended: Mended): Offer[] {
  const owner = pointee(type);
  if (owner.kind === "named" && owner.library) {
    return libraryNames(`${stubPackage(owner.library)!.path}.${owner.name}`);
  }
  return [...membersOf(type)].map(([name, { field, method }]): Offer => {
    const declaration = method?.source?.node;
    if (declaration) {
      return own(
        mended,
        declaration.childForFieldName("name")!,
        "method",
        headOf(declaration),
        declaration,
      );
    }
    const signature = field
      ? `${name} ${spell(field.type)}`
      : spell(method!.signature()).replace("func", `func ${name}`);
    const definition = field?.node && mended.original(spanOf(field.node));
    return {
      name,
      kind: field ? "field" : "method",
      signatures: [signature],
      documentation: "",
      definition,
    };
  });
}

function own(
  mended: Mended,
  name: Node,
  kind: Offer["kind"],
  signature: string,
  declaration?: Node,
): Offer {
  return {
    name: name.text,
    kind,
    signatures: [signature],
    documentation: declaration ? commentAbove(declaration) : "",
    definition: mended.original(spanOf(name)),
  };
}
