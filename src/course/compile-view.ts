import type { Heading, Nodes, Root } from "mdast";
import { toString } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import { LIMITS } from "../model/limits";
import { pairFences, shareOutText } from "./exercises";
import { Links, type LinkTargets } from "./links";
import { arrangeCode } from "./markdown/arrange";
import type { FenceContext } from "./markdown/fence";
import { toHtmlTree } from "./markdown/html";
import { limitDepth, parseMarkdown } from "./markdown/parse";
import { sanitise } from "./markdown/sanitise";
import { excerpt, FILE_START, type Report } from "./problems";
import type { CheckBlock } from "./sources/check-block";
import type { Rendered } from "./template/template";
import type { LessonView } from "./types";

export interface ViewContext extends FenceContext {
  path: string;
  targets: LinkTargets;
  /** The lesson's title, if it is known. Null keeps every heading, as a hint does. */
  title: string | undefined | null;
}

export interface CompiledView {
  view: LessonView;
  /** The text of its first heading. */
  heading?: string;
  checkBlocks?: CheckBlock[];
}

const TOO_DEEP = `This lesson is nested more than ${LIMITS.nesting} deep, or has a paragraph of endless markup`;

/** Turns one SDK's markdown into what the page shows. */
export function compileView(rendered: Rendered, context: ViewContext): CompiledView {
  try {
    return compile(rendered, context);
  } catch (error) {
    // Far past the limit, a parser runs out of stack before there is a tree to measure.
    if (!(error instanceof RangeError)) throw error;
    context.report.error(FILE_START, TOO_DEEP, "flatten its lists, quotes and HTML");
    return {
      view: {
        content: [],
        hints: [],
        exercises: [],
        notice: `${TOO_DEEP}, so it cannot be shown.`,
      },
    };
  }
}

function compile(rendered: Rendered, context: ViewContext): CompiledView {
  const { path, targets, report } = context;
  const tree = parseMarkdown(rendered.text);
  checkDirectives(tree, rendered, report);
  const heading = context.title === null ? undefined : takeTitle(tree, context.title);

  const { blocks, exerciseFences, checkBlocks } = arrangeCode(tree, rendered, context);
  const html = toHtmlTree(tree, [...blocks.keys()]);
  limitDepth(html);
  const links = new Links(path, targets, report, heading);
  const { content, hints } = sanitise(html, [...blocks.values()], rendered, links);
  const exercises = pairFences(exerciseFences, context.sdk);
  shareOutText(exercises, content, hints);
  const looseHints = exercises.length > 0 ? [] : hints.map((hint) => hint.content);
  return { view: { content, hints: looseHints, exercises }, heading, checkBlocks };
}

/** The page shows the title, so a heading that opens the lesson with it is taken out. */
function takeTitle(tree: Root, title: string | undefined): string | undefined {
  const heading = tree.children.find((node): node is Heading => node.type === "heading");
  if (!heading) return undefined;
  const text = toString(heading).trim();
  const opens = tree.children.find((node) => !isComment(node)) === heading;
  const repeatsTitle = text.toLowerCase() === (title ?? text).toLowerCase();
  if ((opens && repeatsTitle) || (heading.depth === 1 && (opens || repeatsTitle))) {
    tree.children.splice(tree.children.indexOf(heading), 1);
  }
  return text || undefined;
}

function isComment(node: Nodes): boolean {
  return node.type === "html" && node.value.trimStart().startsWith("<!--");
}

function checkDirectives(tree: Root, { text, originOf }: Rendered, report: Report): void {
  visit(tree, "containerDirective", ({ name, position }) => {
    const place = originOf(position?.start.offset ?? 0);
    if (name.toLowerCase() !== "hint") {
      report.warning(
        place,
        `:::${excerpt(name)} is shown as a quotation`,
        "only :::hint is special",
      );
    }
    if (!text.slice(position?.start.offset, position?.end.offset).trimEnd().endsWith(":::")) {
      report.error(place, `This :::${excerpt(name)} is never closed`, "end it with a line of :::");
    }
  });
}
