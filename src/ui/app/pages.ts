import type { ComponentType } from "react";
import { LessonPage } from "../lesson/lesson-page";
import { lazyView } from "../loading/loaded";
import { Playground } from "../playground/playground";
import { Resume } from "../progress/resume";

/** The pages, by the first part of their address. `navigation/page-links` lists those with a link. */
export const PAGES = new Map<string, ComponentType>([
  ["", Resume],
  ["lesson", LessonPage],
  ["playground", Playground],
  [
    "reference",
    lazyView("the reference", async () => (await import("../reference/reference")).Reference),
  ],
  ["studio", lazyView("the studio", async () => (await import("../studio/studio")).Studio)],
  ["about", lazyView("this page", async () => (await import("./about")).About)],
]);
