import { CURSOR, mend, type Mended, type Mending } from "../../shared/editor/mending";
import { keywordOffers } from "../../shared/editor/offers";
import { parametersIn } from "../../shared/editor/parameters";
import type { EditorHelp, Offer } from "../../shared/editor/types";
import type { MapContext } from "../../shared/mapper/types";
import { suppliesFor } from "../mapper/fragment";
import { canonicalPath } from "../mapper/library";
import { readTree, type Syntax } from "../mapper/syntax";
import { Program } from "../mapper/types/program";
import { libraryNames, modulesIn } from "./library-names";
import { OwnNames } from "./own-names";
import { ownerOf } from "./owners";

const KEYWORDS = `and as assert break class continue def del elif else except False finally for from
  global if import in is lambda None nonlocal not or pass raise return True try while with yield`.split(
  /\s+/,
);

const MENDING: Mending = {
  lineComment: "#",
  endings: ["", ":", ": pass", "(): pass"],
  isKeyword: (word) => KEYWORDS.includes(word),
};

const MODULE_PATH = /(?:^|\n)[ \t]*(?:from|import) +((?:\w+\.)*)$/;
const IMPORTED_NAME = /(?:^|\n)[ \t]*from +([\w.]+) +import +(?:\([\w\s,]*|[\w ,]*)(?<!\bas )$/;

export default {
  namesAt(source, word, context) {
    const before = source.slice(0, word.start);
    const modulePath = MODULE_PATH.exec(before)?.[1];
    if (modulePath !== undefined) {
      return modulesIn(modulePath.slice(0, -1));
    }
    const module = IMPORTED_NAME.exec(before)?.[1];
    if (module) {
      return libraryNames(canonicalPath(module));
    }
    const mended = mend(source, word, MENDING, context);
    return namesInCode(programOf(mended, context), mended);
  },
} satisfies EditorHelp;

/** What a fragment leaves out goes after it: no name is hidden by that, and no offset moves. */
function programOf({ root, source }: Mended, { parse }: MapContext): Program {
  const written = new Program(readTree(root, source));
  const { before } = suppliesFor(written);
  const whole = [source, ...before].join("\n");
  return before.length > 0 ? new Program(readTree(parse(whole), whole)) : written;
}

function namesInCode(program: Program, mended: Mended): Offer[] {
  const own = new OwnNames(program, (span) =>
    span.start < mended.source.length ? mended.original(span) : undefined,
  );
  const { module } = program.tree;
  const word =
    module.search(["identifier"]).find(({ start }) => start === mended.word.start) ?? module;
  const { parent, role } = word;

  const membersOf = (object: Syntax): Offer[] => own.membersOf(ownerOf(program, object));
  const inScope = (node: Syntax): Offer[] => [
    ...own.visibleFrom(node),
    ...program.scopes.starImports.flatMap((each) => libraryNames(canonicalPath(each))),
    ...libraryNames("builtins"),
  ];

  if (parent?.is("attribute") && role === "attribute") {
    return membersOf(parent.get("object")).filter(({ name }) => name !== CURSOR);
  }
  if (mended.source[mended.word.start - 1] === ".") {
    return [];
  }
  if (parent?.is("function_definition") && role === "name" && program.enclosingClass(parent)) {
    const model = program.enclosingClass(parent)!;
    const methods = own
      .membersOf({ model, isInstance: true })
      .filter(({ kind }) => kind === "method");
    return methods.filter(({ name }) => name !== CURSOR);
  }

  const keywordsOf = (call: Syntax): Offer[] => {
    const callee = call.get("function");
    const name = (callee.find("attribute") ?? callee).text;
    const offers = callee.is("attribute") ? membersOf(callee.get("object")) : inScope(callee);
    return keywordArguments(offers.find((offer) => offer.name === name));
  };
  if (parent?.is("keyword_argument") && role === "name") {
    return keywordsOf(parent.closest("call", "class_definition")!);
  }
  const call = parent?.is("argument_list") && parent.parent!.is("call") ? parent.parent : undefined;
  return [
    ...inScope(word).filter(({ name }) => name !== CURSOR),
    ...(call ? keywordsOf(call).map((offer) => ({ ...offer, insert: `${offer.name}=` })) : []),
    ...keywordOffers(KEYWORDS),
  ];
}

/** The parameters that a caller may name. */
function keywordArguments(callee: Offer | undefined): Offer[] {
  const [signature] = callee?.signatures ?? [];
  if (!callee || !signature) {
    return [];
  }
  const firstNamed = signature.search(/, \/[,)]/);
  return parametersIn(signature, callee.name)
    .filter(({ start }) => start > firstNamed)
    .map(({ start, end }) => signature.slice(start, end))
    .flatMap((text): Offer[] => {
      const name = /^\w+/.exec(text)?.[0];
      const documentation = `A parameter of \`${callee.name}\`.`;
      return name ? [{ name, kind: "field", signatures: [text], documentation }] : [];
    });
}
