import type { ReactNode } from "react";
import { type Entry, type Flavour, FLAVOUR_NAMES, FLAVOURS } from "../../reference/types";
import { entryAddress } from "./addresses";
import { Name, Via } from "./text";

/** All of an entry's names, by flavour. Each flavour that has an example is a link to it. */
export function NameList({ entry, current }: { entry: Entry; current: Flavour }): ReactNode {
  return (
    <dl className="name-list">
      {FLAVOURS.map((flavour) => {
        const usage = entry.usage[flavour];
        return (
          <div key={flavour}>
            <dt>
              {usage ? (
                <a href={entryAddress(entry.id, flavour)} aria-current={flavour === current}>
                  {FLAVOUR_NAMES[flavour]}
                </a>
              ) : (
                FLAVOUR_NAMES[flavour]
              )}
            </dt>
            <dd>
              {usage?.names.map((name) => (
                <Name key={name} name={name} />
              ))}
              {usage?.via && <Via name={usage.via} />}
              {!usage && <i className="soft">not here</i>}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
