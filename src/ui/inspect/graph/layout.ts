import { Graph, layout, type Point } from "@dagrejs/dagre";
import { lineage, outputName, type Part, type Parts } from "../parts";
import type { Size } from "../stage";

export type Direction = "LR" | "TB";

export interface Box extends Size {
  left: number;
  top: number;
}

/** A collection on its way from one step to another, or a tagged output that nothing reads. */
export interface Link {
  from: Part;
  to?: Part;
  collection: number;
  name?: string;
  isSideInput: boolean;
}

export interface GraphLayout extends Size {
  nodes: { part: Part; box: Box }[];
  /** Open composites, outermost first. */
  frames: { part: Part; box: Box }[];
  edges: { link: Link; points: Point[]; middle: Point }[];
}

const MOST_STEPS = 500;
const MOST_LAYERS_PASSED = 4000;
const NODE_HEIGHT = 48;
const NODE_WIDTHS = { least: 128, most: 220, perCharacter: 7.4, padding: 54, foldButton: 20 };
const LABEL = { height: 20, most: 150, perCharacter: 6.6, padding: 44 };

/** The steps that are drawn: those not hidden in a folded composite. */
export function drawnParts({ all }: Parts, isOpen: (part: Part) => boolean): Part[] {
  return all.filter((part) => lineage(part).slice(0, -1).every(isOpen));
}

function linksBetween(nodes: Part[], parts: Parts): Link[] {
  const nodeOf = new Map(nodes.flatMap((part) => part.steps.map((step) => [step, part] as const)));
  const links = new Map<string, Link>();
  for (const [collection, { step, tag }] of parts.producers) {
    const name = outputName(collection, parts);
    const from = nodeOf.get(step)!;
    const reading = parts.readers.get(collection)!;
    if (reading.length === 0 && tag !== undefined) {
      links.set(`${collection}`, { from, collection, name, isSideInput: false });
    }
    for (const reader of reading) {
      const to = nodeOf.get(reader)!;
      const isSideInput = !reader.inputs.includes(collection);
      const link = { from, to, collection, name, isSideInput };
      if (to !== from) links.set(`${collection} ${isSideInput} ${to.name}`, link);
    }
  }
  return [...links.values()];
}

/** An edge of a plain input needs no words: the steps at its ends have the counts. */
export function linkWords({ name, isSideInput }: Link): string {
  return [name, isSideInput && "side input"].filter(Boolean).join(", ");
}

/**
 * Whether laying it out would hold up the page. The work grows with the steps, and with the layers
 * that each arrow passes on its way.
 */
export function isTooTangled(drawn: Part[], parts: Parts): boolean {
  const links = linksBetween(leavesOf(drawn), parts);
  const layers = new Map<Part | undefined, number>();
  const layerOf = (part?: Part): number => layers.get(part) ?? 0;
  const joining = links.filter(({ to }) => to);
  for (const { from, to } of joining) layers.set(to, Math.max(layerOf(to), layerOf(from) + 1));
  const length = joining.reduce(
    (sum, { from, to }) => sum + Math.abs(layerOf(to) - layerOf(from)),
    0,
  );
  return drawn.length > MOST_STEPS || length > MOST_LAYERS_PASSED;
}

function leavesOf(drawn: Part[]): Part[] {
  const open = new Set(drawn.map(({ parent }) => parent));
  return drawn.filter((part) => !open.has(part));
}

export function layOut(drawn: Part[], parts: Parts, rankdir: Direction): GraphLayout {
  const nodes = leavesOf(drawn);
  const open = new Set(drawn.filter((part) => !nodes.includes(part)));
  const links = linksBetween(nodes, parts);
  // Not the names: the library keeps nodes in plain objects, where "constructor" is taken.
  const ids = new Map(drawn.map((part, index) => [part, `part ${index}`]));
  const idOf = (part: Part): string => ids.get(part)!;

  const graph = new Graph({ compound: true, multigraph: true });
  const isFramed = open.size > 0;
  const gaps = rankdir === "LR" ? { ranksep: 36, nodesep: 22 } : { ranksep: 30, nodesep: 20 };
  graph.setGraph({ rankdir, ...gaps, edgesep: isFramed ? 30 : 14, marginx: 16, marginy: 20 });
  for (const part of drawn) {
    graph.setNode(idOf(part), open.has(part) ? {} : nodeSize(part));
    if (part.parent) graph.setParent(idOf(part), idOf(part.parent));
  }
  const edges = links.map((link, index) => {
    const edge = {
      v: idOf(link.from),
      w: link.to ? idOf(link.to) : `end ${index}`,
      name: `${index}`,
    };
    if (!link.to) graph.setNode(edge.w, { width: 8, height: 8 });
    return { link, edge };
  });
  // The library puts the last branch first. This way they stand in the order of the code.
  for (const { link, edge } of edges.toReversed()) {
    graph.setEdge(edge, { ...labelSize(linkWords(link)), labelpos: "c" });
  }
  layout(graph);

  const placed = (part: Part): { part: Part; box: Box } => {
    const { x, y, width, height } = graph.node(idOf(part));
    return { part, box: { left: x - width / 2, top: y - height / 2, width, height } };
  };
  return {
    width: graph.graph().width,
    height: graph.graph().height,
    nodes: nodes.map(placed),
    frames: [...open].map(placed),
    edges: edges.map(({ link, edge }) => {
      const { points, x, y } = graph.edge(edge);
      return { link, points, middle: { x, y } };
    }),
  };
}

function nodeSize({ label, children }: Part): Size {
  const { least, most, perCharacter, padding, foldButton } = NODE_WIDTHS;
  const width = Math.min(most, Math.max(least, label.length * perCharacter + padding));
  return { width: width + (children.length > 0 ? foldButton : 0), height: NODE_HEIGHT };
}

function labelSize(words: string): Partial<Size> {
  const { height, most, perCharacter, padding } = LABEL;
  return words ? { width: Math.min(most, words.length * perCharacter + padding), height } : {};
}
