import { IllegalArgumentException, IllegalStateException } from "../lang/exceptions";
import { javaText } from "../lang/text";

type Check = (holds: boolean, message?: string, ...values: unknown[]) => void;

function check(Failure: typeof IllegalStateException): Check {
  return (holds, message, ...values) => {
    if (!holds) {
      throw new Failure(
        message?.replace(/%s/g, (slot) => (values.length > 0 ? javaText(values.shift()) : slot)),
      );
    }
  };
}

/** Guava's checks. Each `%s` in a message takes the next value. */
export const Preconditions: Record<"checkArgument" | "checkState", Check> = {
  checkArgument: check(IllegalArgumentException),
  checkState: check(IllegalStateException),
};
