import type { ReactNode } from "react";
import { useRoute } from "./route";

const LINKED_PAGES = {
  playground: "Playground",
  reference: "Reference",
  studio: "Studio",
  about: "About",
};

/** Links to the pages that are not lessons. */
export function PageLinks(): ReactNode {
  const current = useRoute((route) => route.page);
  return Object.entries(LINKED_PAGES).map(([page, title]) => (
    <a
      key={page}
      className="button quiet"
      href={`#/${page}`}
      aria-current={page === current ? "page" : undefined}
    >
      {title}
    </a>
  ));
}
