import type { ReactNode } from "react";
import { usePageTitle } from "./page-title";

export function NotFound({ what = "page at this address" }: { what?: string }): ReactNode {
  usePageTitle("Not found");
  return (
    <div className="standby">
      <h1>Nothing here</h1>
      <span>This course has no {what}.</span>
      <a className="button primary" href="#/">
        Back to the course
      </a>
    </div>
  );
}
