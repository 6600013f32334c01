import type { Node } from "web-tree-sitter";
import { ancestry, covers, spanOf } from "../../shared/editor/offers";
import type { Offer } from "../../shared/editor/types";
import type { JavaType } from "../mapper/types/types";
import { typeName } from "../mapper/types/types";
import type { Place } from "./place";

const DECLARERS = [
  "variable_declarator",
  "formal_parameter",
  "catch_formal_parameter",
  "enhanced_for_statement",
  "instanceof_expression",
  "resource",
  "lambda_expression",
];

/** A variable is seen from its declaration to the end of the nearest of these. */
const REACH =
  /^(program|block|switch_block|\w+_body|catch_clause|lambda_expression|(method|constructor|record)_declaration|(enhanced_for|for|try_with_resources)_statement)$/;

/** The local variables and parameters that the word can see, innermost first. */
export function variablesAt({ mended, scope }: Place): Offer[] {
  const { root, word, original } = mended;
  const isVisible = (name: Node): boolean => {
    const reach = ancestry(name).find(({ type }) => REACH.test(type))!;
    return (
      name.startIndex <= word.start &&
      covers(reach, word) &&
      !/^(class|enum|interface)_body$/.test(reach.type)
    );
  };
  return root
    .descendantsOfType(DECLARERS)
    .flatMap(declaredNames)
    .filter(isVisible)
    .reverse()
    .map((name) => {
      const inferred = scope.chain.find(({ names }) => names.has(name.text))?.names.get(name.text);
      const type = writtenType(name) ?? (inferred ? fullTypeName(inferred.type) : "var");
      return {
        name: name.text,
        kind: "variable",
        signatures: [`${type} ${name.text}`],
        documentation: "",
        definition: original(spanOf(name)),
      };
    });
}

function declaredNames(node: Node): Node[] {
  const named = node.childForFieldName(node.type === "lambda_expression" ? "parameters" : "name");
  if (named?.type === "inferred_parameters") {
    return named.namedChildren;
  }
  return named?.type === "identifier" ? [named] : [];
}

function writtenType({ parent }: Node): string | undefined {
  const declaration = parent!.type === "variable_declarator" ? parent!.parent! : parent!;
  const text = declaration.childForFieldName("type")?.text;
  return text === "var" ? undefined : text;
}

function fullTypeName(type: JavaType): string {
  const args = type.kind === "class" ? type.args.map(fullTypeName) : [];
  return typeName(type) + (args.length > 0 ? `<${args.join(", ")}>` : "");
}
