import { useEffect } from "react";
import { currentCourse } from "../loading/course-files";

/** Names the browser's tab after this page. */
export function usePageTitle(title: string | undefined): void {
  useEffect(() => {
    if (title) document.title = `${title} · ${currentCourse().title}`;
  }, [title]);
}
