import { Network, Shuffle } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { describePlan } from "../../../../check/cluster/plan-text";
import { shuffledPlan } from "../../../../check/cluster/plans";
import type { ClusterTrace } from "../../../../model/trace";
import { useRun } from "../../../run/run-store";
import { nextSeed } from "../../../run/seed";
import { Action } from "../../../widgets/action";
import { runProgram } from "../../../workbench/run-program";
import type { InspectionProps } from "../../inspection";
import { lineage } from "../../parts";
import { bringOnStage, Stage } from "../../stage";
import { useSelectedPart } from "../../step-picker";
import { StageCard } from "./stage-card";
import { stagesOf } from "./stages";
import "./workers.css";

const WORKERS = 3;

function runOnWorkers(): void {
  const { program } = useRun.getState();
  const seed = nextSeed();
  const plan = { ...shuffledPlan(seed, seed), workers: WORKERS, unfused: false };
  if (program) runProgram({ ...program, cluster: plan });
}

/** Says which cluster the latest run had, if it had one. */
export function WorkersBar(): ReactNode {
  const plan = useRun(({ program }) => program?.cluster);
  return (
    plan && (
      <>
        <span className="workers-plan">{describePlan(plan)}</span>
        <Action icon={Shuffle} onClick={runOnWorkers}>
          Another cluster
        </Action>
      </>
    )
  );
}

/** What each worker got. */
export function WorkersStory({ inspection }: InspectionProps): ReactNode {
  const cluster = inspection.trace?.cluster;
  return (
    <Stage label="Workers">
      {cluster ? (
        <Stages cluster={cluster} inspection={inspection} />
      ) : (
        <div className="workers-intro">
          <p>
            That run stayed in one process. On a cluster, workers share out the bundles, some
            bundles fail and are tried again, and one busy key can hold everything up.
          </p>
          <button className="button primary" onClick={runOnWorkers}>
            <Network /> Run it on {WORKERS} workers
          </button>
        </div>
      )}
    </Stage>
  );
}

function Stages({ cluster, inspection }: InspectionProps & { cluster: ClusterTrace }): ReactNode {
  const stages = useMemo(() => stagesOf(cluster), [cluster]);
  const selected = useSelectedPart(inspection)?.steps.map(({ id }) => id) ?? [];
  const chosen = stages.findLastIndex(({ steps }) => steps.some((id) => selected.includes(id)));
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => bringOnStage(list.current?.children[chosen], 8), [chosen]);

  /** The SDK's own composites are named as the learner applied them. */
  function titleOf(steps: number[]): string {
    const parts = steps.flatMap((id) => {
      const part = inspection.parts.ofStep.get(id);
      return part ? (lineage(part).find(({ userDefined }) => !userDefined) ?? part) : [];
    });
    return [...new Set(parts)].map(({ label }) => label).join(" → ");
  }

  return (
    <div ref={list} className="workers-stages">
      {stages.map((stage) => (
        <StageCard
          key={stage.id}
          stage={stage}
          title={titleOf(stage.steps)}
          isOneProcess={cluster.workers === 0}
        />
      ))}
      {stages.length === 0 && <p className="soft">No element reached a step of yours.</p>}
      {cluster.truncated && <p className="soft">Later bundles were not recorded.</p>}
    </div>
  );
}
