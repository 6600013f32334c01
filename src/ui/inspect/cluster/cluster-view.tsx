import { Network } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Notice } from "../../widgets/notice";
import type { OutputViewProps } from "../../workbench/output-tabs";
import { Stage } from "../stage";
import { cancelSearch, startSearch, useCluster } from "./cluster-store";
import { VerdictCard } from "./verdict-card";
import "../inspect.css";
import "./cluster.css";

export function ClusterView({ subject, file }: OutputViewProps): ReactNode {
  const { program, search, result, failure } = useCluster();
  const { source, language, snippet, show } = file;
  const isOtherCode = program !== undefined && program.source !== source;

  // What was found for one lesson or file says nothing of the next.
  useEffect(() => {
    if (useCluster.getState().path !== file.path) cancelSearch();
  }, [file.path]);

  function startOrCancel(): void {
    if (search) cancelSearch();
    else void startSearch({ source, language, snippet, show, data: subject.data }, file.path);
  }

  return (
    <div className="inspect">
      {result && isOtherCode && <Notice>The code has changed since these runs.</Notice>}
      {failure && <Notice tone="danger">{failure}. Check your connection, then try again.</Notice>}
      <Stage label="Cluster test" className="cluster">
        {result && program ? (
          <VerdictCard result={result} program={program} />
        ) : (
          <div className="cluster-intro">
            <h2>Right on a laptop is not yet right.</h2>
            <p>
              On a cluster, workers share no memory, bundles fail and are tried again, and nothing
              comes in order. This runs your code on many such clusters, and compares the results.
            </p>
          </div>
        )}
        <div className="cluster-actions">
          <button
            className={search || result ? "button" : "button primary"}
            onClick={startOrCancel}
          >
            {!search && <Network />}
            {search ? "Cancel" : "Would it survive a cluster?"}
          </button>
          {search && <progress aria-label="Trying it on clusters" />}
        </div>
      </Stage>
    </div>
  );
}
