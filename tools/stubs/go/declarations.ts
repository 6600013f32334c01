import { isExported, optional } from "../../../src/languages/go/mapper/syntax";
import type { Declaration, Declarations } from "../../../src/languages/shared/stubs/types";
import type { Entry, Stub } from "./read";

const FORMS: Record<string, [kind: Declaration["kind"], keyword: string]> = {
  function_declaration: ["function", ""],
  method_declaration: ["method", ""],
  method_elem: ["method", ""],
  field_declaration: ["field", ""],
  type_spec: ["class", "type "],
  type_alias: ["class", "type "],
  var_spec: ["field", "var "],
  const_spec: ["constant", "const "],
};

/**
 * What an editor shows: packages under "", their names under their paths, and members under
 * `path.Type`. What is marked as ours is left out, since real Go would reject it.
 */
export function compileDeclarations(stubs: Stub[], builtin: Stub): Declarations {
  const declarations: Declarations = { "": stubs.map(packageDeclaration) };
  declarations.builtin = builtin.entries
    .filter(({ node }) => node.type === "function_declaration")
    .map((entry) => declarationOf(entry, new Map()));
  for (const stub of stubs) {
    const spellings = realSpellings(stub, [builtin, ...stubs], builtin);
    const declare = (entry: Entry): Declaration => declarationOf(entry, spellings);
    const entries = stub.entries.filter(isShown);
    declarations[stub.path] = entries.map(declare);
    for (const { name, members } of entries.filter((entry) => entry.members.some(isShown))) {
      declarations[`${stub.path}.${name}`] = members.filter(isShown).map(declare);
    }
  }
  return declarations;
}

function isShown({ name, directives }: Entry): boolean {
  return isExported(name) && !directives.has("ours") && !directives.has("internal");
}

function packageDeclaration({ path, documentation }: Stub): Declaration {
  return { name: path, kind: "module", signatures: [`import "${path}"`], documentation };
}

/** What real Go has in place of each type of ours, by the name that `user` writes it with. */
function realSpellings(user: Stub, stubs: Stub[], builtin: Stub): Map<string, string> {
  const spellings = new Map<string, string>();
  for (const stub of stubs) {
    const prefix = stub === user || stub === builtin ? "" : `${stub.library}.`;
    for (const { name, directives } of stub.entries.filter((each) => each.directives.get("ours"))) {
      spellings.set(prefix + name, directives.get("ours")!);
    }
  }
  return spellings;
}

function declarationOf(
  { name, node, documentation }: Entry,
  spellings: Map<string, string>,
): Declaration {
  const [kind, keyword] = FORMS[node.type];
  // A type's members are listed by themselves.
  const hasBody =
    kind === "class" && /^(struct|interface|opaque)\b/.test(optional(node, "type")!.text);
  const real = node.text.replace(/\w+(\.\w+)?/g, (word) => spellings.get(word) ?? word);
  const signature = keyword + (hasBody ? real.replace(/ ?\{.*/s, "") : real);
  return { name, kind, signatures: [signature], documentation };
}
