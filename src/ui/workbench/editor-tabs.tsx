import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { LANGUAGES, type Sdk } from "../../languages";
import { Tabs } from "../widgets/tabs";
import { type DraftFile, draftFile } from "./open-file";
import type { Subject } from "./subject";
import { DRAFT_TAB, showInEditor, useWorkbench } from "./workbench-store";

/** What the editor can show: the draft in each of its languages, and any scratches. */
export function EditorTabs({ subject, draft }: { subject: Subject; draft: DraftFile }): ReactNode {
  const [scratches, editorTab] = useWorkbench(
    useShallow((state) => [state.scratches, state.editorTab] as const),
  );
  const { language: own, equivalent } = subject.starter;
  const languages: Sdk[] = equivalent ? ["typescript", own] : [own];

  function select(id: string): void {
    const language = languages.find((candidate) => candidate === id);
    if (language) draftFile(subject, language).show();
    else showInEditor(id);
  }

  return (
    <Tabs
      label="Code in the editor"
      tabs={[...languages.map((id) => ({ id, title: LANGUAGES[id].name })), ...scratches]}
      selected={editorTab === DRAFT_TAB ? draft.language : editorTab}
      onSelect={select}
    />
  );
}
