import { Pencil, Play } from "lucide-react";
import { type CSSProperties, type ReactNode, useContext, useState } from "react";
import type { Code, Listing, Snippet } from "../../course/types";
import { LANGUAGES, type Sdk, TARGET } from "../../languages";
import { Action } from "../widgets/action";
import { CopyButton } from "../widgets/copy-button";
import { runProgram } from "../workbench/run-program";
import { type Version, versionOf } from "../workbench/subject";
import { openScratch } from "../workbench/workbench-store";
import { codeLines } from "./code-lines";
import { SnippetContext } from "./snippet-context";
import { Tokens } from "./tokens";
import "./code-block.css";

export function ListingBlock({ listing }: { listing: Listing }): ReactNode {
  return (
    <figure className="code-block">
      <div className="toolbar">
        <span className="code-language">{listing.language}</span>
        <span className="spacer" />
        <CopyButton text={() => listing.text} />
      </div>
      <Lines code={listing} />
    </figure>
  );
}

export function SnippetBlock({ snippet }: { snippet: Snippet }): ReactNode {
  const [wanted, setWanted] = useState<Sdk>();
  const shown = versionOf(snippet, wanted ?? snippet.language);
  const languages: Sdk[] = snippet.equivalent ? [snippet.language, TARGET] : [];
  const remark = snippet.notRunnable ?? snippet.noEquivalent;

  return (
    <figure className="code-block">
      <div className="toolbar">
        {languages.length === 0 && (
          <span className="code-language">{LANGUAGES[shown.language].name}</span>
        )}
        {languages.map((language) => (
          <button
            key={language}
            className="code-language"
            aria-pressed={language === shown.language}
            title={language === snippet.language ? undefined : "Show the TypeScript equivalent"}
            onClick={() => setWanted(language)}
          >
            {LANGUAGES[language].name}
          </button>
        ))}
        <span className="spacer" />
        <CopyButton text={() => shown.text} />
        <SnippetActions snippet={snippet} shown={shown} />
      </div>
      <Lines code={shown} />
      {snippet.output && (
        <div className="expected-output">
          <span className="eyebrow">Output</span>
          <pre tabIndex={0}>{snippet.output.text}</pre>
        </div>
      )}
      {remark && <figcaption>{remark}</figcaption>}
    </figure>
  );
}

function SnippetActions({ snippet, shown }: { snippet: Snippet; shown: Version }): ReactNode {
  const context = useContext(SnippetContext);
  if (!context) return null;
  const { sdk, data } = context;

  function open({ text, language }: Version): void {
    openScratch({ title: "Snippet", source: text, language, snippet: sdk });
  }

  function run(): void {
    const version = snippet.equivalent?.standsIn ? versionOf(snippet, TARGET) : shown;
    const { text: source, language } = version;
    runProgram({ source, language, snippet: sdk, data, show: () => open(version) });
  }

  return (
    <>
      <Action icon={Pencil} title="Open a copy in the editor" onClick={() => open(shown)}>
        Edit
      </Action>
      {snippet.notRunnable === undefined && (
        <button className="button quiet small try" title="Run this snippet" onClick={run}>
          <Play fill="currentColor" />
          Try it
        </button>
      )}
    </>
  );
}

function Lines({ code }: { code: Code }): ReactNode {
  return (
    <pre tabIndex={0}>
      <code>
        {codeLines(code.tokens).map(({ indent, tokens }, index) => (
          <span key={index} className="code-line" style={{ "--indent": indent } as CSSProperties}>
            <Tokens tokens={tokens} />
          </span>
        ))}
      </code>
    </pre>
  );
}
