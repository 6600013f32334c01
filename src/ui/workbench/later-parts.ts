// What the workbench can do without until the lesson is on the screen. See `use-later-parts.ts`.

import { watchOtherTabs } from "../progress/kept-drafts";

export { RunBar } from "../run/run-bar";
export { SharedCode } from "../share/shared-code";
export { EditorActions } from "./editor-actions";
export { EditorNotices } from "./editor-notices";
export { OutputPane } from "./output-pane";
export { viewOf } from "./output-tabs";

watchOtherTabs();
