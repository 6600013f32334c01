import { formatLog } from "../../shared/stdlib/inspect";
import * as beam from "./index";

/** A pipeline for a worker to warm up on. */
export default function rehearse(): Promise<unknown> {
  return beam.createRunner().run((root) => {
    const counts = root.apply(beam.create(["a", "b", "a"])).apply(beam.countPerElement());
    counts.map((count) => formatLog([count]));
  });
}
