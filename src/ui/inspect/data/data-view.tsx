import { ChartBar } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { CollectionTrace } from "../../../model/trace";
import { ProblemCard } from "../../console/problem-card";
import { Action } from "../../widgets/action";
import { counted } from "../../widgets/wording";
import { LineButton, useCodeLink } from "../code-link";
import { hasFailed, originText, shownOutputs } from "../flow";
import { inspecting, type Inspection, type InspectionProps, NoTrace } from "../inspection";
import { inputsOf, lineage, type Part } from "../parts";
import { Stage } from "../stage";
import { StepPicker, useSelectedPart } from "../step-picker";
import { BarChart, canChart } from "./bar-chart";
import { SampleTable } from "./sample-table";
import "./data.css";

export const DataView = inspecting(
  "Pick any step, and see the elements that went into it and came out.",
  StepData,
);

/** A collection at a step's edge. */
interface Port {
  role: "In" | "Side input" | "Out";
  detail?: string;
  collection: CollectionTrace;
}

function StepData({ inspection }: InspectionProps): ReactNode {
  const { parts, trace, failure } = inspection;
  const [wantsChart, setWantsChart] = useState(false);
  // The second step is the first that has both an input and an output.
  const part = useSelectedPart(inspection) ?? parts.roots[1] ?? parts.roots[0];
  const choices = parts.all.filter(
    (each) =>
      each === part ||
      lineage(each)
        .slice(0, -1)
        .every(({ userDefined }) => userDefined),
  );
  useCodeLink(part, choices, inspection);
  if (!trace) return <NoTrace inspection={inspection} />;

  const ports = portsOf(part, inspection);
  const column = (isOut: boolean): ReactNode[] =>
    ports
      .filter(({ role }) => (role === "Out") === isOut)
      .map((port, index) => <PortCard key={index} port={port} wantsChart={wantsChart} />);

  return (
    <>
      <div className="inspect-bar">
        <StepPicker choices={choices} chosen={part} />
        <LineButton part={part} />
        <span className="spacer" />
        {ports.some(({ collection }) => canChart(collection.sample)) && (
          <Action
            icon={ChartBar}
            aria-pressed={wantsChart}
            onClick={() => setWantsChart(!wantsChart)}
          >
            Bar chart
          </Action>
        )}
      </div>
      <Stage key={part.name} label={`Data of ${part.name}`}>
        {failure && hasFailed(part, inspection) && <ProblemCard problem={failure} level="error" />}
        <div className="ports">
          <div>{column(false)}</div>
          <div>{column(true)}</div>
        </div>
      </Stage>
    </>
  );
}

function portsOf(part: Part, inspection: Inspection): Port[] {
  const port = (role: Port["role"], id: number, detail?: string): Port => ({
    role,
    detail,
    collection: inspection.trace?.collections[id] ?? { count: 0, sample: [] },
  });
  const from = (id: number): string => `from ${originText(id, part, inspection)}`;
  return [
    ...inputsOf(part).map((id) => port("In", id, from(id))),
    ...inputsOf(part, "sideInputs").map((id) => port("Side input", id, from(id))),
    ...shownOutputs(part, inspection).map(({ collection, name }) => port("Out", collection, name)),
  ];
}

function PortCard({ port, wantsChart }: { port: Port; wantsChart: boolean }): ReactNode {
  const { role, detail, collection } = port;
  const { count, sample } = collection;
  const name = detail ? `${role} ${detail}` : role;
  const View = wantsChart && canChart(sample) ? BarChart : SampleTable;
  return (
    <div className="port" role="group" aria-label={name}>
      <p className="port-heading">
        <strong>{role}</strong> <span className="port-detail">{detail}</span>{" "}
        <span className="port-count">
          {sample.length < count && `first ${sample.length} of `}
          {counted(count, "element")}
        </span>
      </p>
      {count > 0 ? <View label={name} sample={sample} /> : <p className="inspect-note">Nothing.</p>}
    </div>
  );
}
