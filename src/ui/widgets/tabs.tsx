import type { KeyboardEvent, ReactNode } from "react";
import "./tabs.css";

interface Props<Id extends string> {
  label: string;
  tabs: readonly { id: Id; title: string; badge?: ReactNode }[];
  selected: Id;
  onSelect(id: Id): void;
}

export function Tabs<Id extends string>({ label, tabs, selected, onSelect }: Props<Id>): ReactNode {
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
    <div className="tabs" role="tablist" aria-label={label} onKeyDown={moveWithKeys}>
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
