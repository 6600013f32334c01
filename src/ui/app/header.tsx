import type { ReactNode } from "react";
import { CourseNavigation } from "../navigation/course-navigation";
import { PageLinks } from "../navigation/page-links";
import { SdkSwitch } from "../navigation/sdk-switch";
import { OfflineBadge } from "../offline/offline-status";
import { SearchButton } from "../search/search-button";
import { ThemeToggle } from "../theme/theme-toggle";

export function Header({ title }: { title: string }): ReactNode {
  return (
    <header className="header">
      <SkipTo target="main" words="Skip to the content" />
      <SkipTo target=".workbench-bar [aria-selected=true]" words="Skip to the code" />
      <a className="brand" href="#/" aria-label={title}>
        <img src="logo.svg" alt="" width={28} height={28} />
        <span>{title}</span>
      </a>
      <CourseNavigation />
      <SdkSwitch />
      <nav className="header-pages" aria-label="Pages">
        <PageLinks />
      </nav>
      <SearchButton />
      <OfflineBadge />
      <ThemeToggle />
    </header>
  );
}

/** A button, since a link to a place in the page would change the route. */
function SkipTo({ target, words }: { target: string; words: string }): ReactNode {
  const skip = (): void =>
    (document.querySelector<HTMLElement>(target) ?? document.querySelector("main"))?.focus();
  return (
    <button className="button skip" onClick={skip}>
      {words}
    </button>
  );
}
