import type { ReactNode } from "react";
import { LANGUAGES } from "../../languages";
import { Tabs } from "../widgets/tabs";
import type { Editing } from "./use-editing";
import { languagesOf, scratchWork, showWork, subjectWork, workKey } from "./work";
import { useWorkbench } from "./workbench-store";

interface Props extends Editing {
  /** The output has taken the editor's place. */
  isCovered: boolean;
}

/** What the editor can show: the draft in each of its languages, and any scratches. */
export function EditorTabs({ subject, work: shown, file, isCovered }: Props): ReactNode {
  const scratches = useWorkbench((state) => state.scratches);
  const works = [subjectWork(subject), ...scratches.map((each) => scratchWork(subject, each))];

  const tabs = works.flatMap((work) => {
    const { scratch } = work;
    // A scratch offers its TypeScript only while it is in front, since the row is short.
    const isFolded = scratch && scratch.id !== shown.scratch?.id;
    return languagesOf(work)
      .slice(0, isFolded ? 1 : undefined)
      .map((language, index) => {
        const { name } = LANGUAGES[language];
        const title = !scratch ? name : index === 0 ? scratch.title : `as ${name}`;
        return { id: `${workKey(work)}/${language}`, title, show: () => showWork(work, language) };
      });
  });

  function select(id: string): void {
    // Whoever asks for the code wants room for it, and the console takes least.
    if (isCovered) useWorkbench.setState({ outputTab: "console" });
    tabs.find((tab) => tab.id === id)?.show();
  }

  return <Tabs label="Code in the editor" tabs={tabs} selected={file.path} onSelect={select} />;
}
