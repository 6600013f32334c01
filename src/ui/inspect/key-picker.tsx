import type { ReactNode } from "react";
import { shortened, visible } from "./wording";

interface Props {
  keys: string[];
  /** Absent for all of them. */
  chosen?: string;
  onChoose(key?: string): void;
}

export function KeyPicker({ keys, chosen, onChoose }: Props): ReactNode {
  return (
    keys.length > 1 && (
      <select
        className="field key-picker"
        aria-label="Key"
        value={chosen === undefined ? -1 : keys.indexOf(chosen)}
        onChange={({ target }) => onChoose(keys[Number(target.value)])}
      >
        <option value={-1}>All keys</option>
        {keys.map((key, index) => (
          <option key={key} value={index}>
            {shortened(visible(key), 60)}
          </option>
        ))}
      </select>
    )
  );
}
