import type { ReactNode } from "react";
import { courseIndex } from "../loading/course-files";
import { ErrorBoundary } from "../loading/error-boundary";
import { Loaded } from "../loading/loaded";
import { fetchAhead } from "../navigation/fetch-ahead";
import { NotFound } from "../navigation/not-found";
import { useRoute } from "../navigation/route";
import { UpdateNotice } from "../offline/offline-status";
import { StorageNotices } from "../storage/storage-notices";
import { Announcer } from "../widgets/announcer";
import { Header } from "./header";
import { PAGES } from "./pages";
import "./app.css";

export function App(): ReactNode {
  const page = useRoute((route) => route.page);
  const Page = PAGES.get(page) ?? NotFound;
  return (
    <Loaded resource={courseIndex} what="the course">
      {({ title }) => (
        <div className="app" onPointerOver={fetchAhead} onFocus={fetchAhead}>
          <Header title={title} />
          <main tabIndex={-1}>
            <StorageNotices />
            <UpdateNotice />
            <ErrorBoundary what="this page" resetKey={page}>
              <Page />
            </ErrorBoundary>
            <Announcer />
          </main>
        </div>
      )}
    </Loaded>
  );
}
