import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { duration } from "../../widgets/wording";
import { hueOf } from "../hues";
import { bringOnStage, type Size } from "../stage";
import { captionOf, isEndOfTime, type Moment } from "./moments";
import { type Mark, type Plot, plotOf } from "./plot";
import { type WindowLife, windowLives } from "./window-lives";

const AXIS_HEIGHT = 40;
/** How far a window reaches above its first element and below its last pane. */
const WINDOW_OVERHANG = 11;

interface Props {
  moments: Moment[];
  areSessions: boolean;
  keys: string[];
  /** The index of the last moment that has happened. */
  frame: number;
  summary: string;
  room: Size;
}

export function Chart({ moments, areSessions, keys, frame, summary, room }: Props): ReactNode {
  const { width, height } = room;
  const plot = useMemo(
    () => plotOf(moments, { width, height: height - AXIS_HEIGHT }),
    [moments, width, height],
  );
  const lives = useMemo(() => windowLives(moments, areSessions), [moments, areSessions]);
  const past = plot.marks.slice(0, frame + 1);
  const isOver = past.length === plot.marks.length;
  const now = isOver ? plot.height : Math.max(...past.map(({ y }) => y)) + WINDOW_OVERHANG;

  // The whole picture is read from its top. Only a moment that is stepped to is scrolled to.
  const current = useRef<SVGGElement>(null);
  const shownFrame = useRef(frame);
  useEffect(() => {
    if (shownFrame.current !== frame) bringOnStage(current.current, AXIS_HEIGHT + 20);
    shownFrame.current = frame;
  }, [frame]);

  return (
    <div className="chart" role="img" aria-label={`${summary}. “As text” lists every moment.`}>
      <svg className="chart-axis" width={width} height={AXIS_HEIGHT}>
        <text className="chart-title" x={8} y={16}>
          ↓ Processing time
        </text>
        <text className="chart-title" x={plot.right} y={16} textAnchor="end">
          Event time{plot.date && `, on ${plot.date}`} →
        </text>
        {plot.ticks.map(({ x, text }) => (
          <text key={x} x={Math.min(x, width - 3.4 * text.length)} y={34} textAnchor="middle">
            {text}
          </text>
        ))}
      </svg>
      <svg width={width} height={plot.height}>
        {plot.ticks.map(({ x }) => (
          <path key={x} className="chart-grid" d={`M${x} 0V${plot.height}`} />
        ))}
        <Watermark plot={plot} past={past} now={now} />
        {lives
          .filter(({ first }) => first <= frame)
          .map((life, index) => (
            <WindowBox key={index} {...{ life, plot, frame, now, keys }} />
          ))}
        <Clock plot={plot} past={past} />
        {past.map((mark, index) => (
          <g
            key={index}
            ref={index === frame ? current : undefined}
            className={index === frame && !isOver ? "current" : ""}
          >
            <MarkShape mark={mark} />
          </g>
        ))}
      </svg>
    </div>
  );
}

/** A staircase. All to its left is past: what lands there is late. */
function Watermark({ plot, past, now }: { plot: Plot; past: Mark[]; now: number }): ReactNode {
  const moves = past.filter(({ moment }) => moment.entry.type === "watermark");
  if (moves.length === 0) return undefined;
  const stairs = `M${plot.left} ${moves[0].y}${moves.map(({ left, y }) => `V${y}H${left}`).join("")}V${now}`;
  const { moment, left, y } = moves[0];
  const isEnd = moment.entry.type === "watermark" && isEndOfTime(moment.entry.watermark);
  const hasRoom = left + 70 < plot.right;
  return (
    <g className="watermark">
      <path className="watermark-past" d={`${stairs}H${plot.left}z`} />
      <path className="watermark-line" d={stairs} />
      <text x={hasRoom ? left + 8 : left - 12} y={y + 4} textAnchor={hasRoom ? "start" : "end"}>
        {isEnd ? "watermark: input ended" : "watermark"}
      </text>
    </g>
  );
}

interface WindowProps {
  life: WindowLife;
  plot: Plot;
  frame: number;
  now: number;
  keys: string[];
}

function WindowBox({ life, plot: { marks, x }, frame, now, keys }: WindowProps): ReactNode {
  const { span, key, first, last = Infinity, wasMerged } = life;
  const top = marks[first].y - WINDOW_OVERHANG;
  const bottom = last > frame ? now : marks[last].y + (wasMerged ? -1 : 1) * WINDOW_OVERHANG;
  return (
    <rect
      className={wasMerged && last <= frame ? "chart-window merged" : "chart-window"}
      style={hueOf(key === undefined ? 0 : keys.indexOf(key))}
      x={x(span.start) + 1}
      y={top}
      width={Math.max(1, x(span.end) - x(span.start) - 2)}
      height={Math.max(0, bottom - top)}
      rx={6}
    />
  );
}

/** The processing-time clock, wherever it has moved. */
function Clock({ plot, past }: { plot: Plot; past: Mark[] }): ReactNode {
  const timeOf = (mark?: Mark): number | undefined => mark?.moment.entry.processingTime;
  return past.map(
    (mark, index) =>
      timeOf(mark) !== timeOf(past[index - 1]) && (
        <text key={index} x={plot.left - 8} y={mark.y + 4} textAnchor="end">
          {timeOf(mark) ? `+${duration(timeOf(mark)!)}` : "start"}
        </text>
      ),
  );
}

function MarkShape({ mark: { moment, left, right, y, label } }: { mark: Mark }): ReactNode {
  const { entry } = moment;
  const tone =
    entry.type === "pane"
      ? entry.pane.timing
      : entry.type === "element" && entry.late
        ? "LATE"
        : "";
  return (
    <g className={`mark ${entry.type}`} data-tone={tone} transform={`translate(0 ${y})`}>
      <title>{captionOf(moment)}</title>
      {entry.type === "pane" ? (
        <>
          <path d={`M${left + 3} 0H${right - 3}`} />
          {label && <rect x={label.x} y={-9} width={label.width} height={18} rx={9} />}
        </>
      ) : (
        <path d={SHAPES[entry.type]} transform={`translate(${left})`} />
      )}
      {label && (
        <text x={label.x + label.width / 2} y={4} textAnchor="middle">
          {label.text}
        </text>
      )}
    </g>
  );
}

/** Each is drawn around the origin. */
const SHAPES = {
  element: "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
  dropped: "M-4-4l8 8m0-8l-8 8",
  timer: "M0-6l6 6-6 6-6-6z",
  watermark: "M-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0",
};
