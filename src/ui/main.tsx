// These come first, so that a feature's styles can refine them.
import "./theme/tokens.css";
import "./theme/base.css";
import "./theme/controls.css";

import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app/app";
import { courseIndex } from "./loading/course-files";
import { startOffline } from "./offline/start";
import { guardUnsavedDrafts } from "./progress/drafts";

void courseIndex.load();
guardUnsavedDrafts();

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

startOffline();
