import { Pin } from "lucide-react";
import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import type { Sdk } from "../../languages";
import { Flow } from "../loading/status";
import { useOffline } from "../offline/offline-store";
import { IconButton } from "../widgets/icon-button";
import { counted, duration } from "../widgets/wording";
import { STATUS_WORDS } from "./describe";
import { nextSeed, parseSeed, pinSeed, unpinSeed, useSeed } from "./seed";
import { TIME_LIMITS, timeLimit } from "./time-limit";
import { useRun } from "./run-store";
import { useWarmth } from "./runtime";
import "./run-bar.css";

/** How the latest run went, and the settings of the next. */
export function RunBar({ language }: { language: Sdk }): ReactNode {
  return (
    <div className="toolbar run-bar">
      <RunStatus language={language} />
      <div className="run-settings">
        <SeedField />
        <TimeLimitField />
      </div>
    </div>
  );
}

function RunStatus({ language }: { language: Sdk }): ReactNode {
  const { phase, outcome, lines } = useRun(
    useShallow(({ phase, outcome, lines }) => ({ phase, outcome, lines })),
  );
  const place = useRun(({ program }) => (program?.cluster ? " · simulated cluster" : ""));
  const { ready, fraction, failure } = useWarmth();
  const isSaved = useOffline(({ copy }) => copy === "ready");
  const loading =
    fraction < 1 ? `Loading the compiler… ${Math.floor(fraction * 100)}%` : "Warming up…";
  const printed = counted(lines.length + (outcome?.omittedLines ?? 0), "line");

  function describe(): [status: string, words: string] {
    if (outcome) {
      const took = outcome.milliseconds > 0 ? ` · ${duration(outcome.milliseconds)}` : "";
      return [outcome.status, `${STATUS_WORDS[outcome.status]}${took} · ${printed}${place}`];
    }
    if (phase === "running") return ["running", `Running · ${printed}`];
    if (phase === "queued") return ["queued", ready[language] ? "Starting…" : `Queued. ${loading}`];
    if (ready[language]) return ["ready", isSaved ? "Ready, also offline" : "Ready"];
    return failure ? ["unavailable", "Not loaded"] : ["loading", loading];
  }

  const [status, words] = describe();
  return (
    <span className="run-status" data-status={status}>
      {["running", "queued", "loading"].includes(status) ? <Flow /> : <span className="lamp" />}
      <span>{words}</span>
    </span>
  );
}

function SeedField(): ReactNode {
  const { seed, isPinned } = useSeed();

  function type(text: string): void {
    const typed = parseSeed(text);
    if (typed !== undefined) pinSeed(typed);
    else if (text === "") useSeed.setState({ seed: undefined, isPinned: false });
  }

  return (
    <>
      <label title="The seed decides bundles and order. One seed always gives the same run.">
        Seed
        <input
          className="field seed"
          inputMode="numeric"
          placeholder="random"
          value={seed ?? ""}
          onChange={({ target }) => type(target.value)}
        />
      </label>
      <IconButton
        icon={Pin}
        label="Pin the seed"
        className="small"
        aria-pressed={isPinned}
        onClick={() => (isPinned ? unpinSeed() : pinSeed(seed ?? nextSeed()))}
      />
    </>
  );
}

function TimeLimitField(): ReactNode {
  const chosen = timeLimit.useValue();
  return (
    <label>
      Time limit
      <select
        className="field"
        value={chosen}
        onChange={({ target }) => timeLimit.set(Number(target.value))}
      >
        {TIME_LIMITS.map((limit) => (
          <option key={limit} value={limit}>
            {duration(limit)}
          </option>
        ))}
      </select>
    </label>
  );
}
