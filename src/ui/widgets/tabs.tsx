import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import "./tabs.css";

interface Props<Id extends string> {
  label: string;
  tabs: readonly { id: Id; title: string; badge?: ReactNode }[];
  selected: Id;
  /** Pills are for tabs within a tab. */
  look?: "pills";
  onSelect(id: Id): void;
}

function scrollToSelected(row: HTMLElement): void {
  const tab = row.querySelector<HTMLElement>("[aria-selected=true]");
  if (tab) row.scrollLeft = tab.offsetLeft - (row.clientWidth - tab.offsetWidth) / 2;
}

export function Tabs<Id extends string>({
  label,
  tabs,
  selected,
  look,
  onSelect,
}: Props<Id>): ReactNode {
  const row = useRef<HTMLDivElement>(null);
  // The first tab needs no scrolling to, and measuring would lay the page out before its time.
  const isFirst = selected === tabs[0]?.id;
  useEffect(() => (isFirst ? undefined : scrollToSelected(row.current!)), [selected, isFirst]);

  function moveWithKeys(event: KeyboardEvent<HTMLElement>): void {
    const current = tabs.findIndex(({ id }) => id === selected);
    const wanted = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const index = (wanted + tabs.length) % tabs.length;
    onSelect(tabs[index].id);
    event.currentTarget.querySelectorAll("button")[index].focus();
  }

  return (
    <div
      ref={row}
      className="tabs"
      data-look={look}
      role="tablist"
      aria-label={label}
      onKeyDown={moveWithKeys}
    >
      {tabs.map(({ id, title, badge }) => (
        <button
          key={id}
          role="tab"
          aria-selected={id === selected}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          {title}
          {badge}
        </button>
      ))}
    </div>
  );
}
