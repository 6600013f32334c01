import { type CSSProperties, type ReactNode, useLayoutEffect, useRef, useState } from "react";

/** Joins two elements of the board, which are named by their `data-end` attributes. */
export interface Wire {
  from: string;
  to: string;
  hue: CSSProperties;
}

/** The shuffle. The cards' sizes depend on their text, so the wires' ends are measured. */
export function Wires({ wires, isShown }: { wires: Wire[]; isShown: boolean }): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const [paths, setPaths] = useState<string[]>([]);
  const ends = JSON.stringify(wires.map(({ from, to }) => [from, to]));

  useLayoutEffect(() => {
    const canvas = svg.current!;
    const board = canvas.closest(".board")!;
    function measure(): void {
      const { top, width } = canvas.getBoundingClientRect();
      const level = (end: string): number => {
        const box = board.querySelector(`[data-end="${end}"]`)!.getBoundingClientRect();
        return box.top + box.height / 2 - top;
      };
      setPaths(
        (JSON.parse(ends) as string[][]).map((pair) => {
          const [from, to] = pair.map(level);
          return `M0 ${from} C${width / 2} ${from} ${width / 2} ${to} ${width} ${to}`;
        }),
      );
    }
    const observer = new ResizeObserver(measure);
    board.querySelectorAll(".board-column, .wires").forEach((each) => observer.observe(each));
    measure();
    return () => observer.disconnect();
  }, [ends]);

  return (
    <div className="wires" aria-hidden>
      <svg ref={svg} className={isShown ? "drawn" : ""}>
        {wires.map(({ from, hue }, index) => (
          <path key={from} d={paths[index]} pathLength={1} style={hue} />
        ))}
      </svg>
    </div>
  );
}
