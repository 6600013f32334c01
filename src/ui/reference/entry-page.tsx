import { type ReactNode, useEffect } from "react";
import examples from "virtual:reference/examples";
import type { DataFile, Snippet } from "../../course/types";
import tidesText from "../../reference/data/tides.txt?raw";
import tidesFile from "../../reference/data/tides.txt?url&no-inline";
import {
  type Entry,
  type Flavour,
  FLAVOUR_NAMES,
  FLAVOURS,
  languageOf,
  OTHER_FLAVOURS,
} from "../../reference/types";
import { SnippetBlock } from "../lesson/code-block";
import { ReadingPane } from "../lesson/reading-pane";
import { SnippetContext } from "../lesson/snippet-context";
import { usePageTitle } from "../navigation/page-title";
import { useRoute, useSdk } from "../navigation/route";
import { Notice } from "../widgets/notice";
import { Workspace } from "../workbench/workspace";
import { REFERENCE_ADDRESS } from "./addresses";
import { LessonLink, lessonsOf } from "./lesson-links";
import { NameList } from "./name-list";
import { Sentence } from "./text";

const DATA: DataFile[] = [{ name: "tides.txt", file: tidesFile, bytes: tidesText.length }];

/** One transform beside a workbench, which starts with the first of the examples shown. */
export function EntryPage({ entry }: { entry: Entry }): ReactNode {
  const { id, title, group, summary, usage } = entry;
  const sdk = useSdk();
  const asked = useRoute(({ query }) => OTHER_FLAVOURS.find((name) => name === query.get("in")));
  const wanted = asked ?? sdk;
  const nearest = [...new Set([wanted, sdk, ...OTHER_FLAVOURS])].filter((name) => usage[name]);
  const shown = nearest.length > 0 ? nearest : FLAVOURS.filter((name) => usage[name]).slice(0, 1);
  const [first] = shown;
  const lessons = lessonsOf(entry);
  usePageTitle(`${title} · Reference`);
  useEffect(() => document.querySelector("h1")?.focus(), [id]);

  const subject = {
    place: `reference/${id}/${first}`,
    sdk: languageOf(first),
    starter: exampleOf(entry, first),
    data: DATA,
  };
  return (
    <Workspace subject={subject} textTitle="Reference">
      <ReadingPane key={id} version={id}>
        <p className="eyebrow">
          <a href={REFERENCE_ADDRESS}>Reference</a> · {group}
        </p>
        <h1 tabIndex={-1}>{title}</h1>
        <p>
          <Sentence text={summary} />
        </p>
        <NameList entry={entry} current={first} />
        {first !== wanted && (
          <Notice tone="info">{FLAVOUR_NAMES[wanted]} has no such transform here.</Notice>
        )}
        {shown.map((flavour) => (
          <Example key={flavour} entry={entry} flavour={flavour} />
        ))}
        {lessons.length > 0 && (
          <>
            <h2>In the course</h2>
            <ul>
              {lessons.map((lesson) => (
                <li key={lesson.id}>
                  <LessonLink lesson={lesson} />
                </li>
              ))}
            </ul>
          </>
        )}
      </ReadingPane>
    </Workspace>
  );
}

function Example({ entry, flavour }: { entry: Entry; flavour: Flavour }): ReactNode {
  const note = entry.usage[flavour]?.note;
  return (
    <section aria-labelledby={`example-${flavour}`}>
      <h2 id={`example-${flavour}`}>In {FLAVOUR_NAMES[flavour]}</h2>
      {note && (
        <p>
          <Sentence text={note} />
        </p>
      )}
      <SnippetContext value={{ sdk: languageOf(flavour), data: DATA }}>
        <SnippetBlock snippet={exampleOf(entry, flavour)} />
      </SnippetContext>
    </section>
  );
}

function exampleOf({ id }: Entry, flavour: Flavour): Snippet {
  const example = examples[id][flavour];
  if (!example) throw new Error(`The reference has no ${flavour} example of ${id}.`);
  return example;
}
