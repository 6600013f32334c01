import { breaksSdkRule, PipelineError } from "../../../../model";

// Go's errors have no class. So a message starts with the words that real Beam would use, which a
// learner can search for, and goes on with the reason.

/** A mistake that leaves nothing to run, in TypeScript either. */
export function fault(words: string, reason: string, hint: string): PipelineError {
  return new PipelineError(`${words}: ${reason}`, { hint });
}

/** A mistake that only real Beam minds. It fails Go, and warns TypeScript. */
export function breaksRule(words: string, reason: string, hint: string): void {
  breaksSdkRule({ message: `${words}: ${reason}`, hint });
}
