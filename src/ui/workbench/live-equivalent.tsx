import { type ReactNode, useEffect, useState } from "react";
import type { Problem } from "../../model/problem";
import type { Sdk } from "../../languages";
import { workerMapper } from "../../runtime/browser/mapper-client";
import { ProblemCard } from "../console/problem-card";
import { CodeEditor } from "../editor/code-editor";
import { messageOf } from "../loading/resource";
import { Failure, Pending } from "../loading/status";
import { useTheme } from "../theme/theme";
import type { EditorProps } from "./editor-pane";
import { draftFile } from "./open-file";
import { replaceCode } from "./replacement";
import { openScratch, revealInEditor } from "./workbench-store";

/** Mapping waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 250;

interface Equivalent {
  /** The code that was mapped. */
  source?: string;
  /** The latest mapping that worked. It stays in view while a line is half written. */
  code?: string;
  problems: Problem[];
  loadError?: Error;
}

async function mapToTypeScript(source: string, language: Sdk): Promise<Equivalent> {
  if (language === "typescript") return { source, code: source, problems: [] };
  const result = await workerMapper.map(source, language);
  if (!result.ok) return { source, problems: result.problems };
  return { source, code: await workerMapper.format(result.code), problems: [] };
}

/** The TypeScript for the Java, Python or Go in the editor, kept up to date. */
export function LiveEquivalent({ subject, draft, file }: EditorProps): ReactNode {
  const theme = useTheme();
  const [{ source, code, problems, loadError }, setEquivalent] = useState<Equivalent>({
    problems: [],
  });

  useEffect(() => {
    if (loadError) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const next = await mapToTypeScript(file.source, file.language).catch((error: unknown) => ({
        problems: [],
        loadError: new Error(messageOf(error)),
      }));
      if (isCurrent) setEquivalent(({ code: last }) => ({ code: last, ...next }));
    }, PAUSE_MILLISECONDS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [file.source, file.language, loadError]);

  function carryOver(typeScript: string): void {
    if (file !== draft || !subject.starter.equivalent) {
      return openScratch({ title: "As TypeScript", source: typeScript, language: "typescript" });
    }
    const target = draftFile(subject, "typescript");
    replaceCode(target, typeScript, "This has replaced your TypeScript draft.");
    target.show();
  }

  if (loadError) {
    return (
      <Failure
        title="Could not show the equivalent."
        error={loadError}
        onRetry={() => setEquivalent({ problems: [] })}
      />
    );
  }
  if (source === undefined) return <Pending what="the mapper" />;

  const isUpToDate = source === file.source && problems.length === 0;
  return (
    <>
      <div className="toolbar equivalent-bar">
        <span className="eyebrow spacer">Equivalent</span>
        <button
          className="button small"
          disabled={!isUpToDate}
          onClick={() => carryOver(code ?? "")}
        >
          Edit as TypeScript
        </button>
      </div>
      <div className="equivalent-code">
        <CodeEditor
          readOnly
          path="equivalent"
          label="TypeScript equivalent"
          language="typescript"
          value={code ?? ""}
          theme={theme}
        />
      </div>
      {problems.length > 0 && (
        <div className="equivalent-problems">
          {problems.map((problem, index) => (
            <ProblemCard key={index} problem={problem} level="warning" onJump={revealInEditor} />
          ))}
        </div>
      )}
    </>
  );
}
