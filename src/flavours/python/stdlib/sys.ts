import { host } from "../../../model";
import type { OutputLevel } from "../../../model/events";
import type { Any } from "../language/protocol";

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
  stdout: stream("output"),
  stderr: stream("error"),
};
