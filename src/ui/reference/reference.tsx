import type { ReactNode } from "react";
import entries from "virtual:reference/entries";
import { lazyView } from "../loading/loaded";
import { NotFound } from "../navigation/not-found";
import { useRoute } from "../navigation/route";
import { Overview } from "./overview";
import "./reference.css";

const EntryPage = lazyView("the examples", async () => (await import("./entry-page")).EntryPage);

/** `#/reference` is the table of all transforms, and `#/reference/<id>` is one of them. */
export function Reference(): ReactNode {
  const id = useRoute((route) => route.id);
  if (!id) return <Overview entries={entries} />;
  const entry = entries.find((each) => each.id === id);
  return entry ? <EntryPage entry={entry} /> : <NotFound what={`transform called "${id}"`} />;
}
