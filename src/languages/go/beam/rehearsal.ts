import { beam, beamx, context, debug, stats } from "./index";

/** A pipeline for a worker to warm up on. */
export default function rehearse(): void {
  const [p, s] = beam.NewPipelineWithRoot();
  debug.Print(s, stats.Count(s, beam.CreateList(s, ["a", "b", "a"])));
  beamx.Run(context.Background(), p);
}
