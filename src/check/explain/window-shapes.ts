import type { Seen } from "../../model/observation";
import { sameBag, values, type Shape } from "./sides";

export const wrongWindows: Shape = ({ expected, got, wanted, found }) => {
  const [want, have] = [expected.map(({ seen }) => seen), got.map(({ lineage }) => lineage.at(0))];
  const [wantedSizes, sizes] = [want, have].map(windowSizes);
  if (wantedSizes.length === 0 || got.length === 0) return undefined;
  if (sizes.length === 0)
    return "A window is missing: your results are for all of time, and should be for each window.";
  if (wantedSizes.length === 1 && sizes.length === 1 && wantedSizes[0] !== sizes[0]) {
    return `Look at the size of your windows: they last ${duration(sizes[0])}, and should last ${duration(wantedSizes[0])}.`;
  }
  const panes = (all: (Seen | undefined)[], timing: string): number =>
    all.filter((seen) => seen?.timing === timing).length;
  if (panes(want, "LATE") !== panes(have, "LATE")) {
    const fate =
      panes(have, "LATE") > panes(want, "LATE")
        ? "counted that should be dropped"
        : "dropped that should be counted";
    return `Look at the allowed lateness: late data is ${fate}.`;
  }
  const windows = (all: (Seen | undefined)[]): string[] => [
    ...new Set(all.map((seen) => String(seen?.window))),
  ];
  if (!sameBag(windows(want), windows(have)))
    return "Look at your windows: they do not start and end where they should.";
  const hasPanes = [...want, ...have].some(
    (seen) => seen?.timing === "EARLY" || seen?.timing === "LATE",
  );
  if (panes(want, "EARLY") !== panes(have, "EARLY") || (hasPanes && want.length !== have.length)) {
    return "Look at the trigger: your windows do not fire at the right moments.";
  }
  return (
    hasPanes &&
    !sameBag(wanted.map(values), found.map(values)) &&
    "Look at what each pane holds: all so far, or only what is new."
  );
};

function windowSizes(all: (Seen | undefined)[]): number[] {
  return [...new Set(all.flatMap((seen) => (seen?.window ? seen.window[1] - seen.window[0] : [])))];
}

function duration(milliseconds: number): string {
  const units = { hour: 3_600_000, minute: 60_000, second: 1000 };
  const [name, size] = Object.entries(units).find(([, each]) => milliseconds % each === 0) ?? [
    "millisecond",
    1,
  ];
  return `${milliseconds / size} ${name}${milliseconds === size ? "" : "s"}`;
}
