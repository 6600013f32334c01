import type { ReactNode } from "react";
import type { Example, ExampleLine } from "../../check";
import { counted } from "../widgets/wording";

const SHOWN_LINES = 50;

/** An input beside what was expected of it and what came of it. */
export function ExampleView({ example }: { example: Example }): ReactNode {
  const { isGiven, inputs, expected, got } = example;
  return (
    <div className="evidence">
      {inputs.length > 0 && (
        <Panel title="Input" note={isGiven ? "as given" : "tried by Check"}>
          {inputs.map(({ name, lines }, index) => (
            <div key={index}>
              {inputs.length > 1 && <h4>{name}</h4>}
              <Lines lines={unmarked(lines)} />
            </div>
          ))}
        </Panel>
      )}
      <Panel title="Expected">
        <Lines lines={expected} mark="missing" />
      </Panel>
      {got && (
        <Panel title="Got">
          <Lines lines={got} mark="extra" />
        </Panel>
      )}
    </div>
  );
}

/** What differs on the input that the learner can see and run. */
export function GivenView({ missing, extra }: Record<"missing" | "extra", string[]>): ReactNode {
  return (
    <div className="evidence">
      {Object.entries({ Missing: missing, Extra: extra })
        .filter(([, lines]) => lines.length > 0)
        .map(([title, lines]) => (
          <Panel key={title} title={title} note="on the input as given">
            <Lines lines={unmarked(lines)} />
          </Panel>
        ))}
    </div>
  );
}

/** What each of two runs on a cluster gave that the other did not. */
export function RunsView({ runs }: { runs: { title: string; lines: string[] }[] }): ReactNode {
  return (
    <div className="evidence">
      {runs.map(({ title, lines }, index) => (
        <Panel key={index} title={index === 0 ? "One run" : "Another"} note={title}>
          <Lines lines={unmarked(lines)} />
        </Panel>
      ))}
    </div>
  );
}

interface PanelProps {
  title: string;
  note?: string;
  children: ReactNode;
}

function Panel({ title, note, children }: PanelProps): ReactNode {
  return (
    <div role="group" aria-label={title}>
      <h3>
        <span className="eyebrow">{title}</span> {note && <small>{note}</small>}
      </h3>
      {children}
    </div>
  );
}

/** `mark` is the word for a line that differs, so that colour is not all that tells it. */
function Lines({ lines, mark }: { lines: ExampleLine[]; mark?: "missing" | "extra" }): ReactNode {
  if (lines.length === 0) return <p>nothing</p>;
  return (
    <>
      <ul>
        {lines.slice(0, SHOWN_LINES).map(({ text, differs }, index) => (
          <li key={index} data-mark={differs ? mark : undefined}>
            <span>{text}</span> {differs && <small>{mark}</small>}
          </li>
        ))}
      </ul>
      {lines.length > SHOWN_LINES && <p>and {counted(lines.length - SHOWN_LINES, "more line")}</p>}
    </>
  );
}

function unmarked(lines: string[]): ExampleLine[] {
  return lines.map((text) => ({ text, differs: false }));
}
