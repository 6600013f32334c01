import type { ReactNode } from "react";
import "./loading.css";

/** Three elements on their way through a pipe. */
export function Flow(): ReactNode {
  return <span className="flow" aria-hidden />;
}

export function Pending({ what }: { what: string }): ReactNode {
  return (
    <div className="standby pending" role="status">
      <Flow />
      Loading {what}…
    </div>
  );
}

interface FailureProps {
  title: string;
  error: Error;
  onRetry(): void;
}

export function Failure({ title, error, onRetry }: FailureProps): ReactNode {
  return (
    <div className="standby" role="alert">
      <strong>{title}</strong>
      <span>{error.message}</span>
      <button className="button" onClick={onRetry}>
        Retry
      </button>
    </div>
  );
}
