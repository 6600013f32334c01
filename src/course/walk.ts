import type { Position } from "../model/problem";
import type { Sdk } from "../languages";
import type { ContentNode, Lesson, LessonView, Program, Snippet } from "./types";

/** Every node, each before its children. */
export function* descendants(nodes: ContentNode[]): Generator<ContentNode> {
  for (const node of nodes) {
    yield node;
    if (typeof node !== "string" && node.type === "element")
      yield* descendants(node.children ?? []);
  }
}

/** The prose in some nodes, without their code blocks. */
export function textOf(nodes: ContentNode[]): string {
  return [...descendants(nodes)].filter((node) => typeof node === "string").join("");
}

/** The snippets in the text, then those in hints. */
export function snippetsOf({ content, hints, exercises }: LessonView): Snippet[] {
  const allHints = [...hints, ...exercises.flatMap((exercise) => exercise.hints)];
  return [...descendants([...content, ...allHints.flat()])].filter(
    (node) => typeof node !== "string" && node.type === "snippet",
  );
}

/** Its snippets, starters and solutions. */
export function programsOf(view: LessonView): Program[] {
  const code = view.exercises.flatMap(({ starter, solution }) => [starter, solution]);
  return [...snippetsOf(view), ...code].filter((found) => found !== undefined);
}

export function viewsOf({ sdks, views }: Lesson): [Sdk, LessonView][] {
  return sdks.flatMap((sdk) => (views[sdk] ? [[sdk, views[sdk]]] : []));
}

/** Where a program's fence opens, or where its own file's code does. */
export function openingOf({ line }: Pick<Program, "line">): Position {
  return { line: Math.max(line - 1, 1), column: 1 };
}
