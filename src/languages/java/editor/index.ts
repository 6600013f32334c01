import type { Node } from "web-tree-sitter";
import { CURSOR, mend, type Mending } from "../../shared/editor/mending";
import { ancestry, keywordOffers } from "../../shared/editor/offers";
import type { EditorHelp, Offer } from "../../shared/editor/types";
import { isClass, qualifier } from "../mapper/emit/expressions/names";
import { classType, ownType } from "../mapper/types/types";
import { annotationsAt, classesAt, namesInPackage } from "./classes";
import { Members } from "./members";
import { placeOf, type Place } from "./place";
import { variablesAt } from "./variables";

const KEYWORDS = `abstract boolean break byte case catch char class continue default do double else
  enum extends false final finally float for if implements import instanceof int interface long new
  null private protected public record return short static super switch this throw throws transient
  true try var void while`.split(/\s+/);

const MENDING: Mending = {
  lineComment: "//",
  // Without a semicolon, half a statement may run into the next line and still parse.
  endings: [";", "", "();", " {}", " x;", " void x();"],
  isKeyword: (word) => KEYWORDS.includes(word),
};

const IMPORT_PATH = /(?:^|\n)[ \t]*import +(?:static +)?((?:\w+\.)*)$/;

export default {
  namesAt(source, word, context) {
    const path = IMPORT_PATH.exec(source.slice(0, word.start))?.[1];
    if (path !== undefined) {
      return namesInPackage(path.slice(0, -1));
    }
    const mended = mend(source, word, MENDING, context);
    if (source[word.start - 1] === "@") {
      return annotationsAt(mended);
    }
    const place = placeOf(mended, context.refusals);
    const isNew = /\bnew +[\w.]*$/.test(source.slice(Math.max(0, word.start - 200), word.start));
    const members = new Members(place, isNew);
    return offersAt(place, members).filter(({ name }) => name !== CURSOR);
  },
} satisfies EditorHelp;

function offersAt(place: Place, members: Members): Offer[] {
  const { source, word } = place.mended;
  const before = source.slice(0, word.start).trimEnd();
  if (before.endsWith("::") || (before.endsWith(".") && !before.endsWith("..."))) {
    const owner = ownerNode(place.node);
    return owner ? membersAfter(owner, place, members, before.endsWith("::")) : [];
  }
  const imported = place.program.classPath
    .staticOwners("*")
    .concat(place.program.classPath.staticOwners(place.node.text));
  return [
    ...variablesAt(place),
    ...place.classes.flatMap((info) => members.of(ownType(info), "all")),
    ...imported.flatMap((info) => members.of(classType(info), "static")),
    ...classesAt(place, members),
    ...keywordOffers(KEYWORDS),
  ];
}

/** What stands before the dot, or the `::`. */
function ownerNode(word: Node): Node | undefined {
  const access = ancestry(word).find(({ type }) =>
    /^(field_access|method_invocation|method_reference|scoped_(type_)?identifier)$/.test(type),
  );
  return access?.childForFieldName("object") ?? access?.firstNamedChild ?? undefined;
}

function membersAfter(owner: Node, place: Place, members: Members, isReference: boolean): Offer[] {
  const inPackage = /^[a-z]\w*(\.[a-z]\w*)+$/.test(owner.text) ? namesInPackage(owner.text) : [];
  if (inPackage.length > 0) {
    return inPackage;
  }
  const found = owner.type.endsWith("type_identifier")
    ? place.classNamed(owner.text)
    : qualifier(owner, place.scope);
  if (!found) {
    return [];
  }
  return isClass(found)
    ? members.of(classType(found), isReference ? "all" : "static")
    : members.of(found.type, "instance");
}
