import MiniSearch from "minisearch";

export interface SearchDocument {
  /** Where it leads, such as `#/lesson/count`. No two documents share one. */
  address: string;
  title: string;
  /** Shown beside the title: a module's name, or "Reference". */
  section: string;
  /** Words that count for more than those of `text`: headings, or a transform's other names. */
  keywords: string;
  text: string;
}

export interface SearchHit extends SearchDocument {
  /** A little of the text, from where it first matches. */
  excerpt: string;
}

const MOST_HITS = 12;
const EXCERPT_CHARACTERS = 160;
const LEAD_CHARACTERS = 30;

/** `GroupByKey` is found as `groupbykey` and as `group by key`. */
function wordsOf(text: string): string[] {
  return (text.match(/[\p{L}\p{N}]+/gu) ?? []).flatMap((word) => {
    const parts = word.split(/(?<=\p{Ll})(?=\p{Lu})/u);
    return parts.length > 1 ? [word, ...parts] : [word];
  });
}

export function createSearch(documents: SearchDocument[]): (query: string) => SearchHit[] {
  const index = new MiniSearch<SearchDocument & { id: number }>({
    fields: ["title", "keywords", "text"],
    tokenize: wordsOf,
    searchOptions: {
      boost: { title: 8, keywords: 3 },
      combineWith: "AND",
      prefix: true,
      fuzzy: (word) => (word.length > 4 ? 0.2 : false),
    },
  });
  index.addAll(documents.map((document, id) => ({ ...document, id })));

  return (query) =>
    index
      .search(query)
      .slice(0, MOST_HITS)
      .map(({ id, terms }) => ({ ...documents[id], excerpt: excerpt(documents[id].text, terms) }));
}

function excerpt(text: string, terms: string[]): string {
  const lowered = text.toLowerCase();
  const found = terms.map((term) => lowered.indexOf(term)).find((index) => index >= 0) ?? 0;
  const start = found > LEAD_CHARACTERS ? text.lastIndexOf(" ", found - LEAD_CHARACTERS) + 1 : 0;
  return `${start > 0 ? "…" : ""}${text.slice(start, start + EXCERPT_CHARACTERS)}`;
}
