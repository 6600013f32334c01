import * as model from "../../../../model";
import { apply, Scope, unwrap, type PCollection, type Pipeline } from "../core/pipeline";
import { noteLossy } from "./coders";
import { onSubmission } from "./submission";
import { underlyingOf } from "../../stdlib/language/typed";

// What only Go's types show, the mapper tells the flavour. Each of these passes its subject on.

/** When real Beam fails: at once, when the pipeline is submitted, on a worker, or not at all. */
type Moment = "call" | "submission" | "work" | "never";

/** Fails as real Beam would, when it would. */
export function failing<Subject extends Scope | Pipeline | null>(
  subject: Subject,
  moment: Moment,
  message: string,
  hint: string,
): Subject {
  const problem = { message, hint, position: model.host().callSite() };
  const fail = (): void => model.breaksSdkRule(problem);
  if (moment === "never") {
    model.host().warn(problem);
  } else if (moment === "call" || !subject?.graph) {
    fail();
  } else if (moment === "submission") {
    onSubmission(subject.graph, fail);
  } else {
    apply(subject as Scope, "Start", (graph) =>
      model.parDo(model.impulse(graph, []), { setup: fail, process() {} }),
    );
  }
  return subject;
}

/** Says that the pipeline has elements with unexported fields, which its coders leave out. */
export function losingFields(s: Scope): Scope {
  if (s.graph) {
    noteLossy(s.graph);
  }
  return s;
}

/** Says that a combine will hash these keys. The SDK has no hash for some types. */
export function hashingKeys(col: PCollection): PCollection {
  const { collection, type } = unwrap(col);
  const key = type?.parts[0];
  if (
    key &&
    (/^(bool|float64)$/.test(key.text) || /^\[\](?!uint8$)/.test(underlyingOf(key).text))
  ) {
    failing(
      new Scope(collection.graph),
      "work",
      `Unexpected coder for hashing: Go's SDK cannot combine by a key of type ${key.text}.`,
      "Make the key a string, an integer or a struct.",
    );
  }
  return col;
}
