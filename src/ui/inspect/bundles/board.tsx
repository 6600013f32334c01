import { type CSSProperties, type ReactNode, useEffect, useRef } from "react";
import type { BundleTrace, GroupTrace } from "../../../model/trace";
import { counted } from "../../widgets/wording";
import { hueOf } from "../hues";
import { bringOnStage } from "../stage";
import { visible } from "../wording";
import { MergeCard } from "./merge-card";
import { type Arrival, hasReached, isTriggered, type Merge, type Scene } from "./story";
import { Wires } from "./wires";

interface Props {
  group: GroupTrace;
  /** Those of the followed key, or all. */
  merges: Merge[];
  keys: string[];
  followed?: string;
  scene: Scene;
  /** For a join: the step that a collection comes from. */
  nameInput(collection: number): string | undefined;
}

interface Look {
  hue(key: string): CSSProperties;
  isFollowed(key: string): boolean;
  nameInput(collection: number): string | undefined;
}

/** Of a bundle that cannot be shown whole, a few elements give the idea as well as many. */
const TASTE = 4;

const endOf = ({ bundle, partial }: NonNullable<Arrival["origin"]>): string =>
  `partial-${bundle}-${partial}`;

/** Bundles on the left, the shuffle in the middle, and merges on the right. */
export function Board({ group, merges, keys, followed, scene, nameInput }: Props): ReactNode {
  const board = useRef<HTMLDivElement>(null);
  const look: Look = {
    hue: (key) => hueOf(keys.indexOf(key)),
    isFollowed: (key) => followed === undefined || key === followed,
    nameInput,
  };
  const wires = merges.flatMap(({ group, arrivals }, index) =>
    arrivals.flatMap(({ origin }) =>
      origin ? { from: endOf(origin), to: `merge-${index}`, hue: look.hue(group) } : [],
    ),
  );

  const { phase, bundlesDone } = scene;
  useEffect(() => bringOnStage(board.current?.querySelector(".is-active")), [phase, bundlesDone]);

  return (
    <div ref={board} className="board">
      <p className="eyebrow board-title">
        <span>Bundles</span> <span>{group.combines ? "Partial results" : "Lists"}</span>
      </p>
      <ol className={`board-column ${phase === "split" ? "is-active" : ""}`} aria-label="Bundles">
        {group.bundles.map((bundle, index) => (
          <BundleCard key={index} {...{ bundle, index, scene, look }} />
        ))}
      </ol>
      <p className="eyebrow board-title shuffle">Shuffle</p>
      <Wires wires={wires} isShown={hasReached(scene, "shuffle")} />
      <p className="eyebrow board-title merges">
        <span>Merge</span> <span>Result</span>
      </p>
      <ol
        className={`board-column merges ${phase === "shuffle" || phase === "merge" ? "is-active" : ""}`}
        aria-label="Merges"
      >
        {merges.map((merge, index) => (
          <li
            key={index}
            className="merge"
            data-end={`merge-${index}`}
            style={look.hue(merge.group)}
          >
            <MergeCard merge={merge} showsTiming={isTriggered(group)} scene={scene} />
          </li>
        ))}
      </ol>
    </div>
  );
}

interface BundleProps {
  bundle: BundleTrace;
  index: number;
  scene: Scene;
  look: Look;
}

function BundleCard({ bundle, index, scene, look }: BundleProps): ReactNode {
  const { size, partials } = bundle;
  const elements = bundle.elements.slice(0, size > bundle.elements.length ? TASTE : size);
  const isActive = scene.phase === "combine" && scene.bundlesDone === index + 1;
  return (
    <li className={`bundle ${isActive ? "is-active" : ""}`}>
      <div>
        <p className="bundle-name">
          <strong>Bundle {index + 1}</strong> {counted(size, "element")}
        </p>
        <ul className="chips" aria-label="Elements">
          {elements.map(({ group, text, input }, place) => (
            <li
              key={place}
              className={look.isFollowed(group) ? "chip" : "chip unfollowed"}
              title={text}
              style={look.hue(group)}
            >
              {input !== undefined && <span className="chip-input">{look.nameInput(input)} </span>}
              {visible(text)}
            </li>
          ))}
          {size > elements.length && (
            <li className="soft">and {(size - elements.length).toLocaleString("en")} more</li>
          )}
        </ul>
      </div>
      <ul className="partials" aria-label="Partial results" data-due={index < scene.bundlesDone}>
        {partials.map(
          ({ group, accumulator }, partial) =>
            look.isFollowed(group) && (
              <li
                key={partial}
                className="chip"
                title={`${group} ${accumulator}`}
                data-end={endOf({ bundle: index, partial })}
                style={look.hue(group)}
              >
                {group && <span>{group} </span>}
                <b>{visible(accumulator)}</b>
              </li>
            ),
        )}
      </ul>
    </li>
  );
}
