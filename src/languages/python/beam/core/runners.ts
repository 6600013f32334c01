import * as model from "../../../../model";
import { typeName, withArticle } from "../../stdlib/language/protocol";
import { nearest } from "../../../shared/stdlib/nearest";
import { PipelineOptions } from "./options";
import { breaksRule } from "./rules";

// Every pipeline runs here, whatever its options. These are the ones that real Beam minds.

const RUNNERS =
  `BundleBasedDirect Dataflow Direct Flink FnApi Interactive KafkaStreams Portable Prism
  Spark SwitchingDirect TestDataflow TestDirect`
    .split(/\s+/)
    .map((name) => `${name}Runner`);

/** A runner's name may leave out "Runner", and be in any case. One with dots names a class. */
export function requireRunner(runner: unknown): void {
  if (runner instanceof PipelineOptions || Array.isArray(runner)) {
    breaksRule(
      "TypeError",
      `The first argument of Pipeline is its runner, but this is ${withArticle(typeName(runner))}.`,
      `Pass it by keyword: beam.Pipeline(${Array.isArray(runner) ? "argv" : "options"}=...).`,
    );
  }
  if (typeof runner !== "string" || runner.includes(".")) {
    return;
  }
  const spellings = [runner, `${runner}Runner`].map((name) => name.toLowerCase());
  if (!RUNNERS.some((name) => spellings.includes(name.toLowerCase()))) {
    breaksRule(
      "ValueError",
      `Beam has no runner called "${runner}".`,
      `Leave it out, or name one such as ${nearest(runner, RUNNERS) ?? "DirectRunner"}.`,
    );
  }
}

/** Without `streaming`, the local runner groups a test stream as a batch, after it has ended. */
export function warnIfNotStreaming(graph: model.Graph, options: PipelineOptions): void {
  const firesEarlyOrLate = ({ bounded, windowing }: model.Collection<unknown>): boolean =>
    !bounded && (windowing.trigger.kind !== "default" || graph.steps.some(sendsLateData));
  const grouping = graph.steps.find(
    ({ work, inputs }) => work.kind === "group" && firesEarlyOrLate(inputs[0]),
  );
  if (grouping && !options.streaming) {
    const { name, position } = grouping.transform;
    model.host().warn({
      message:
        "Real Beam needs the option streaming=True for this result. Without it, its local runner waits for all the data, so that nothing is early or late.",
      hint: "Start with beam.Pipeline(options=PipelineOptions(streaming=True)).",
      position,
      step: { name },
    });
  }
}

function sendsLateData({ work }: model.Step): boolean {
  let watermark = -Infinity;
  for (const event of work.kind === "stream" ? work.events : []) {
    if (event.kind === "watermark") {
      watermark = event.to;
    } else if (
      event.kind === "elements" &&
      event.elements.some((one) => one.timestamp < watermark)
    ) {
      return true;
    }
  }
  return false;
}
