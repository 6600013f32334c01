import type { Node } from "web-tree-sitter";
import type { Declarations } from "../stubs/types";
import type { Offer, Span } from "./types";

/** What a package, module or class of the stubs declares itself. */
export function declaredIn(declarations: Declarations, owner: string): Offer[] {
  const own = Object.hasOwn(declarations, owner) ? declarations[owner] : [];
  return own.map((declaration) => ({ ...declaration, fullName: `${owner}.${declaration.name}` }));
}

export function keywordOffers(keywords: string[]): Offer[] {
  return keywords.map((name) => ({ name, kind: "keyword", signatures: [], documentation: "" }));
}

export function spanOf({ startIndex, endIndex }: Node): Span {
  return { start: startIndex, end: endIndex };
}

export function covers(node: Node, { start, end }: Span): boolean {
  return node.startIndex <= start && end <= node.endIndex;
}

/** A node and those around it, innermost first. */
export function ancestry(node: Node | null): Node[] {
  return node ? [node, ...ancestry(node.parent)] : [];
}

/** A declaration up to its body, on one line. */
export function headOf(node: Node): string {
  const end = node.childForFieldName("body")?.startIndex ?? node.endIndex;
  return node.text
    .slice(0, end - node.startIndex)
    .replace(/\s+/g, " ")
    .replace(/;$/, "")
    .trim();
}

/** The comments that stand directly above a declaration, without their marks. */
export function commentAbove(node: Node): string {
  const above = node.previousNamedSibling;
  const isAbove =
    above?.type.endsWith("comment") &&
    above.endPosition.row === node.startPosition.row - 1 &&
    above.previousSibling?.endPosition.row !== above.startPosition.row;
  if (!above || !isAbove) {
    return "";
  }
  const text = above.text.replace(/^\/\/|^\/\*+|\*\/$|^\s*\*(?!\/)/gm, "").replace(/\s+/g, " ");
  return `${commentAbove(above)} ${text.trim()}`.trim();
}
