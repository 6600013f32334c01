import type { ComponentType, ReactNode } from "react";
import { Console } from "../console/console";
import { ConsoleTools } from "../console/console-tools";
import { lazyView } from "../loading/loaded";
import { useRun } from "../run/run-store";
import type { OpenFile } from "./open-file";
import type { Subject } from "./subject";

export interface OutputViewProps {
  subject: Subject;
  /** The code in the editor. That of the latest run is in `useRun`. */
  file: OpenFile;
}

export interface OutputTab {
  id: string;
  title: string;
  View: ComponentType<OutputViewProps>;
  /** Stands at the right of the tabs while this one is chosen. */
  tools?: ReactNode;
  badge?: ReactNode;
  /** Decides how far the editor makes way. A picture, unless it says otherwise. */
  shows?: "lines" | "report" | "picture";
  isOffered?(subject: Subject): boolean;
}

/** What the program made. */
const OUTPUT_TABS: OutputTab[] = [
  {
    id: "console",
    title: "Console",
    View: Console,
    tools: <ConsoleTools />,
    shows: "lines",
  },
  {
    id: "result",
    title: "Result",
    View: lazyView("the result", async () => (await import("../check/check-result")).CheckResult),
    isOffered: (subject) => subject.exercise !== undefined,
    shows: "report",
  },
  {
    id: "files",
    title: "Files",
    View: lazyView("the files", async () => (await import("../files/files-pane")).FilesPane),
    badge: <WrittenCount />,
    shows: "report",
  },
];

export function outputTabsOf(subject: Subject): OutputTab[] {
  return OUTPUT_TABS.filter((tab) => tab.isOffered?.(subject) ?? true);
}

/** The ways to look inside a run. A new view is one more entry. */
export const INSIDE_VIEWS: OutputTab[] = [
  {
    id: "graph",
    title: "Graph",
    View: lazyView(
      "the graph",
      async () => (await import("../inspect/graph/graph-view")).GraphView,
    ),
  },
  {
    id: "data",
    title: "Data",
    View: lazyView("the data", async () => (await import("../inspect/data/data-view")).DataView),
  },
  {
    id: "bundles",
    title: "Bundles",
    View: lazyView(
      "the bundles",
      async () => (await import("../inspect/bundles/bundles-view")).BundlesView,
    ),
  },
  {
    id: "timeline",
    title: "Timeline",
    View: lazyView(
      "the timeline",
      async () => (await import("../inspect/timeline/timeline-view")).TimelineView,
    ),
  },
  {
    id: "cluster",
    title: "Cluster",
    View: lazyView(
      "the cluster test",
      async () => (await import("../inspect/cluster/cluster-view")).ClusterView,
    ),
  },
];

/** The view of that id, or the console if this subject has none. */
export function viewOf(subject: Subject, id: string): OutputTab {
  const views = [...outputTabsOf(subject), ...INSIDE_VIEWS];
  return views.find((view) => view.id === id) ?? views[0];
}

function WrittenCount(): ReactNode {
  const count = useRun(({ written }) => written.size);
  return count > 0 && <span className="badge">{count} new</span>;
}
