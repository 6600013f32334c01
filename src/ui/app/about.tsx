import type { ReactNode } from "react";
import { currentCourse } from "../loading/course-files";
import { ReadingPane } from "../lesson/reading-pane";
import { usePageTitle } from "../navigation/page-title";
import { useOfflineWords } from "../offline/offline-status";
import { RUN_KEYS, SEARCH_KEYS } from "../widgets/keys";

const KEYS = [
  [RUN_KEYS, "Run the code in the editor"],
  [SEARCH_KEYS, "Search"],
  ["Ctrl Space", "Complete a name in TypeScript"],
  ["F1", "Show the documentation of the name at the cursor"],
  ["F8", "Go to the next error"],
  ["Esc, then Tab", "Leave the editor"],
  ["Arrow keys", "Move between SDKs or tabs, or resize a pane from its handle"],
];

export function About(): ReactNode {
  const { description } = currentCourse();
  usePageTitle("About");
  return (
    <ReadingPane version="about">
      <h1 tabIndex={-1}>About</h1>
      {description && <p>{description}</p>}
      <p>
        This site is made with Pipeschool, a playground for learning data transforms as Apache Beam
        defines them. Your code runs in this browser, on a small runner that splits, shuffles and
        merges as a cluster would. Java, Python and Go are mapped to TypeScript first.
      </p>

      <h2>Your work</h2>
      <p>
        Drafts and progress are saved in this browser and sent nowhere. To move them to another, use
        Export progress in the course outline. {useOfflineWords()}.
      </p>

      <h2>Keyboard</h2>
      <table>
        <thead>
          <tr>
            <th>Keys</th>
            <th>Action</th>
          </tr>
        </thead>
        <tbody>
          {KEYS.map(([keys, action]) => (
            <tr key={keys}>
              <td>
                <kbd>{keys}</kbd>
              </td>
              <td>{action}</td>
            </tr>
          ))}
        </tbody>
      </table>

      <h2>Licences</h2>
      <p>
        Pipeschool is not an Apache project, and the Apache Software Foundation does not endorse it.
        Apache, Apache Beam, Apache Flink and Apache Spark are trademarks of the Foundation.
      </p>
      <p>
        Pipeschool is under the Apache License 2.0, and carries libraries and fonts under their own
        terms: see the <a href="licences.txt">licence notices</a>.
      </p>
    </ReadingPane>
  );
}
