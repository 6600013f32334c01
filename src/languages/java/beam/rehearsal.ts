import { System } from "../stdlib";
import { Count, Create, ParDo, Pipeline } from "./index";

/** A pipeline for a worker to warm up on. */
export default function rehearse(): void {
  const pipeline = Pipeline.create();
  const counts = pipeline.apply(Create.of(["a", "b", "a"])).apply(Count.perElement());
  counts.apply(ParDo.of((count: unknown) => System.out.println(count)));
  pipeline.run();
}
