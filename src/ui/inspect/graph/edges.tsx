import type { Point } from "@dagrejs/dagre";
import { type ReactNode, useId } from "react";
import type { Part } from "../parts";
import { type GraphLayout, linkWords } from "./layout";

interface Props {
  layout: GraphLayout;
  counts: number[];
  selected?: Part;
}

/** The arrows and their labels. The steps' own names say the same in words. */
export function Edges({ layout: { edges, width, height }, counts, selected }: Props): ReactNode {
  const arrow = useId();
  return (
    <div aria-hidden>
      <svg className="graph-edges" width={width} height={height}>
        {["plain", "near"].map((tone) => (
          <marker
            key={tone}
            id={arrow + tone}
            className={tone}
            markerUnits="userSpaceOnUse"
            markerWidth="8"
            markerHeight="8"
            refX="7"
            refY="4"
            orient="auto"
          >
            <path d="M0 0 8 4 0 8z" />
          </marker>
        ))}
        {edges.map(({ link: { from, to, isSideInput }, points }, index) => {
          const tone = selected && (from === selected || to === selected) ? "near" : "plain";
          return (
            <path
              key={index}
              className={`graph-edge ${tone} ${isSideInput ? "side" : ""}`}
              d={curveThrough(points)}
              markerEnd={`url(#${arrow}${tone})`}
            />
          );
        })}
      </svg>
      {edges.map(
        ({ link, middle }, index) =>
          linkWords(link) && (
            <span key={index} className="graph-tag" style={{ left: middle.x, top: middle.y }}>
              <span>{linkWords(link)}: </span>
              <b>{(counts[link.collection] ?? 0).toLocaleString("en")}</b>
            </span>
          ),
      )}
    </div>
  );
}

/** A line through the points, with each corner rounded off. */
function curveThrough(points: Point[]): string {
  const at = ({ x, y }: Point): string => `${x} ${y}`;
  const halfway = (from: Point, to: Point): string =>
    at({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
  const corners = points
    .slice(1, -1)
    .map(
      (point, index) =>
        `L${halfway(points[index], point)} Q${at(point)} ${halfway(point, points[index + 2])}`,
    );
  return `M${at(points[0])} ${corners.join(" ")} L${at(points.at(-1)!)}`;
}
