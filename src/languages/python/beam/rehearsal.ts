import beam from "./index";

/** A pipeline for a worker to warm up on. */
export default function rehearse(): void {
  const p = beam.Pipeline();
  p.apply(beam.Create(["a", "b", "a"])).apply(beam.combiners.Count.PerElement());
  p.run();
}
