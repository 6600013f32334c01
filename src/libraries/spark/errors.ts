import { PipelineError } from "../../model/problem";

/** Any error of the Spark flavour. Its message starts with Spark's own name for the mistake. */
export class SparkException extends PipelineError {
  override name = "SparkException";

  constructor(
    /** Spark's name for the mistake, such as `DIVIDE_BY_ZERO`. */
    readonly condition: string,
    message: string,
    hint: string,
  ) {
    super(`[${condition}] ${message}`, { hint });
  }
}

/** A query that cannot be right whatever the data, found before any row is read. */
export class AnalysisException extends SparkException {
  override name = "AnalysisException";
}

/** SQL text that cannot be read. */
export class ParseException extends AnalysisException {
  override name = "ParseException";
}

/** Arguments of the wrong types. The binder catches it and adds which expression it was. */
export class TypeMismatch extends Error {
  constructor(
    readonly reason: string,
    message: string,
  ) {
    super(message);
  }
}

/** Refuses, by name, something that real Spark can do. */
export function unsupported(feature: string, hint: string): AnalysisException {
  return new AnalysisException(
    "UNSUPPORTED_FEATURE",
    `Pipeschool's Spark has no ${feature}.`,
    hint,
  );
}
