import { Maximize2, Minimize2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "../widgets/icon-button";
import { Tabs } from "../widgets/tabs";
import { INSIDE_VIEWS, type OutputTab, type OutputViewProps, outputTabsOf } from "./output-tabs";
import { showOutput, useWorkbench } from "./workbench-store";
import "./output-pane.css";

const INSIDE = { id: "inside", title: "Inside" };

interface Props extends OutputViewProps {
  view: OutputTab;
  isExpanded: boolean;
}

/** What the program made, and one tab for all the ways to look inside its run. */
export function OutputPane({ subject, file, view, isExpanded }: Props): ReactNode {
  const { id, title, View, tools } = view;
  const isInside = INSIDE_VIEWS.includes(view);
  const [lastInside, setLastInside] = useState(INSIDE_VIEWS[0].id);
  if (isInside && lastInside !== id) setLastInside(id);

  function select(tab: string): void {
    useWorkbench.setState({ isExpanded: undefined });
    showOutput(tab === INSIDE.id ? lastInside : tab);
  }

  return (
    <>
      <div className="toolbar output-bar">
        <Tabs
          label="Views of the output"
          tabs={[...outputTabsOf(subject), INSIDE]}
          selected={isInside ? INSIDE.id : id}
          onSelect={select}
        />
        {isInside && (
          <Tabs
            label="Views of the inside"
            look="pills"
            tabs={INSIDE_VIEWS}
            selected={id}
            onSelect={showOutput}
          />
        )}
        {tools ?? <span className="spacer" />}
        <IconButton
          icon={isExpanded ? Minimize2 : Maximize2}
          label={isExpanded ? "Show the editor too" : "Take the whole workbench"}
          className="small output-expand"
          onClick={() => useWorkbench.setState({ isExpanded: !isExpanded })}
        />
      </div>
      <div className="output-view" role="tabpanel" aria-label={`${title} view`}>
        <View subject={subject} file={file} />
      </div>
    </>
  );
}
