import { Scan } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { ProblemCard } from "../../console/problem-card";
import { Action } from "../../widgets/action";
import { LineButton, useCodeLink } from "../code-link";
import { flowText, hasFailed, originText, shownOutputs } from "../flow";
import { showStep, useInspect } from "../inspect-store";
import { inspecting, type InspectionProps } from "../inspection";
import { inputsOf, lineage, type Part } from "../parts";
import { Stage } from "../stage";
import { StepPicker, useSelectedPart } from "../step-picker";
import { prefersText, TextTable, TextToggle } from "../text-table";
import { Diagram } from "./diagram";
import { drawnParts, isTooTangled } from "./layout";
import "./graph.css";

export const GraphView = inspecting(
  "The graph shows your pipeline's steps, and how many elements pass through each.",
  PipelineGraph,
);

function PipelineGraph({ inspection }: InspectionProps): ReactNode {
  const { parts, failure } = inspection;
  const opened = useInspect((state) => state.opened);
  const drawn = useMemo(
    () => drawnParts(parts, ({ name, userDefined }) => opened.get(name) ?? userDefined),
    [parts, opened],
  );
  const wanted = useSelectedPart(inspection);
  const selected = wanted && lineage(wanted).findLast((part) => drawn.includes(part));
  const [hovered, setHovered] = useState<Part>();
  const [isOverview, setOverview] = useState(false);
  const isTooLarge = useMemo(() => isTooTangled(drawn, parts), [drawn, parts]);
  const isText = prefersText.useValue() || isTooLarge;
  useCodeLink(hovered ?? selected, drawn, inspection);

  return (
    <>
      <div className="inspect-bar">
        <StepPicker choices={drawn} chosen={selected} />
        {selected && <LineButton part={selected} />}
        <span className="spacer" />
        {!isText && (
          <Action icon={Scan} aria-pressed={isOverview} onClick={() => setOverview(!isOverview)}>
            Fit all
          </Action>
        )}
        {!isTooLarge && <TextToggle />}
      </div>
      {isText ? (
        <Stage label="Steps">
          {isTooLarge && (
            <p className="inspect-note">
              This graph is too large to draw, so here it is as a table.
            </p>
          )}
          <StepTable drawn={drawn} inspection={inspection} />
        </Stage>
      ) : (
        <Stage label="Pipeline graph" className="graph">
          {(room) => (
            <Diagram {...{ inspection, drawn, selected, room, isOverview }} onHover={setHovered} />
          )}
        </Stage>
      )}
      {failure && (
        <div className="graph-failure">
          <ProblemCard problem={failure} level="error" />
        </div>
      )}
      <StepSummary part={selected} inspection={inspection} />
    </>
  );
}

function StepSummary({ part, inspection }: InspectionProps & { part?: Part }): ReactNode {
  if (!part) {
    return <p className="graph-summary soft">Select a step to find its line and its data.</p>;
  }
  return (
    <p className="graph-summary">
      <span className="spacer">
        <strong>{part.label}</strong> <span className="soft">{flowText(part, inspection)}</span>
      </span>
      <button className="button small" onClick={() => showStep("data", part.name)}>
        See data
      </button>
      {part.steps.some(({ kind }) => kind === "group") && (
        <button className="button small" onClick={() => showStep("bundles", part.name)}>
          See bundles
        </button>
      )}
    </p>
  );
}

function StepTable({ drawn, inspection }: InspectionProps & { drawn: Part[] }): ReactNode {
  const rows = drawn.map((part) => {
    const origins = (role: "inputs" | "sideInputs"): string[] =>
      inputsOf(part, role).map((collection) => originText(collection, part, inspection));
    const tagged = shownOutputs(part, inspection).flatMap(({ collection, name }) =>
      name === undefined ? [] : `${name}: ${inspection.counts[collection] ?? 0}`,
    );
    return [
      `${part.name}${hasFailed(part, inspection) ? " (failed)" : ""}`,
      part.position?.line,
      [
        ...origins("inputs"),
        ...origins("sideInputs").map((name) => `${name} as a side input`),
      ].join(", "),
      `${flowText(part, inspection)}${tagged.length > 0 ? ` (${tagged.join(", ")})` : ""}`,
    ];
  });
  return <TextTable label="Steps" headings={["Step", "Line", "Reads", "Elements"]} rows={rows} />;
}
