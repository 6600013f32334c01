import type { Node } from "web-tree-sitter";
import { CURSOR, mend, type Mending } from "../../shared/editor/mending";
import { keywordOffers } from "../../shared/editor/offers";
import type { EditorHelp, Offer } from "../../shared/editor/types";
import { universe } from "../mapper/emit/universe";
import { localsAt, membersOfType, topLevelNames } from "./own-names";
import { libraryNames, packagesFor } from "./packages";
import { placeOf, type Place } from "./place";

const KEYWORDS = `break case const continue default defer else for func if import interface map
  package range return struct switch type var`.split(/\s+/);

const MENDING: Mending = {
  lineComment: "//",
  endings: ["", ",", " {}", "{}"],
  isKeyword: (word) => KEYWORDS.includes(word),
};

export default {
  namesAt(source, word, context) {
    const place = placeOf(mend(source, word, MENDING, context), context);
    return offersAt(place).filter(({ name }) => name !== CURSOR);
  },
} satisfies EditorHelp;

function offersAt(place: Place): Offer[] {
  const { node, mended } = place;
  const own = [...localsAt(place), ...topLevelNames(mended)];
  const packages = packagesFor(mended.root);
  if (
    mended.source
      .slice(0, mended.word.start)
      .trimEnd()
      .match(/(?<!\.\.)\.$/)
  ) {
    const owner = node.parent!.firstNamedChild!;
    const isOwn = own.some(({ name }) => name === owner.text);
    const named = isOwn ? [] : packages.filter(({ name }) => name === owner.text);
    return named.length > 0 ? namesInPackages(named) : membersOfType(place.typeOf(owner), mended);
  }
  const literal = literalAround(node);
  const fields = literal ? membersOfType(place.typeOf(literal), mended) : [];
  return [
    ...fields.filter(({ kind }) => kind === "field"),
    ...own,
    ...packages,
    ...libraryNames("builtin").map((offer) => ({ ...offer, fullName: offer.name })),
    ...keywordOffers([...universe().names.keys()]),
    ...keywordOffers(KEYWORDS),
  ];
}

/** `log.` may be either of two packages until one of them is imported. */
function namesInPackages(packages: Offer[]): Offer[] {
  return packages.flatMap(({ fullName, needsImport }) =>
    libraryNames(fullName!).map((offer) => ({ ...offer, needsImport })),
  );
}

/** The type of the struct literal in which the word may be a field's name. */
function literalAround(word: Node): Node | undefined {
  const element = word.parent!;
  const pair = element.parent;
  const isKey = pair?.type === "keyed_element" && pair.firstNamedChild!.id === element.id;
  const literal = (isKey ? pair.parent : pair)?.parent;
  const isField = element.type === "literal_element" && literal?.type === "composite_literal";
  return isField ? literal.childForFieldName("type")! : undefined;
}
