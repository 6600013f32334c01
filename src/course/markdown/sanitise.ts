import GithubSlugger from "github-slugger";
import type { Element, Properties, Root, RootContent } from "hast";
import type { Position } from "../../model/problem";
import type { PlacedHint } from "../exercises";
import type { Links } from "../links";
import type { Rendered } from "../template/template";
import {
  CONTENT_TAGS,
  HEADING_ID_PREFIX,
  type CodeBlock,
  type ContentElement,
  type ContentNode,
  type ContentProps,
  type ContentTag,
} from "../types";
import { textOf } from "../walk";
import { CODE_TAG, HINT_TAG, RENAMED_TAGS } from "./html";

export interface Sanitised {
  content: ContentNode[];
  hints: PlacedHint[];
}

const CHILDLESS = new Set<string>(["br", "hr", "img"]);
/** White space between their children is layout in the source, and React refuses it in tables. */
const BLOCK_PARENTS = new Set<string>(["ul", "ol", "dl", "table", "thead", "tbody", "tr"]);

/** Copies out of an HTML tree only what is known to be harmless. Nothing else is carried over. */
export function sanitise(
  html: Root,
  blocks: CodeBlock[],
  rendered: Rendered,
  links: Links,
): Sanitised {
  const sanitiser = new Sanitiser(blocks, rendered, links);
  const content = sanitiser.topLevel(html.children);
  links.checkHeadings(sanitiser.headingIds);
  return { content, hints: sanitiser.hints };
}

class Sanitiser {
  readonly hints: PlacedHint[] = [];
  readonly headingIds = new Set<string>();
  readonly #slugger = new GithubSlugger();
  /** The written levels of the headings that enclose the current place. */
  #outline: number[] = [];
  #offset = 0;

  constructor(
    private readonly blocks: CodeBlock[],
    private readonly rendered: Rendered,
    private readonly links: Links,
  ) {}

  topLevel(nodes: RootContent[]): ContentNode[] {
    return nodes.flatMap((source) => {
      const { line } = this.#place(source);
      return this.#node(source)
        .filter((node) => !isBlank(node))
        .map((node) => (typeof node === "string" ? element("p", {}, [node]) : node))
        .map((node) => (node.type === "element" ? { ...node, line } : node));
    });
  }

  #node(node: RootContent): ContentNode[] {
    if (node.type === "text") return [node.value];
    if (node.type !== "element") return [];
    const { tagName, properties } = node;

    if (tagName === CODE_TAG) return [this.blocks[Number(properties.id)]];
    if (tagName === HINT_TAG) {
      const content = this.topLevel(node.children);
      this.hints.push({ content, line: this.#place(node).line });
      return [];
    }
    if (tagName === "input") return [properties.checked ? "☑" : "☐"];
    if (tagName === "img") return [this.#image(node)];
    if ("dataFootnoteBackref" in properties) return [];

    const place = this.#place(node);
    const children = node.children.flatMap((child) => this.#node(child));
    if (tagName === "a") return this.#link(properties, children, place);
    if (tagName === "pre") return [plainListing(textOf(children), place)];
    if (/^h[1-6]$/.test(tagName)) return [this.#heading(Number(tagName[1]), children)];

    const tag = CONTENT_TAGS.find((known) => known === (RENAMED_TAGS.get(tagName) ?? tagName));
    if (!tag) return children;
    const kept = BLOCK_PARENTS.has(tag) ? children.filter((child) => !isBlank(child)) : children;
    return tag === "p" && kept.every(isBlank) ? [] : [element(tag, layout(properties), kept)];
  }

  /** The title is the page's one `h1`; below it no level is skipped, whatever was written. */
  #heading(written: number, children: ContentNode[]): ContentElement {
    this.#outline = [...this.#outline.filter((level) => level < written), written];
    const id = HEADING_ID_PREFIX + this.#slugger.slug(textOf(children));
    this.headingIds.add(id);
    return element(`h${Math.min(this.#outline.length + 1, 6)}` as ContentTag, { id }, children);
  }

  #link(properties: Properties, children: ContentNode[], place: Position): ContentNode[] {
    if (typeof properties.href !== "string" || "dataFootnoteRef" in properties) return children;
    const href = this.links.link(properties.href, place);
    return href ? [element("a", { href, title: words(properties.title) }, children)] : children;
  }

  #image(node: Element): ContentNode {
    const { src, alt, title } = node.properties;
    const address = words(src) ?? "";
    const found = this.links.image(address, this.#place(node));
    if (found) {
      const props = { src: found, alt: words(alt) ?? "", title: words(title) };
      return element("img", { ...props, ...layout(node.properties) }, []);
    }
    const label = `[Image: ${words(alt) ?? address.slice(0, 200)}]`;
    return /^https?:\/\//i.test(address) ? element("a", { href: address }, [label]) : label;
  }

  /** Nodes that the HTML parser made up have no position or half of one, and take the last one seen. */
  #place(node: RootContent): Position {
    this.#offset = node.position?.start?.offset ?? this.#offset;
    return this.rendered.originOf(this.#offset);
  }
}

function element(tag: ContentTag, all: ContentProps, children: ContentNode[]): ContentElement {
  const props = Object.entries(all).filter(([, value]) => value !== undefined);
  return {
    type: "element",
    tag,
    ...(props.length > 0 && { props: Object.fromEntries(props) }),
    ...(!CHILDLESS.has(tag) && { children }),
  };
}

function layout({ align, start, colSpan, rowSpan, width, height }: Properties): ContentProps {
  const count = (value: unknown): number | undefined =>
    typeof value === "number" && value >= 0 && value <= 10_000 ? value : undefined;
  return {
    align: (["left", "center", "right"] as const).find((side) => side === align),
    start: count(start),
    colSpan: count(colSpan),
    rowSpan: count(rowSpan),
    width: count(width),
    height: count(height),
  };
}

function plainListing(text: string, { line }: Position): CodeBlock {
  return { type: "listing", language: "text", text, tokens: [text], line };
}

function words(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

function isBlank(node: ContentNode): boolean {
  return typeof node === "string" && node.trim() === "";
}
