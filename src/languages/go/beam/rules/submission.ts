import { host, type Graph, type Host } from "../../../../model";

// Real Beam serialises a pipeline when it is run, and not while it is built.

const chores = new WeakMap<Graph | Host, (() => void)[]>();

/** Has `chore` done each time that this pipeline is run, or any pipeline of this host. */
export function onSubmission(owner: Graph | Host, chore: () => void): void {
  chores.set(owner, [...(chores.get(owner) ?? []), chore]);
}

export function submit(graph: Graph): void {
  [graph, host()].forEach((owner) => chores.get(owner)?.forEach((chore) => chore()));
}
