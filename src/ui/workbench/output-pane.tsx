import type { ReactNode } from "react";
import { RunBar } from "../run/run-bar";
import { Tabs } from "../widgets/tabs";
import { OUTPUT_TABS, type OutputViewProps } from "./output-tabs";
import { showOutput, useWorkbench } from "./workbench-store";

export function OutputPane({ subject, file }: OutputViewProps): ReactNode {
  const chosen = useWorkbench((state) => state.outputTab);
  const tabs = OUTPUT_TABS.filter((tab) => tab.isOffered?.(subject) ?? true);
  const { id, title, View, tools } = tabs.find((tab) => tab.id === chosen) ?? tabs[0];
  return (
    <>
      <div className="toolbar output-bar">
        <Tabs label="Views of the output" tabs={tabs} selected={id} onSelect={showOutput} />
        {tools}
      </div>
      <div className="output-view" role="tabpanel" aria-label={`${title} view`}>
        <View subject={subject} file={file} />
      </div>
      <RunBar language={file.language} />
    </>
  );
}
