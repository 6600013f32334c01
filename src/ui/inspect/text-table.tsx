import { List } from "lucide-react";
import type { ReactNode } from "react";
import { isBoolean, setting } from "../storage/setting";
import { Action } from "../widgets/action";

/** Whether the drawn views show a table in place of their picture. */
export const prefersText = setting("inspect-as-text", isBoolean, false);

export function TextToggle(): ReactNode {
  const isText = prefersText.useValue();
  return (
    <Action icon={List} aria-pressed={isText} onClick={() => prefersText.set(!isText)}>
      As text
    </Action>
  );
}

interface Props {
  label: string;
  headings: string[];
  rows: ReactNode[][];
}

export function TextTable({ label, headings, rows }: Props): ReactNode {
  return (
    <table className="inspect-table" aria-label={label}>
      <thead>
        <tr>
          {headings.map((heading, column) => (
            <th key={column} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
