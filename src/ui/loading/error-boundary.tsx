import { Component, type ReactNode } from "react";
import { messageOf } from "./resource";
import { Failure } from "./status";

interface Props {
  /** The view's name in a sentence, such as "the console". */
  what: string;
  /** The view is tried again when this changes. */
  resetKey?: unknown;
  children: ReactNode;
}

interface State {
  error?: Error;
}

/** Keeps a fault in one view from blanking the others. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(cause: unknown): State {
    return { error: new Error(messageOf(cause), { cause }) };
  }

  override componentDidUpdate(previous: Props): void {
    if (this.state.error && previous.resetKey !== this.props.resetKey) this.#retry();
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <Failure title={`Could not show ${this.props.what}.`} error={error} onRetry={this.#retry} />
    );
  }

  #retry = (): void => this.setState({ error: undefined });
}
