import { ArrowDownAZ, Eraser } from "lucide-react";
import type { ReactNode } from "react";
import { describeProblem } from "../run/describe";
import { clearConsole, useRun } from "../run/run-store";
import { Action } from "../widgets/action";
import { CopyButton } from "../widgets/copy-button";
import { arrange } from "./arrange";
import { useArrangement } from "./console-store";

function shownText(): string {
  const { lines, outcome } = useRun.getState();
  const texts = arrange(lines, useArrangement.getState()).map(({ text }) => text);
  return texts.concat(outcome?.problems.map(describeProblem) ?? []).join("\n");
}

export function ConsoleTools(): ReactNode {
  const { filter, isSorted } = useArrangement();
  return (
    <div className="console-tools" role="group" aria-label="Output tools">
      <input
        className="field"
        type="search"
        aria-label="Filter lines"
        placeholder="Filter"
        value={filter}
        onChange={({ target }) => useArrangement.setState({ filter: target.value })}
      />
      <Action
        icon={ArrowDownAZ}
        aria-pressed={isSorted}
        onClick={() => useArrangement.setState({ isSorted: !isSorted })}
      >
        Sort
      </Action>
      <CopyButton text={shownText} />
      <Action icon={Eraser} onClick={clearConsole}>
        Clear
      </Action>
    </div>
  );
}
