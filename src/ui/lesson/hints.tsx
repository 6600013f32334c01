import { Lightbulb } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ContentNode } from "../../course/types";
import { Content } from "./content";

/** Hints open one at a time, so that nobody is told more than they asked. */
export function Hints({ hints }: { hints: ContentNode[][] }): ReactNode {
  const [opened, setOpened] = useState(0);
  return (
    <>
      {hints.slice(0, opened).map((hint, index) => (
        <div key={index} ref={focusOnArrival} className="hint" role="note" tabIndex={-1}>
          <p className="eyebrow">
            Hint {index + 1} of {hints.length}
          </p>
          <Content nodes={hint} />
        </div>
      ))}
      {opened < hints.length && (
        <button className="button small hint-button" onClick={() => setOpened(opened + 1)}>
          <Lightbulb />
          {opened === 0 ? "Show a hint" : "Show another hint"}
        </button>
      )}
    </>
  );
}

/** A screen reader then reads the hint, and the keyboard outlives the last hint's button. */
function focusOnArrival(hint: HTMLElement | null): void {
  hint?.focus();
}
