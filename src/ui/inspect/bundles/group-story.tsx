import { type ReactNode, useMemo, useState } from "react";
import type { GroupTrace } from "../../../model/trace";
import { counted } from "../../widgets/wording";
import { originText } from "../flow";
import { type InspectionProps, Standby } from "../inspection";
import { Player } from "../player";
import { Stage } from "../stage";
import { Board } from "./board";
import { type Merge, scenesOf, traceOrigins } from "./story";

/** With more keys than this the wires would tangle, so the view starts by following one. */
const MOST_KEYS_AT_ONCE = 8;

/** What the learner has chosen for one step. Another step starts afresh. */
interface Choices {
  step: number;
  followed?: string;
  frame?: number;
}

/** A grouping, and how it is being shown. */
export interface Telling extends Choices {
  group: GroupTrace;
  merges: Merge[];
  keys: string[];
  choose(change: Partial<Choices>): void;
}

export function useTelling(group: GroupTrace | undefined): Telling | undefined {
  const merges = useMemo(() => (group ? traceOrigins(group) : []), [group]);
  const [chosen, setChosen] = useState<Choices>();
  if (!group) return undefined;

  const { step, bundles } = group;
  const named = [...bundles.flatMap(({ partials }) => partials), ...merges];
  const keys = [...new Set(named.map(({ group }) => group))];
  const choices: Choices =
    chosen?.step === step
      ? chosen
      : { step, followed: keys.length > MOST_KEYS_AT_ONCE ? busiest(merges)?.group : undefined };
  const choose = (change: Partial<Choices>): void => setChosen({ ...choices, ...change });
  return { ...choices, group, merges, keys, choose };
}

export function GroupStory({
  telling,
  inspection,
}: InspectionProps & { telling: Telling }): ReactNode {
  const { group, merges, keys, followed, choose } = telling;
  const { step, bundles, bundleCount, truncated } = group;
  if (bundles.length === 0) {
    return bundleCount === 0 ? (
      <Standby title="No element reached this step.">So it had no bundles.</Standby>
    ) : (
      <Standby title="This step was not recorded.">
        The steps before it filled the recording.
      </Standby>
    );
  }

  const shown = merges.filter(({ group }) => followed === undefined || group === followed);
  const scenes = scenesOf(group, busiest(shown));
  const frame = telling.frame ?? scenes.length - 1;
  const { producers, ofStep } = inspection.parts;
  const nameInput = (input: number): string | undefined =>
    producers.has(input) ? originText(input, ofStep.get(step)!, inspection) : undefined;
  return (
    <>
      <Stage label="Bundles and merges">
        <Board {...{ group, keys, followed, nameInput }} merges={shown} scene={scenes[frame]} />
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
        onFrame={(frame) => choose({ frame })}
      />
    </>
  );
}

/** The merge with the most parts, which makes the best example. */
function busiest(merges: Merge[]): Merge | undefined {
  return merges.toSorted((left, right) => right.partialCount - left.partialCount).at(0);
}
