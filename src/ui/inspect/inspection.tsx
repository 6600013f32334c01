import { type ComponentType, type ReactNode, useMemo } from "react";
import type { Problem } from "../../model/problem";
import type { PipelineTrace } from "../../model/trace";
import { ProblemCard } from "../console/problem-card";
import type { PipelineRecord } from "../run/run-record";
import { isBusy, useRun } from "../run/run-store";
import type { OutputViewProps } from "../workbench/output-tabs";
import { useInspect } from "./inspect-store";
import { type Parts, partsOf } from "./parts";
import { Stage } from "./stage";
import "./inspect.css";

/** One pipeline of the latest run, as the views need it. */
export interface Inspection {
  parts: Parts;
  /** Elements by collection id: so far, or in all once the pipeline has ended. */
  counts: number[];
  trace?: PipelineTrace;
  /** What ended the run, if one of this pipeline's steps did. */
  failure?: Problem;
  isRunning: boolean;
  /** The editor holds the very text that ran, so its line numbers still apply. */
  isCurrent: boolean;
}

export interface InspectionProps {
  inspection: Inspection;
}

/** Makes a tab of a view. Until there is a pipeline to show, the tab says what it is for. */
export function inspecting(
  purpose: string,
  View: ComponentType<InspectionProps>,
): (props: OutputViewProps) => ReactNode {
  return function Inspecting({ file }) {
    const { pipelines, outcome, program, serial } = useRun();
    const isRunning = useRun(isBusy);
    const chosen = useInspect((state) => state.pipeline);
    const failure = outcome?.problems.find(({ step }) => step?.id !== undefined);
    const shown = [chosen, failure?.step?.pipeline, ...pipelines.keys()].find(
      (id) => id !== undefined && pipelines.has(id),
    );
    const record = shown === undefined ? undefined : pipelines.get(shown);
    const graph = record?.graph;
    const parts = useMemo(() => graph && partsOf(graph), [graph]);

    if (isRunning && !record) return <Standby title="Running…">{purpose}</Standby>;
    if (!outcome && !record) return <Standby title="Run the code to see this.">{purpose}</Standby>;
    if (!record && outcome?.problems.length) return <Problems problems={outcome.problems} />;
    if (!record || !parts?.roots.length) {
      return <Standby title="No pipeline ran.">The console has what the program said.</Standby>;
    }
    const inspection: Inspection = {
      parts,
      counts: countsOf(record),
      trace: record.trace,
      failure: failure?.step?.pipeline === shown ? failure : undefined,
      isRunning,
      isCurrent: program?.source === file.source,
    };
    return (
      <div className="inspect">
        {pipelines.size > 1 && <PipelinePicker ids={[...pipelines.keys()]} shown={shown} />}
        <View key={`${serial} ${shown}`} inspection={inspection} />
      </div>
    );
  };
}

export function Standby({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <p className="standby inspect-standby">
      <strong>{title}</strong>
      <span>{children}</span>
    </p>
  );
}

/** For the views that need the trace, which a pipeline sends when it ends. */
export function NoTrace({ inspection: { isRunning } }: InspectionProps): ReactNode {
  return isRunning ? (
    <Standby title="Running…">This view fills in when the pipeline ends.</Standby>
  ) : (
    <Standby title="The run was cut short.">The graph has the counts that it reached.</Standby>
  );
}

/** Why no pipeline ran. It saves a trip to the console after each slip. */
function Problems({ problems }: { problems: Problem[] }): ReactNode {
  return (
    <Stage label="Problems">
      {problems.map((problem, index) => (
        <ProblemCard key={index} problem={problem} level="error" />
      ))}
    </Stage>
  );
}

function PipelinePicker({ ids, shown }: { ids: number[]; shown?: number }): ReactNode {
  return (
    <label className="inspect-bar pipeline-picker">
      This program ran {ids.length} pipelines. Show
      <select
        className="field"
        value={shown}
        onChange={({ target }) => useInspect.setState({ pipeline: Number(target.value) })}
      >
        {ids.map((id) => (
          <option key={id} value={id}>
            Pipeline {id + 1}
          </option>
        ))}
      </select>
    </label>
  );
}

function countsOf({ counts, trace }: PipelineRecord): number[] {
  return trace?.collections.map(({ count }) => count) ?? counts;
}
