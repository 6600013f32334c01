import {
  ArrowRightLeft,
  Boxes,
  CalendarRange,
  CircleAlert,
  Combine,
  Database,
  type LucideIcon,
  Merge,
  Minus,
  Plus,
  Radio,
  Shuffle,
} from "lucide-react";
import type { ReactNode } from "react";
import type { StepKind } from "../../../model/trace";
import { flowText, hasFailed } from "../flow";
import { selectStep, setOpen } from "../inspect-store";
import type { Inspection } from "../inspection";
import { kindOf, type Part } from "../parts";
import type { Box } from "./layout";

const ICONS: Record<StepKind, LucideIcon> = {
  source: Database,
  stream: Radio,
  parDo: ArrowRightLeft,
  group: Combine,
  flatten: Merge,
  window: CalendarRange,
  reshuffle: Shuffle,
};

interface Props {
  part: Part;
  box: Box;
  inspection: Inspection;
  /** An open composite is drawn as a frame around its steps. */
  isOpen: boolean;
  isSelected: boolean;
  /** The graph is one stop for the Tab key. Arrow keys move within it. */
  isTabStop: boolean;
  onHover(part?: Part): void;
}

export function StepNode(props: Props): ReactNode {
  const { part, box, inspection, isOpen, isSelected, isTabStop, onHover } = props;
  const isFailed = !isOpen && hasFailed(part, inspection);
  const isComposite = part.children.length > 0;
  const kind = part.userDefined && isComposite ? "composite" : kindOf(part);
  const Icon = isFailed ? CircleAlert : kind === "composite" ? Boxes : ICONS[kind];
  const flow = flowText(part, inspection);
  const tabIndex = isTabStop ? 0 : -1;

  return (
    <div
      className={isOpen ? "graph-frame" : "graph-node"}
      style={box}
      data-kind={isFailed ? "failed" : kind}
    >
      <button
        className="graph-step"
        data-step={part.name}
        title={`${part.name}: ${flow}`}
        aria-label={`${part.label} ${flow}${isFailed ? ", failed" : ""}`}
        aria-current={isSelected}
        tabIndex={tabIndex}
        onClick={() => selectStep(part.name)}
        onPointerEnter={() => onHover(part)}
        onPointerLeave={() => onHover()}
      >
        {!isOpen && <Icon />}
        <strong>{part.label}</strong> {!isOpen && <small>{flow}</small>}
      </button>
      {isComposite && (
        <button
          className="graph-fold"
          title={isOpen ? "Fold" : "Look inside"}
          aria-label={`Steps inside ${part.label}`}
          aria-expanded={isOpen}
          tabIndex={tabIndex}
          onClick={() => {
            selectStep(part.name);
            setOpen(part.name, !isOpen);
          }}
        >
          {isOpen ? <Minus /> : <Plus />}
        </button>
      )}
    </div>
  );
}
