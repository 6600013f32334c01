import { type ReactNode, useMemo, useState } from "react";
import type { GroupTrace } from "../../../model/trace";
import { counted } from "../../widgets/wording";
import { LineButton, useCodeLink } from "../code-link";
import { inspecting, type InspectionProps, NoTrace, Standby } from "../inspection";
import { KeyPicker } from "../key-picker";
import { Player } from "../player";
import { Stage } from "../stage";
import { partsForSteps, StepPicker, useChoice } from "../step-picker";
import { Board } from "./board";
import { type Merge, scenesOf, traceOrigins } from "./story";
import "./bundles.css";

/** With more keys than this the wires would tangle, so the view starts by following one. */
const MOST_KEYS_AT_ONCE = 8;

export const BundlesView = inspecting(
  "See how a count, a sum or a grouping is worked out in parts, and why the order changes.",
  StepBundles,
);

function StepBundles({ inspection }: InspectionProps): ReactNode {
  const groups = inspection.trace?.groups ?? [];
  const steps = partsForSteps(
    groups.map(({ step }) => step),
    inspection,
  );
  const choices = [...steps.keys()];
  const part = useChoice(choices, inspection) ?? choices.at(0);
  useCodeLink(part, choices, inspection);

  if (!inspection.trace) return <NoTrace inspection={inspection} />;
  if (!part) {
    return (
      <Standby title="Nothing is grouped or combined here.">
        Add a step such as Count, Sum or GroupByKey, and this view shows it working in parts.
      </Standby>
    );
  }
  return (
    <GroupStory group={groups.find(({ step }) => step === steps.get(part))!}>
      <StepPicker choices={choices} chosen={part} />
      <LineButton part={part} />
    </GroupStory>
  );
}

/** What the learner has chosen for one step. Another step starts afresh. */
interface Choices {
  step: number;
  followed?: string;
  frame?: number;
}

function GroupStory({ group, children }: { group: GroupTrace; children: ReactNode }): ReactNode {
  const { step, bundles, bundleCount, truncated } = group;
  const merges = useMemo(() => traceOrigins(group), [group]);
  const keys = [
    ...new Set(
      [...bundles.flatMap(({ partials }) => partials), ...merges].map(({ group }) => group),
    ),
  ];
  const [chosen, choose] = useState<Choices>();
  const choices: Choices =
    chosen?.step === step
      ? chosen
      : { step, followed: keys.length > MOST_KEYS_AT_ONCE ? busiest(merges)?.group : undefined };
  const { followed } = choices;
  const shown = merges.filter(({ group }) => followed === undefined || group === followed);
  const scenes = scenesOf(group, busiest(shown));
  const frame = choices.frame ?? scenes.length - 1;

  return (
    <>
      <div className="inspect-bar">
        {children}
        <span className="spacer" />
        <KeyPicker
          keys={keys}
          chosen={followed}
          onChoose={(followed) => choose({ ...choices, followed })}
        />
      </div>
      {bundles.length === 0 ? (
        <Standby
          title={
            bundleCount === 0 ? "No element reached this step." : "This step was not recorded."
          }
        >
          {bundleCount === 0
            ? "So it had no bundles."
            : "The steps before it filled the recording."}
        </Standby>
      ) : (
        <>
          <Stage label="Bundles and merges">
            <Board {...{ group, keys, followed }} merges={shown} scene={scenes[frame]} />
            {truncated && (
              <p className="inspect-note">
                Only part of this step was recorded: {bundles.length} of{" "}
                {counted(bundleCount, "bundle")}, their first elements, and{" "}
                {counted(keys.length, "key")}. Each partial result covers its whole bundle.
              </p>
            )}
          </Stage>
          <Player
            key={step}
            frame={frame}
            captions={scenes.map(({ caption }) => caption)}
            onFrame={(frame) => choose({ ...choices, frame })}
          />
        </>
      )}
    </>
  );
}

/** The merge with the most parts, which makes the best example. */
function busiest(merges: Merge[]): Merge | undefined {
  return merges.toSorted((left, right) => right.partialCount - left.partialCount).at(0);
}
