import type { ReactNode } from "react";
import { clockText, spanText } from "../../../model/time/clock-text";
import type { ElementSnapshot } from "../../../model/trace";
import { TextTable } from "../text-table";
import { TIMING_WORDS, visible } from "../wording";

export interface SampleProps {
  label: string;
  sample: ElementSnapshot[];
}

type Columns = Record<string, (element: ElementSnapshot) => string | undefined>;

const WHOLE: Columns = { Element: ({ text }) => text };
const PAIR: Columns = { Key: ({ pair }) => pair?.key, Value: ({ pair }) => pair?.value };

/** Each of these shows only if some element has it. */
const STAMP: Columns = {
  Timestamp: ({ timestamp }) => (timestamp === undefined ? undefined : clockText(timestamp)),
  Window: ({ window }) => window && spanText(window),
  Pane: ({ pane }) => pane && `${TIMING_WORDS[pane.timing]}, #${pane.index}`,
};

export function SampleTable({ label, sample }: SampleProps): ReactNode {
  const content = Object.entries(sample.every(({ pair }) => pair) ? PAIR : WHOLE);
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
