import * as model from "../../../../model";
import { PYTHON_NAME } from "../../stdlib/language/protocol";
import { sdkError } from "./rules";

// The SDK's workers fetch side inputs and state piece by piece. For a test stream or a timer in
// real time, the SDK falls back on an older runner, which has no such workers and passes lists.

const withoutWorkers = new WeakSet<model.Host>();

export function fallBackOnOlderRunner(): void {
  withoutWorkers.add(model.host());
}

export function runsOnWorkers(): boolean {
  return !withoutWorkers.has(model.host());
}

/** Values that can only be looped over. `what` names them, and `cure` says how to get a list. */
export function streamed<T>(values: T[], what: string, cure: string): Iterable<T> {
  return model.host().enforcesSdkRules && runsOnWorkers()
    ? new Streamed(values, what, cure)
    : values;
}

class Streamed<T> implements Iterable<T> {
  static readonly [PYTHON_NAME] =
    "apache_beam.runners.worker.bundle_processor._StateBackedIterable";

  constructor(
    private readonly values: T[],
    private readonly what: string,
    private readonly cure: string,
  ) {}

  [Symbol.iterator](): Iterator<T> {
    return this.values.values();
  }

  __bool__(): boolean {
    return true;
  }

  __len__(): never {
    throw sdkError(
      "TypeError",
      `${this.what} has no len(): it can only be looped over.`,
      this.cure,
    );
  }

  __getitem__(): never {
    throw sdkError(
      "TypeError",
      `${this.what} has no index: it can only be looped over.`,
      this.cure,
    );
  }
}
