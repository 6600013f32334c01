import { type ReactNode, useEffect, useRef } from "react";
import type { Entry } from "../../reference/types";
import { usePageTitle } from "../navigation/page-title";
import { changeQuery, useRoute } from "../navigation/route";
import { counted } from "../widgets/wording";
import { lessonsOf } from "./lesson-links";
import { matches } from "./matching";
import { TransformTable } from "./transform-table";

/** Where the reader was, for when they come back from an entry. */
let scrolledTo = 0;

/** Every transform, with a field that narrows them. The address keeps what is typed there. */
export function Overview({ entries }: { entries: Entry[] }): ReactNode {
  const query = useRoute((route) => route.query.get("find") ?? "");
  const shown = entries.filter((entry) => matches(entry, query));
  const hasLessons = entries.some((entry) => lessonsOf(entry).length > 0);
  const pane = useRef<HTMLDivElement>(null);
  usePageTitle("Reference");
  useEffect(() => void pane.current?.scrollTo({ top: scrolledTo }), []);

  return (
    <div
      ref={pane}
      className="reference"
      onScroll={({ currentTarget }) => (scrolledTo = currentTarget.scrollTop)}
    >
      <div className="reference-top">
        <div>
          <h1 tabIndex={-1}>Reference</h1>
          <p>Each transform under each of its names. Open one for an example that you can run.</p>
        </div>
        <div className="reference-filter">
          <span role="status">{counted(shown.length, "transform")}</span>
          <input
            className="field"
            type="search"
            aria-label="Filter the transforms"
            placeholder="Filter by any name"
            autoCapitalize="off"
            spellCheck={false}
            value={query}
            onChange={({ target }) => changeQuery({ find: target.value || undefined })}
          />
        </div>
      </div>
      {shown.length > 0 ? (
        <TransformTable entries={shown} query={query} hasLessons={hasLessons} />
      ) : (
        <p className="reference-empty">No transform has such a name. Try a part of it.</p>
      )}
    </div>
  );
}
