import { host } from "../../../../model/host";
import { PipelineError } from "../../../../model/problem";
import type { OutputLevel } from "../../../../model/events";
import { bool } from "../language/compare";
import type { Any } from "../language/protocol";
import { repr } from "../language/repr";
import { Unsupported } from "../language/unsupported";

function stream(level: OutputLevel): { write(text: string): void; flush(): void } {
  return { write: (text) => host().write(level, text), flush() {} };
}

/** The program's surroundings. */
export const sys = {
  /** The program's name, then its arguments. */
  get argv(): string[] {
    return ["main.py", ...host().args];
  },
  /** The largest 64-bit int. */
  maxsize: (2n ** 63n - 1n) as Any,
  /** Ends the program with a fault. */
  exit(status: unknown = null): never {
    throw bool(status)
      ? new PipelineError(`The program ended itself with sys.exit(${repr(status)}).`, {
          hint: "See why it took this branch.",
        })
      : new Unsupported("Ending a program early with sys.exit", "Return from its main function.");
  },
  stdout: stream("output"),
  stderr: stream("error"),
};
