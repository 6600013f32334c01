import type { ReactNode } from "react";
import { type Entry, type Flavour, FLAVOUR_NAMES, FLAVOURS } from "../../reference/types";
import { useSdk } from "../navigation/route";
import { entryAddress } from "./addresses";
import { LessonLink, lessonsOf } from "./lesson-links";
import { nameToShow } from "./matching";
import { Name, Via } from "./text";

interface Props {
  entries: Entry[];
  query: string;
  /** False if the course has none of the reference's lessons. */
  hasLessons: boolean;
}

export function TransformTable({ entries, query, hasLessons }: Props): ReactNode {
  const sdk = useSdk();
  const groups = [...new Set(entries.map(({ group }) => group))];
  const columns = FLAVOURS.length + (hasLessons ? 2 : 1);
  return (
    <table className="transforms" aria-label="Transforms">
      <thead>
        <tr>
          <th scope="col">Transform</th>
          {FLAVOURS.map((flavour) => (
            <th key={flavour} scope="col" data-chosen={flavour === sdk || undefined}>
              {FLAVOUR_NAMES[flavour]}
            </th>
          ))}
          {hasLessons && <th scope="col">Lesson</th>}
        </tr>
      </thead>
      {groups.map((group) => (
        <tbody key={group}>
          <tr className="transform-group">
            <th scope="rowgroup" colSpan={columns}>
              <h2 className="eyebrow">{group}</h2>
            </th>
          </tr>
          {entries
            .filter((entry) => entry.group === group)
            .map((entry) => (
              <Row key={entry.id} entry={entry} query={query} hasLessons={hasLessons} />
            ))}
        </tbody>
      ))}
    </table>
  );
}

function Row({ entry, query, hasLessons }: Omit<Props, "entries"> & { entry: Entry }): ReactNode {
  const [lesson] = lessonsOf(entry);
  return (
    <tr>
      <th scope="row">
        <a href={entryAddress(entry.id)}>{entry.title}</a>
      </th>
      {FLAVOURS.map((flavour) => (
        <NameCell key={flavour} entry={entry} flavour={flavour} query={query} />
      ))}
      {hasLessons && <td data-label="Lesson">{lesson && <LessonLink lesson={lesson} />}</td>}
    </tr>
  );
}

function NameCell(props: { entry: Entry; flavour: Flavour; query: string }): ReactNode {
  const { entry, flavour, query } = props;
  const usage = entry.usage[flavour];
  const name = usage && nameToShow(usage.names, query);
  return (
    <td data-label={FLAVOUR_NAMES[flavour]} data-chosen={flavour === useSdk() || undefined}>
      {usage && (
        // The row's title leads to all its examples, so the keyboard need not stop at each name.
        <a href={entryAddress(entry.id, flavour)} tabIndex={-1} aria-label={name}>
          {name && <Name name={name} />}
          {usage.via && <Via name={usage.via} />}
        </a>
      )}
    </td>
  );
}
