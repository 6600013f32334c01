import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from "react";
import { Loaded } from "../loading/loaded";
import { resource } from "../loading/resource";
import { counted } from "../widgets/wording";
import { createSearch, type SearchHit } from "./search-index";
import { SEARCH_SOURCES } from "./sources";

const index = resource(async () => {
  const documents = await Promise.all(SEARCH_SOURCES.map((load) => load()));
  return createSearch(documents.flat());
});

interface Props {
  query: string;
  /** The field that is typed in. It keeps the focus, and its keys move through the results. */
  field: HTMLInputElement;
  onLeave(): void;
}

export function SearchResults(props: Props): ReactNode {
  return (
    <Loaded resource={index} what="the search index">
      {(search) => <Hits key={props.query} search={search} {...props} />}
    </Loaded>
  );
}

function Hits({
  search,
  query,
  field,
  onLeave,
}: Props & { search(query: string): SearchHit[] }): ReactNode {
  const hits = useMemo(() => search(query), [search, query]);
  const [active, setActive] = useState(0);

  function open({ address }: SearchHit): void {
    onLeave();
    location.assign(address);
  }

  const moveWithKeys = useEffectEvent((event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || hits.length === 0 || event.isComposing) return;
    event.preventDefault();
    if (step === 0) open(hits[active]);
    else setActive((active + step + hits.length) % hits.length);
  });

  useEffect(() => {
    field.addEventListener("keydown", moveWithKeys);
    return () => field.removeEventListener("keydown", moveWithKeys);
  }, [field]);

  useEffect(() => {
    const option = document.getElementById(`search-hit-${active}`);
    if (!option) return;
    option.scrollIntoView({ block: "nearest" });
    field.setAttribute("aria-activedescendant", option.id);
    return () => field.removeAttribute("aria-activedescendant");
  }, [field, active]);

  return (
    <>
      <ul
        id="search-hits"
        className="search-hits"
        role="listbox"
        aria-label="Results"
        hidden={hits.length === 0}
      >
        {hits.map((hit, place) => (
          <li
            key={hit.address}
            id={`search-hit-${place}`}
            role="option"
            aria-selected={place === active}
            onMouseMove={() => setActive(place)}
            onClick={() => open(hit)}
          >
            <strong>{hit.title}</strong> <span className="eyebrow">{hit.section}</span>
            <p className="soft">{hit.excerpt}</p>
          </li>
        ))}
      </ul>
      <p className="search-summary soft" role="status">
        {query.trim() === ""
          ? "Type a word, or the name of a transform."
          : counted(hits.length, "result")}
      </p>
    </>
  );
}
