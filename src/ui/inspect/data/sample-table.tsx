import type { ReactNode } from "react";
import { clockText, spanText } from "../../../model/time/clock-text";
import type { ElementSnapshot } from "../../../model/trace";
import { TextTable } from "../text-table";
import { TIMING_WORDS, visible } from "../wording";

export interface SampleProps {
  label: string;
  sample: ElementSnapshot[];
}

type Read = (element: ElementSnapshot) => string | undefined;
type Columns = Record<string, Read>;

const WHOLE: Columns = { Element: ({ text }) => text };
const PAIR: Columns = { Key: ({ pair }) => pair?.key, Value: ({ pair }) => pair?.value };

/** Each of these shows only if some element has it. */
const STAMP: Columns = {
  Timestamp: ({ timestamp }) => (timestamp === undefined ? undefined : clockText(timestamp)),
  Window: ({ window }) => window && spanText(window),
  Pane: ({ pane }) => pane && `${TIMING_WORDS[pane.timing]}, #${pane.index}`,
};

/** A table's rows keep its columns, of which two may have one name. */
function contentOf(sample: ElementSnapshot[]): [heading: string, read: Read][] {
  const named = sample.every(({ columns }) => columns) && sample[0]?.columns;
  if (named) return named.map(({ name }, index) => [name, ({ columns }) => columns?.[index]?.text]);
  return Object.entries(sample.every(({ pair }) => pair) ? PAIR : WHOLE);
}

export function SampleTable({ label, sample }: SampleProps): ReactNode {
  const content = contentOf(sample);
  const stamp = Object.entries(STAMP).filter(([, read]) => sample.some(read));
  const rows = sample.map((element) => [
    ...content.map(([heading, read]) => <code key={heading}>{visible(read(element) ?? "")}</code>),
    ...stamp.map(([heading, read]) => (
      <span key={heading} className="stamp">
        {read(element)}
      </span>
    )),
  ]);
  const headings = [...content, ...stamp].map(([heading]) => heading);
  return <TextTable label={label} headings={headings} rows={rows} />;
}
