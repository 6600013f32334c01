import type { ReactNode } from "react";
import { spanText } from "../../../model/time/clock-text";
import type { ElementSnapshot } from "../../../model/trace";
import { TIMING_WORDS, visible } from "../wording";
import type { SampleProps } from "./sample-table";

export function canChart(sample: ElementSnapshot[]): boolean {
  return sample.length > 0 && sample.every(({ pair }) => pair?.number !== undefined);
}

/** The largest first. It is a list of keys and values, so it reads aloud as it is. */
export function BarChart({ label, sample }: SampleProps): ReactNode {
  const numberOf = ({ pair }: ElementSnapshot): number => pair?.number ?? 0;
  const least = Math.min(0, ...sample.map(numberOf));
  const range = Math.max(0, ...sample.map(numberOf)) - least || 1;
  const percent = (amount: number): string => `${(100 * amount) / range}%`;

  return (
    <ul className="bar-chart" aria-label={`${label}, largest first`}>
      {sample
        .toSorted((left, right) => numberOf(right) - numberOf(left))
        .map((element, index) => {
          const { pair, window, pane } = element;
          const number = numberOf(element);
          return (
            <li key={index}>
              <span className="bar-key">
                <code>{visible(pair?.key ?? "")}</code>{" "}
                <span className="stamp">
                  {window && spanText(window)} {pane && TIMING_WORDS[pane.timing]}
                </span>
              </span>
              <span className="bar-track">
                <span
                  className={number < 0 ? "bar negative" : "bar"}
                  style={{
                    marginLeft: percent(Math.min(0, number) - least),
                    width: percent(Math.abs(number)),
                  }}
                />
              </span>
              <code>{pair?.value}</code>
            </li>
          );
        })}
    </ul>
  );
}
