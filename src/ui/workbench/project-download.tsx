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
import type { Editing } from "./use-editing";
import { revealInEditor } from "./workbench-store";

const PROJECT_NAME = "pipeline";

interface Props extends Editing {
  onLeave(): void;
}

/** Makes the code in the editor a project for real Beam, and offers it as a zip file. */
export function ProjectDownload({ subject, runnable, origin, onLeave }: Props): ReactNode {
  // TypeScript that is only derived runs nowhere but here, and its original runs on real Beam.
  const file = origin && !runnable.isEdited ? origin.file : runnable;
  const { source, language } = file;
  const [project] = useState(() =>
    resource(async () =>
      exportProject({ source, language, files: await readableFiles(subject.data) }, workerMapper),
    ),
  );

  function leaveFor(place: () => void): void {
    onLeave();
    file.show();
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
            {origin && origin.file !== file && (
              <button className="button" onClick={() => leaveFor(origin.file.show)}>
                Open my {LANGUAGES[origin.file.language].name} code
              </button>
            )}
          </div>
        )
      }
    </Loaded>
  );
}
