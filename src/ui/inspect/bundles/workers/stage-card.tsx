import { Flame, RotateCw, Server, X } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "../../../widgets/wording";
import { visible } from "../../wording";
import { type BundleTry, type Lane, remarksOn, type WorkStage } from "./stages";

interface Props {
  stage: WorkStage;
  title: string;
  isOneProcess: boolean;
}

/** One stage: a column for each worker, with the bundles that it ran. */
export function StageCard({ stage, title, isOneProcess }: Props): ReactNode {
  const heaviest = Math.max(1, ...stage.lanes.map(({ load }) => load));
  const unit = stage.lanes.some(({ tries }) => tries.some((each) => each.largestKey))
    ? "value"
    : "element";
  return (
    <div className="workers-stage" role="group" aria-label={title}>
      <h2>{title}</h2>
      <ol className="workers-lanes">
        {stage.lanes.map((lane) => (
          <WorkerLane
            key={lane.worker}
            lane={lane}
            name={isOneProcess ? "One process" : `Worker ${lane.worker + 1}`}
            share={lane.load / heaviest}
            unit={unit}
            isHot={lane.worker === stage.hotKey?.worker}
          />
        ))}
      </ol>
      {remarksOn(stage).map((remark) => (
        <p key={remark} className="workers-remark">
          {remark}
        </p>
      ))}
    </div>
  );
}

interface LaneProps {
  lane: Lane;
  name: string;
  /** Its load beside the heaviest, from 0 to 1. */
  share: number;
  unit: string;
  isHot: boolean;
}

function WorkerLane({ lane, name, share, unit, isHot }: LaneProps): ReactNode {
  const Icon = isHot ? Flame : Server;
  return (
    <li className="workers-lane" data-hot={isHot}>
      <p className="workers-name">
        <Icon /> <strong>{name}</strong>
        <span>{lane.tries.length === 0 ? "idle" : counted(lane.load, unit)}</span>
      </p>
      <div className="workers-load">
        <span style={{ width: `${100 * share}%` }} />
      </div>
      {lane.tries.map((each, index) => (
        <TryCard key={index} {...each} />
      ))}
    </li>
  );
}

function TryCard(bundle: BundleTry): ReactNode {
  const { number, failed, failedTry, size, elements, printed, printedCount } = bundle;
  const outcome = failed ? "failed" : failedTry ? "retry" : undefined;
  return (
    <div className="workers-try" data-outcome={outcome}>
      <p className="workers-try-name">
        Bundle {number}
        {outcome && (
          <strong>
            {failed ? <X /> : <RotateCw />} {outcome}
          </strong>
        )}
      </p>
      {size > 0 && (
        <ul className="workers-elements" aria-label="Elements">
          {elements.map((text, index) => (
            <li key={index} title={text}>
              <code>{visible(text)}</code>
            </li>
          ))}
          {size > elements.length && (
            <li>and {(size - elements.length).toLocaleString("en")} more</li>
          )}
        </ul>
      )}
      {printedCount > 0 && (
        <ul className="workers-printed" aria-label="Printed">
          {printed.map((text, index) => (
            <li key={index}>
              <code>{visible(text)}</code>
              {failedTry?.printed.includes(text) && <em> again</em>}
            </li>
          ))}
          {printedCount > printed.length && <li>and {printedCount - printed.length} more</li>}
        </ul>
      )}
    </div>
  );
}
