import entries from "virtual:reference/entries";
import type { SearchDocument } from "../search/search-index";
import { entryAddress } from "./addresses";
import { allNames } from "./matching";

export function referenceDocuments(): SearchDocument[] {
  return entries.map((entry) => ({
    address: entryAddress(entry.id),
    title: entry.title,
    section: "Reference",
    keywords: [...new Set(allNames(entry))].join(" "),
    text: entry.summary.replaceAll("`", ""),
  }));
}
