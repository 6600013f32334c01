import { host } from "./host";
import { PipelineError, type Problem } from "./problem";

/**
 * Reports what the real SDK would reject. A program in that SDK's own language fails. One written
 * in TypeScript against its flavour is only warned, since such programs are promised to keep
 * running; the caller must then carry on as if nothing were wrong.
 */
export function breaksSdkRule({ message, ...details }: Problem): void {
  if (host().enforcesSdkRules) {
    throw new PipelineError(message, details);
  }
  host().warn({ ...details, message: `Real Beam would fail here. ${message}` });
}
