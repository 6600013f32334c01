import type { GraphOutline, StepKind, StepOutline } from "../../model/trace";
import type { Position } from "../../model/problem";

/** What the views call a step: a transform, or one of the several primitives inside one. */
export interface Part {
  /** The labels from the root down. It is unique, and holds from one run to the next. */
  name: string;
  label: string;
  position?: Position;
  parent?: Part;
  /** Empty unless it can be unfolded. */
  children: Part[];
  /** A composite that the learner wrote. */
  userDefined: boolean;
  /** All the primitives inside it, at any depth. */
  steps: StepOutline[];
}

export interface Output {
  collection: number;
  tag?: string;
}

/** One pipeline's parts, and how its collections join them. */
export interface Parts {
  roots: Part[];
  /** Each part comes before its children. */
  all: Part[];
  /** The innermost part around a step, by the step's id. */
  ofStep: Map<number, Part>;
  /** By collection id. */
  producers: Map<number, { step: StepOutline; tag?: string }>;
  readers: Map<number, StepOutline[]>;
}

const PRIMITIVE_LABELS: Record<StepKind, string> = {
  source: "Read",
  stream: "Stream",
  parDo: "Process each",
  group: "Group",
  flatten: "Flatten",
  window: "Assign windows",
  reshuffle: "Reshuffle",
};

export function partsOf(graph: GraphOutline): Parts {
  const parts: Parts = {
    roots: [],
    all: [],
    ofStep: new Map(),
    producers: new Map(),
    readers: new Map(),
  };
  const names = new Set<string>();
  const transforms = new Map(graph.transforms.map((each) => [each.id, each]));
  const ofTransform = new Map<number, Part>();

  function add(
    parent: Part | undefined,
    own: Pick<Part, "label" | "position" | "userDefined">,
  ): Part {
    const path = parent ? `${parent.name}/${own.label}` : own.label;
    let name = path;
    for (let number = 2; names.has(name); number++) name = `${path} ${number}`;
    names.add(name);
    const part = { ...own, name, parent, children: [], steps: [] };
    (parent?.children ?? parts.roots).push(part);
    return part;
  }

  // Made on demand, so that a transform without steps has no part.
  function partFor(id: number): Part {
    if (!ofTransform.has(id)) {
      const { label, parent, position, userDefined } = transforms.get(id)!;
      const outer = parent === undefined ? undefined : partFor(parent);
      ofTransform.set(id, add(outer, { label, position, userDefined }));
    }
    return ofTransform.get(id)!;
  }

  function settle(part: Part): void {
    if (part.steps.length === 1) part.children = [];
    parts.all.push(part);
    part.steps.forEach(({ id }) => parts.ofStep.set(id, part));
    part.children.forEach(settle);
  }

  for (const step of graph.steps) {
    const owner = partFor(step.transform);
    const label = PRIMITIVE_LABELS[step.kind];
    const primitive = add(owner, { label, position: owner.position, userDefined: false });
    lineage(primitive).forEach((part) => part.steps.push(step));
    for (const { collection, tag } of step.outputs) {
      parts.producers.set(collection, { step, tag });
      parts.readers.set(collection, []);
    }
    for (const collection of [...step.inputs, ...step.sideInputs]) {
      parts.readers.get(collection)?.push(step);
    }
  }
  parts.roots.forEach(settle);
  return parts;
}

/** The part and those around it, outermost first. */
export function lineage(part: Part): Part[] {
  return part.parent ? [...lineage(part.parent), part] : [part];
}

/** The collections that come into a part from outside it. */
export function inputsOf({ steps }: Part, role: "inputs" | "sideInputs" = "inputs"): number[] {
  const own = new Set(steps.flatMap(({ outputs }) => outputs.map(({ collection }) => collection)));
  return [...new Set(steps.flatMap((step) => step[role]))].filter((input) => !own.has(input));
}

/** The collections that leave a part, or that nothing reads. */
export function outputsOf({ steps }: Part, { readers }: Parts): Output[] {
  const inside = new Set(steps);
  return steps
    .flatMap(({ outputs }) => outputs)
    .filter(({ collection }) => {
      const reading = readers.get(collection) ?? [];
      return reading.length === 0 || reading.some((step) => !inside.has(step));
    });
}

/** The kind of work that says most about a part. */
export function kindOf({ steps }: Part): StepKind {
  const kinds = steps.map(({ kind }) => kind);
  const telling: StepKind[] = ["stream", "source", "group", "window", "flatten", "reshuffle"];
  return telling.find((kind) => kinds.includes(kind)) ?? "parDo";
}

/** What to call a collection, if the step that makes it has several. */
export function outputName(collection: number, { producers }: Parts): string | undefined {
  const { step, tag } = producers.get(collection)!;
  if (tag === undefined) return step.outputs.length > 1 ? "main" : undefined;
  // A bare number would be read as a count.
  return /^\d+$/.test(tag) ? `output ${tag}` : tag;
}
