import type { Problem } from "./problem";
import type { PaneTiming } from "./time/stamp";
import type { StepKind } from "./trace";

// What Check asks of a run, and what it is told. All of it is plain JSON. A run is never told what
// is expected of it. Steps, collections and sources are numbered across all of a program's pipelines.

/** One of the plain values that an element is made of. */
export type Cell = string | number | boolean | null;

/**
 * An element whose data is out of sight has a method under this symbol. It gives a copy of the
 * element, with `change` applied to that data.
 */
export const REBUILT_BY = Symbol("rebuiltBy");

export interface RebuiltBy {
  [REBUILT_BY](change: <Data>(data: Data) => Data): unknown;
}

/** A copy of the source's own element number `like`, with other cells. A timestamp is the last. */
export interface Row {
  like: number;
  cells: Cell[];
}

/** What a source emits. Only a stream has watermarks, and waits in processing time. */
export type Entry = Row | { watermark: number } | { wait: number };

/** A fault put into a collection, to see if a test notices. */
export interface Sabotage {
  collection: number;
  /** `shift` adds to one element what it takes from the next. */
  kind: "change" | "drop" | "repeat" | "shift";
  /** Which element, in the order of their arrival. */
  index: number;
}

export interface TrialRun {
  seed: number;
  /** What some sources emit in place of their own elements, by their numbers. */
  sources?: Record<number, Entry[]>;
  /** They replace the request's files of the same names. */
  files?: Record<string, string>;
  args?: string[];
  /** Assertions are about the input as it was written, so they are made only on request. */
  asserts?: boolean;
  /** Report the graph and its input too. */
  surveys?: boolean;
  /** Report the collections that no step reads. */
  keepsEnds?: boolean;
  sabotage?: Sabotage;
  /** Steps that only pass on their input. */
  bypassed?: number[];
}

export interface Leaf {
  kind: "text" | "int" | "float" | "other";
  text: string;
}

export interface Structure {
  /** A pair is a tuple, and a map is a set of tuples. */
  kind: "tuple" | "list" | "set" | "record";
  parts: Datum[];
  /** A record's, one for each part. */
  names?: string[];
}

/** An element with its types, in no SDK's terms. */
export type Datum = Leaf | Structure;

export interface Seen {
  datum: Datum;
  /** Absent for the global window. */
  window?: [start: number, end: number];
  timing: PaneTiming;
  timestamp: number;
}

/** Some text that was printed, a line of a file, or an element that no step read. */
export interface Emission {
  /** Absent outside any step. */
  step?: number;
  text: string;
  file?: string;
  /** The element at hand, then the one that it was made from, and so on. */
  lineage: Seen[];
  /** The element at hand as its SDK prints it. */
  shown?: string;
}

export interface SourceSurvey {
  step: number;
  name: string;
  /** Only the first, if there are many. */
  entries: Entry[];
  /** Each row as its SDK prints it. */
  shown: string[];
  count: number;
  isStream: boolean;
  isFromFile: boolean;
  /** Its elements cannot be copied, and so can only be picked and repeated. */
  isSealed: boolean;
}

export const TRAITS = [
  ...["assertion", "partition", "join"],
  ...["stateful", "global-combine", "user-do-fn", "user-combine-fn", "in-composite"],
] as const;
export type Trait = (typeof TRAITS)[number];

export interface StepSurvey {
  kind: StepKind;
  /** The name and line of the transform that the program applied. */
  name: string;
  line?: number;
  inputs: number[];
  sideInputs: number[];
  outputs: number[];
  /** How many elements its main output had. */
  count: number;
  traits: Trait[];
  /** For a step that assigns windows: the end of the one at time 0, and the allowed lateness. */
  windows?: { end: number; lateness: number };
}

export interface Survey {
  steps: StepSurvey[];
  sources: SourceSurvey[];
  filesRead: string[];
}

export interface Observation {
  /** Why the program did not reach its end. */
  failure?: Problem;
  ranPipeline: boolean;
  emissions: Emission[];
  /** How many more there were. */
  omitted: number;
  ends: Emission[];
  /** Whether a global combine gave its default, for want of input. */
  usedDefault: boolean;
  survey?: Survey;
}
