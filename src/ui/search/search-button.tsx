import { Search } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { lazyView } from "../loading/loaded";
import { Dialog } from "../widgets/dialog";
import { isShortcut, SEARCH_KEYS } from "../widgets/keys";
import "./search.css";

const SearchResults = lazyView(
  "search",
  async () => (await import("./search-results")).SearchResults,
);

export function SearchButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);

  useEffect(() => {
    function openByShortcut(event: KeyboardEvent): void {
      if (!isShortcut(event, "k")) return;
      event.preventDefault();
      event.stopPropagation();
      setOpen(true);
    }
    // On the way down, or the editor would take these keys for the start of a chord.
    addEventListener("keydown", openByShortcut, { capture: true });
    return () => removeEventListener("keydown", openByShortcut, { capture: true });
  }, []);

  return (
    <>
      <button
        className="button quiet search-button"
        aria-label="Search"
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => setOpen(true)}
      >
        <Search />
        <span>Search</span>
        <kbd aria-hidden>{SEARCH_KEYS}</kbd>
      </button>
      {isOpen && <SearchDialog onClose={() => setOpen(false)} />}
    </>
  );
}

/** The field is here at once, so that no keystroke is lost while the index loads. */
function SearchDialog({ onClose }: { onClose(): void }): ReactNode {
  const [query, setQuery] = useState("");
  const [field, setField] = useState<HTMLInputElement | null>(null);
  return (
    <Dialog title="Search" onClose={onClose}>
      <input
        ref={setField}
        data-autofocus
        className="search-field"
        role="combobox"
        aria-label="Search the course"
        aria-controls="search-hits"
        aria-expanded={query.trim() !== ""}
        placeholder="Lessons and transforms"
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      {field && <SearchResults query={query} field={field} onLeave={onClose} />}
    </Dialog>
  );
}
