import { useEffect, useState } from "react";
import type { Compiled } from "../../course/compile";
import { useOwnFiles } from "../files/own-files";
import { compileMarkdown } from "./compiler";

const TYPING_PAUSE_MILLISECONDS = 200;

export interface Compilation {
  /** The latest that is ready, which may be of an earlier text. */
  compiled?: Compiled;
  error?: Error;
  retry(): void;
}

/** Compiles a lesson whenever its writer pauses. */
export function useCompiled(markdown: string): Compilation {
  const [result, setResult] = useState<Omit<Compilation, "retry">>({});
  const [attempt, setAttempt] = useState(0);
  const dataFiles = useOwnFiles(({ files }) => files);

  useEffect(() => {
    const outdated = new AbortController();
    const { signal } = outdated;
    const timer = setTimeout(() => {
      compileMarkdown(markdown, signal).then(
        (compiled) => setResult({ compiled }),
        (error: Error) => signal.aborted || setResult({ error }),
      );
    }, TYPING_PAUSE_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [markdown, dataFiles, attempt]);

  function retry(): void {
    setResult({});
    setAttempt(attempt + 1);
  }
  return { ...result, retry };
}
