import type { ReactNode } from "react";
import { ErrorBoundary } from "../loading/error-boundary";
import { isPositiveNumber, setting } from "../storage/setting";
import { Split } from "../widgets/split";
import { Tabs } from "../widgets/tabs";
import { useMedia } from "../widgets/use-media";
import type { Subject } from "./subject";
import { Workbench } from "./workbench";
import { type Pane, useWorkbench } from "./workbench-store";
import "./workspace.css";

const textShare = setting<number>("text-width", isPositiveNumber, 44);

const TITLES = { code: "Code", output: "Output" };

const PHONE = "(width < 820px)";

export function isPhone(): boolean {
  return matchMedia(PHONE).matches;
}

interface Props {
  subject: Subject;
  /** The name of the text's tab on a phone. */
  textTitle?: string;
  /** Stands above the editor while the text is out of sight. */
  reminder?: ReactNode;
  /** The text at the left. Without one, the workbench has the whole width. */
  children?: ReactNode;
}

/** A text beside a workbench. On a phone the panes are tabs. */
export function Workspace({ subject, textTitle = "Lesson", reminder, children }: Props): ReactNode {
  const chosen = useWorkbench((state) => state.pane);
  const panes: { id: Pane; title: string }[] = [
    ...(children ? [{ id: "lesson" as const, title: textTitle }] : []),
    { id: "code", title: TITLES.code },
    { id: "output", title: TITLES.output },
  ];
  const hasOnePane = useMedia(PHONE);
  const pane = panes.some(({ id }) => id === chosen) ? chosen : "code";

  return (
    <div className="workspace" data-pane={pane}>
      {children ? (
        <Split direction="row" label="Resize the text" share={textShare}>
          <ErrorBoundary what="the text" resetKey={`${subject.place} ${subject.sdk}`}>
            {children}
          </ErrorBoundary>
          <Workbench subject={subject} reminder={hasOnePane && reminder} />
        </Split>
      ) : (
        <Workbench subject={subject} />
      )}
      {children && pane !== "lesson" && (
        <h1 className="visually-hidden pane-title">{TITLES[pane]}</h1>
      )}
      <Tabs
        label="Panes"
        tabs={panes}
        selected={pane}
        onSelect={(id) => useWorkbench.setState({ pane: id })}
      />
    </div>
  );
}
