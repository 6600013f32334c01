import { Server } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { Action } from "../../widgets/action";
import { LineButton, useCodeLink } from "../code-link";
import { showWorkers, useInspect } from "../inspect-store";
import { inspecting, type InspectionProps, NoTrace, Standby } from "../inspection";
import { KeyPicker } from "../key-picker";
import { partsForSteps, StepPicker, useChoice } from "../step-picker";
import { GroupStory, useTelling } from "./group-story";
import { WorkersBar, WorkersStory } from "./workers/workers-story";
import "./bundles.css";

export const BundlesView = inspecting(
  "See how a count, a sum or a grouping is worked out in parts, and what each worker does.",
  StepBundles,
);

function StepBundles({ inspection }: InspectionProps): ReactNode {
  const groups = inspection.trace?.groups ?? [];
  const steps = partsForSteps(
    groups.map(({ step }) => step),
    inspection,
  );
  const choices = [...steps.keys()];
  const chosen = useChoice(choices, inspection) ?? choices.at(0);
  const showsWorkers = useInspect((state) => state.showsWorkers ?? false);
  const part = showsWorkers ? undefined : chosen;
  const telling = useTelling(part && groups.find(({ step }) => step === steps.get(part)));
  useCodeLink(part, choices, inspection);

  // The button that started a run on the cluster is gone by now, and has taken the focus with it.
  const bar = useRef<HTMLDivElement>(null);
  const cluster = inspection.trace?.cluster;
  useEffect(() => {
    if (cluster && document.activeElement === document.body) {
      bar.current?.querySelector<HTMLElement>("button, select")?.focus();
    }
  }, [cluster]);

  if (!inspection.trace) return <NoTrace inspection={inspection} />;
  return (
    <>
      <div ref={bar} className="inspect-bar">
        {showsWorkers && <WorkersBar />}
        {part && <StepPicker choices={choices} chosen={part} />}
        {part && <LineButton part={part} />}
        <span className="spacer" />
        {telling && (
          <KeyPicker
            keys={telling.keys}
            chosen={telling.followed}
            onChoose={(followed) => telling.choose({ followed })}
          />
        )}
        <Action
          icon={Server}
          aria-pressed={showsWorkers}
          onClick={() => showWorkers(!showsWorkers)}
        >
          Workers
        </Action>
      </div>
      {showsWorkers ? (
        <WorkersStory inspection={inspection} />
      ) : telling ? (
        <GroupStory telling={telling} inspection={inspection} />
      ) : (
        <Standby title="Nothing is grouped or combined here.">
          Add a step such as Count, Sum or GroupByKey, and this view shows it working in parts. Or
          press Workers, to see who gets which bundle.
        </Standby>
      )}
    </>
  );
}
