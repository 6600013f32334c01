import { Shuffle } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { ORDER_SEEDS } from "../../../check/order";
import { Notice } from "../../widgets/notice";
import type { OutputViewProps } from "../../workbench/output-tabs";
import { Stage } from "../stage";
import { cancelTrial, tryOrders, useOrder } from "./order-store";
import { Verdict } from "./verdict";
import "../inspect.css";
import "./order.css";

export function OrderView({ subject, file }: OutputViewProps): ReactNode {
  const { program, trial, runsDone, result, failure } = useOrder();
  const { source, language, snippet, show } = file;
  const isOtherCode = program !== undefined && program.source !== source;

  // What was found for one lesson or file says nothing of the next.
  useEffect(() => {
    if (useOrder.getState().path !== file.path) cancelTrial();
  }, [file.path]);

  return (
    <div className="inspect">
      {result && isOtherCode && <Notice>The code has changed since these runs.</Notice>}
      {failure && <Notice tone="danger">{failure}. Check your connection, then try again.</Notice>}
      <Stage label="Order test" className="order">
        {result && program ? (
          <Verdict finding={result} program={program} />
        ) : (
          <div className="order-intro">
            <h2>Would your pipeline give the same answer on a cluster?</h2>
            <p>
              A runner may split the input any way it likes, and work on the parts in any order.
              This runs your code {ORDER_SEEDS} times, each with another seed and so other bundles,
              and compares the results.
            </p>
          </div>
        )}
        <div className="order-actions">
          <button
            className={trial || result ? "button" : "button primary"}
            onClick={() =>
              trial
                ? cancelTrial()
                : void tryOrders({ source, language, snippet, show, data: subject.data }, file.path)
            }
          >
            {!trial && <Shuffle />}
            {trial ? "Cancel" : "Does order matter?"}
          </button>
          {trial && (
            <>
              <progress aria-label="Runs done" max={ORDER_SEEDS} value={runsDone} />
              <span className="soft">
                {runsDone} of {ORDER_SEEDS}
              </span>
            </>
          )}
        </div>
      </Stage>
    </div>
  );
}
