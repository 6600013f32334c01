import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { TIMING_WORDS, visible } from "../wording";
import { hasReached, type Merge, type Scene } from "./story";

interface Props {
  merge: Merge;
  showsTiming: boolean;
  scene: Scene;
}

/** One key's partial results, what they merge into, and the result. */
export function MergeCard({ merge, showsTiming, scene }: Props): ReactNode {
  const { group, timing, arrivals, partialCount, merged, result } = merge;
  // Most accumulators are their own result, and are then shown once.
  const isOwnResult = merged === result;
  return (
    <>
      {(group || showsTiming) && (
        <p className="merge-key">
          <code>{group}</code> {showsTiming && TIMING_WORDS[timing]}
        </p>
      )}
      <div className="merge-work">
        <ul className="chips" aria-label="Partial results" data-due={hasReached(scene, "shuffle")}>
          {arrivals.map(({ text, origin }, index) => (
            <li
              key={index}
              className={origin ? "chip" : "chip earlier"}
              title={`${text}, from ${origin ? `bundle ${origin.bundle + 1}` : "an earlier pane or a bundle not shown"}`}
            >
              {visible(text)}
            </li>
          ))}
          {partialCount > arrivals.length && (
            <li className="soft">and {partialCount - arrivals.length} more</li>
          )}
        </ul>
        <span className="merge-outcome" data-due={hasReached(scene, "merge")}>
          {!isOwnResult && partialCount > 1 && (
            <>
              <ArrowRight role="img" aria-label="merge into" />
              <span className="chip" title={merged}>
                {visible(merged)}
              </span>
            </>
          )}
          <span
            className="merge-outcome"
            data-due={hasReached(scene, isOwnResult ? "merge" : "result")}
          >
            <ArrowRight role="img" aria-label="result" />
            <b className="chip result" title={result}>
              {visible(result)}
            </b>
          </span>
        </span>
      </div>
    </>
  );
}
