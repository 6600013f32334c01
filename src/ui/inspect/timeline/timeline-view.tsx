import { type ReactNode, useMemo, useState } from "react";
import type { TimelineEntry } from "../../../model/trace";
import { counted, duration } from "../../widgets/wording";
import { LineButton, useCodeLink } from "../code-link";
import { inspecting, type InspectionProps, NoTrace, Standby } from "../inspection";
import { KeyPicker } from "../key-picker";
import { Player } from "../player";
import { Stage } from "../stage";
import { partsForSteps, StepPicker, useChoice } from "../step-picker";
import { prefersText, TextTable, TextToggle } from "../text-table";
import { Chart } from "./chart";
import { captionOf, type Moment, momentsOf } from "./moments";
import "./timeline.css";

export const TimelineView = inspecting(
  "For a pipeline with windows: when each element happened, when it arrived, and what came out.",
  StepTimeline,
);

function StepTimeline({ inspection }: InspectionProps): ReactNode {
  const { trace } = inspection;
  const busySteps = trace?.timeline.flatMap(({ type, step }) => (type === "watermark" ? [] : step));
  const steps = partsForSteps([...new Set(busySteps)], inspection);
  const choices = [...steps.keys()];
  const part = useChoice(choices, inspection) ?? choices.at(0);
  const step = part && steps.get(part);
  const entries = useMemo(
    () => trace?.timeline.filter((entry) => entry.step === step),
    [trace, step],
  );
  useCodeLink(part, choices, inspection);

  if (!trace || !entries) return <NoTrace inspection={inspection} />;
  if (!part) {
    return (
      <Standby title="Nothing here waits for time to pass.">
        Put elements into windows and then group or combine them, and this view shows the windows
        fill and fire.
      </Standby>
    );
  }
  return (
    <Story entries={entries} isTruncated={trace.timelineTruncated}>
      <StepPicker choices={choices} chosen={part} />
      <LineButton part={part} />
    </Story>
  );
}

interface StoryProps {
  entries: TimelineEntry[];
  isTruncated: boolean;
  children: ReactNode;
}

/** What the learner has chosen for these entries. Another step starts afresh. */
interface Choices {
  entries: TimelineEntry[];
  key?: string;
  frame?: number;
}

function Story({ entries, isTruncated, children }: StoryProps): ReactNode {
  const [chosen, choose] = useState<Choices>();
  const choices: Choices = chosen?.entries === entries ? chosen : { entries };
  const { key } = choices;
  const keys = [...new Set(entries.flatMap((entry) => ("key" in entry ? entry.key : [])))];
  const moments = useMemo(
    () =>
      momentsOf(
        entries.filter((entry) => key === undefined || !("key" in entry) || entry.key === key),
      ),
    [entries, key],
  );
  const summary = `${isTruncated ? "Recorded: " : ""}${summaryOf(moments)}`;
  const captions = useMemo(() => moments.map(captionOf), [moments]);
  // One frame more than there are moments: the last sums them up.
  const frame = choices.frame ?? moments.length;
  const areSessions = entries.some(({ type }) => type === "merge");
  const hasTimers = entries.some(({ type }) => type === "timer");
  const isText = prefersText.useValue();

  return (
    <>
      <div className="inspect-bar">
        {children}
        <span className="spacer" />
        <KeyPicker keys={keys} chosen={key} onChoose={(key) => choose({ entries, key })} />
        <TextToggle />
      </div>
      {isTruncated && (
        <p className="inspect-note">
          This run is long, so only its first elements and panes were recorded.
        </p>
      )}
      {isText ? (
        <Stage label="Moments">
          <TextTable
            label={summary}
            headings={["Processing time", "What happened"]}
            rows={moments.map(({ entry }, index) => [
              `+${duration(entry.processingTime)}`,
              captions[index],
            ])}
          />
        </Stage>
      ) : (
        <>
          <Stage label="Timeline">
            {(room) => <Chart {...{ moments, areSessions, keys, frame, summary, room }} />}
          </Stage>
          <Player
            frame={frame}
            captions={[
              ...captions,
              `${summary}. Dots are elements, boxes are windows, ${hasTimers ? "diamonds are timers" : "bars are panes (results)"}. The shade is behind the watermark.`,
            ]}
            onFrame={(frame) => choose({ ...choices, frame })}
          />
        </>
      )}
    </>
  );
}

/** Such as "5 elements (1 late, 1 dropped) and 3 panes". */
function summaryOf(moments: Moment[]): string {
  const entries = moments.map(({ entry }) => entry);
  const count = (type: TimelineEntry["type"]): number =>
    entries.filter((entry) => entry.type === type).length;
  const late = entries.filter((entry) => entry.type === "element" && entry.late).length;
  const troubles = [
    late && `${late} late but kept`,
    count("dropped") && `${count("dropped")} dropped`,
  ].filter(Boolean);
  const outputs =
    count("timer") > 0 ? counted(count("timer"), "timer") : counted(count("pane"), "pane");
  const elements = counted(count("element") + count("dropped"), "element");
  return `${elements}${troubles.length > 0 ? ` (${troubles.join(", ")})` : ""} and ${outputs}`;
}
