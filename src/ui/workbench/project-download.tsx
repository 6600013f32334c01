import { type ReactNode, useState } from "react";
import { exportProject } from "../../languages/export";
import { zipProject } from "../../languages/shared/export/zip";
import { LANGUAGES } from "../../languages";
import { workerMapper } from "../../runtime/browser/mapper-client";
import { ProblemCard } from "../console/problem-card";
import { readableFiles } from "../files/own-files";
import { Loaded } from "../loading/loaded";
import { resource } from "../loading/resource";
import { download } from "../widgets/download";
import type { EditorProps } from "./editor-pane";
import { draftFile } from "./open-file";
import { revealInEditor } from "./workbench-store";

const PROJECT_NAME = "pipeline";

interface Props extends Omit<EditorProps, "draft"> {
  onLeave(): void;
}

/** Makes the code in the editor a project for real Beam, and offers it as a zip file. */
export function ProjectDownload({
  subject,
  file: { source, language },
  onLeave,
}: Props): ReactNode {
  const own = subject.starter.language;
  const [project] = useState(() =>
    resource(async () =>
      exportProject({ source, language, files: await readableFiles(subject.data) }, workerMapper),
    ),
  );

  function leaveFor(place: () => void): void {
    onLeave();
    place();
  }

  return (
    <Loaded resource={project} what="the project">
      {(result) =>
        result.ok ? (
          <div className="dialog-body">
            <p>
              A {LANGUAGES[language].name} project for real Apache Beam. Its README says how to run
              it on your machine, and on a cluster.
            </p>
            <pre>{Object.keys(result.files).join("\n")}</pre>
            <button
              className="button primary"
              onClick={() =>
                download(`${PROJECT_NAME}.zip`, zipProject(PROJECT_NAME, result.files))
              }
            >
              Download {PROJECT_NAME}.zip
            </button>
          </div>
        ) : (
          <div className="dialog-body">
            {result.problems.map((problem, index) => (
              <ProblemCard
                key={index}
                problem={problem}
                level="warning"
                onJump={(position) => leaveFor(() => revealInEditor(position))}
              />
            ))}
            {own !== language && subject.starter.equivalent && (
              <button className="button" onClick={() => leaveFor(draftFile(subject, own).show)}>
                Open my {LANGUAGES[own].name} code
              </button>
            )}
          </div>
        )
      }
    </Loaded>
  );
}
