import type { OutputLevel, RunEvent } from "../../model/events";
import type { Problem } from "../../model/problem";
import type { GraphOutline, PipelineTrace } from "../../model/trace";

export interface ConsoleLine {
  level: OutputLevel;
  text: string;
  /** Set when the line is advice from Pipeschool, and not something that the program printed. */
  advice?: Problem;
}

/** What is known so far of one pipeline's run. A program may run several. */
export interface PipelineRecord {
  graph: GraphOutline;
  /** Elements so far, by collection id. */
  counts: number[];
  /** Arrives when the pipeline ends. */
  trace?: PipelineTrace;
}

/** All that a run has told the page. */
export interface RunRecord {
  lines: ConsoleLine[];
  /** The files that it wrote, by path. */
  written: ReadonlyMap<string, string>;
  /** By the events' `pipeline` number. */
  pipelines: ReadonlyMap<number, PipelineRecord>;
}

export const EMPTY_RECORD: RunRecord = { lines: [], written: new Map(), pipelines: new Map() };

/** Parts that the events do not touch keep their identity, so their views do not draw again. */
export function withEvents(record: RunRecord, events: RunEvent[]): RunRecord {
  const lines: ConsoleLine[] = [];
  const written = new Map<string, string>();
  const pipelines = new Map<number, PipelineRecord>();

  function amend(id: number, change: Partial<PipelineRecord>): void {
    const pipeline = pipelines.get(id) ?? record.pipelines.get(id);
    if (pipeline) pipelines.set(id, { ...pipeline, ...change });
  }

  for (const event of events) {
    switch (event.type) {
      case "output":
        lines.push(event);
        break;
      case "warning":
        lines.push({ level: "warning", text: event.problem.message, advice: event.problem });
        break;
      case "file":
        written.set(event.path, event.text);
        break;
      case "graph":
        pipelines.set(event.pipeline, { graph: event.graph, counts: [] });
        break;
      case "progress":
        amend(event.pipeline, { counts: event.counts });
        break;
      case "trace":
        amend(event.pipeline, { trace: event.trace });
        break;
    }
  }

  return {
    lines: lines.length > 0 ? record.lines.concat(lines) : record.lines,
    written: merged(record.written, written),
    pipelines: merged(record.pipelines, pipelines),
  };
}

function merged<K, V>(old: ReadonlyMap<K, V>, changes: Map<K, V>): ReadonlyMap<K, V> {
  return changes.size > 0 ? new Map([...old, ...changes]) : old;
}
