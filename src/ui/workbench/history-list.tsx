import { type ReactNode, useState } from "react";
import { LANGUAGES } from "../../languages";
import { CodeEditor } from "../editor/code-editor";
import { DiffView } from "../editor/diff-view";
import { useHistory } from "../progress/kept-drafts";
import type { PastDraft } from "../progress/history";
import { useTheme } from "../theme/theme";
import { counted } from "../widgets/wording";
import { draftFile } from "./open-file";
import { replaceCode } from "./replacement";
import type { Editing } from "./use-editing";
import { openScratch } from "./workbench-store";
import "./history-list.css";

const WHEN: Intl.DateTimeFormatOptions = { dateStyle: "medium", timeStyle: "short" };

/** The drafts of this work that were replaced, each beside what took its place. */
export function HistoryList({ work, file, onLeave }: Editing & { onLeave(): void }): ReactNode {
  const theme = useTheme();
  const history = useHistory(work);
  const [index, setIndex] = useState(0);
  const chosen = history.at(index) ?? history.at(0);
  if (!chosen) {
    return (
      <p className="standby">
        <strong>Nothing has been replaced here.</strong>
        When Reset, the solution, an import or another tab takes the place of your code, it is kept
        here.
      </p>
    );
  }
  const { source, language, tab, snippet } = chosen;
  const current = language === file.language ? file : draftFile(work, language);

  function restore(): void {
    onLeave();
    if (tab) return openScratch({ title: tab, source, language, snippet });
    replaceCode(current, source, {
      message: "Your earlier code is back.",
      cause: "you restored other code",
    });
    current.show();
  }

  return (
    <>
      <div className="history">
        <div className="history-entries" role="radiogroup" aria-label="Earlier code">
          {history.map((past, place) => (
            <Entry
              key={place}
              past={past}
              isChosen={past === chosen}
              onChoose={() => setIndex(place)}
            />
          ))}
        </div>
        <div className="history-comparison">
          {tab ? (
            <CodeEditor
              readOnly
              path={`history/${index}`}
              label="Earlier code"
              language={language}
              value={source}
              theme={theme}
            />
          ) : (
            <DiffView
              key={index}
              original={current.source}
              originalLabel="Your code now"
              modified={source}
              modifiedLabel="Earlier code"
              language={language}
              theme={theme}
            />
          )}
        </div>
      </div>
      <div className="toolbar dialog-actions">
        <button className="button primary" onClick={restore}>
          Restore
        </button>
      </div>
    </>
  );
}

interface EntryProps {
  past: PastDraft;
  isChosen: boolean;
  onChoose(): void;
}

function Entry({ past, isChosen, onChoose }: EntryProps): ReactNode {
  const lines = counted(past.source.trimEnd().split("\n").length, "line");
  return (
    <label className="history-entry">
      <input type="radio" name="history" checked={isChosen} onChange={onChoose} />
      <span>
        <strong>Kept when {past.cause}</strong>
        <span className="soft">
          {[past.tab, LANGUAGES[past.language].name, lines].filter(Boolean).join(" · ")}
        </span>
        <span className="soft">{new Date(past.time).toLocaleString(undefined, WHEN)}</span>
      </span>
    </label>
  );
}
