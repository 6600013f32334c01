import type { Indexed, SourceWork, Step, StreamEvent, StreamWork, Timestamped } from "../../model";
import type { Entry, Row, SourceSurvey } from "../../model/observation";
import { cellsOf, plainValuesOf, withCells } from "./cells";
import type { Describer } from "./datum";

/** Trials are made from the start of a longer input. */
const MOST_SURVEYED = 60;

export type DataStep = Step<SourceWork | StreamWork>;

export function isDataStep(step: Step): step is DataStep {
  return step.work.kind === "stream" || (step.work.kind === "source" && step.work.isData);
}

/** Makes a source emit these entries in place of its own. */
export function feed({ work }: DataStep, entries: Entry[]): void {
  if (work.kind === "stream") {
    const build = builder(elementsOf(work));
    work.events = entries.map((entry): StreamEvent<unknown> => {
      if ("watermark" in entry) return { kind: "watermark", to: entry.watermark };
      if ("wait" in entry) return { kind: "processingTime", by: entry.wait };
      return { kind: "elements", elements: [build(entry) as Timestamped<unknown>] };
    });
    return;
  }
  const { open } = work;
  const rows = entries.filter((entry) => "like" in entry);
  work.open = () => rows.map(builder(firstOf(open(), work.timestamped)));
}

export type SourceContents = Pick<SourceSurvey, "entries" | "shown" | "count" | "isSealed">;

export function surveyStream(work: StreamWork, describer: Describer): SourceContents {
  const elements = elementsOf(work);
  const contents = surveyRows(elements, true, describer);
  const rows = contents.entries.values();
  const entries = work.events.flatMap((event): Entry[] => {
    if (event.kind === "processingTime") return [{ wait: event.by }];
    // The end of time is no JSON, and every stream goes there after its last event.
    if (event.kind === "watermark")
      return Number.isSafeInteger(event.to) ? [{ watermark: event.to }] : [];
    return event.elements.flatMap(() => rows.next().value ?? []);
  });
  return { ...contents, entries };
}

export function surveyRows(
  all: Indexed<unknown>,
  isStamped: boolean,
  describer: Describer,
): SourceContents {
  const elements = firstOf(all, isStamped);
  const show = (element: unknown): string =>
    describer.show(isStamped ? (element as Timestamped<unknown>).value : element);
  const shown = elements.map(show);
  const sealed = (): SourceContents => {
    const entries = shown.map((_, like) => ({ like, cells: [] }));
    return { entries, shown, count: all.length, isSealed: true };
  };
  try {
    const entries = elements.map((element, like) => ({ like, cells: cellsOf(element) }));
    const copies = entries.map(builder(elements));
    // A copy lacks private fields, and then shows it. An address differs in any copy.
    const plain = (text: string): string => text.replace(/(@|0x)[\da-f]+/g, "");
    const isFaithful = copies.every((copy, index) => plain(show(copy)) === plain(shown[index]));
    const isJson = entries.every(({ cells }) =>
      cells.every((cell) => typeof cell !== "number" || Number.isFinite(cell)),
    );
    return isFaithful && isJson ? { entries, shown, count: all.length, isSealed: false } : sealed();
  } catch {
    // An element that contains itself.
    return sealed();
  }
}

function builder(originals: unknown[]): (row: Row) => unknown {
  let models: unknown[] | undefined;
  return ({ like, cells }) => {
    if (cells.length === 0) return originals[like];
    // A null says nothing of its column's type, so another row has to.
    models ??= originals
      .map(plainValuesOf)
      .reduce((known, values) => values.map((value, index) => known[index] ?? value), []);
    return withCells(originals[like], cells, models);
  };
}

function elementsOf({ events }: StreamWork): unknown[] {
  const all = events.flatMap((event) => (event.kind === "elements" ? event.elements : []));
  return firstOf(all, true);
}

function firstOf(elements: Indexed<unknown>, isStamped: boolean): unknown[] {
  return Array.from({ length: Math.min(elements.length, MOST_SURVEYED) }, (_, index) => {
    const element = elements.at(index);
    if (!isStamped) return element;
    const { value, timestamp } = element as Timestamped<unknown>;
    return { value, timestamp };
  });
}
