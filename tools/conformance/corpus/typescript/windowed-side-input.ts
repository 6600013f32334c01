import * as beam from "apache-beam";
import Long from "long";

await beam.createRunner().run((root) => {
  const seconds = root
    .apply(beam.create([1, 2, 3, 11]))
    .apply(beam.assignTimestamps((second) => Long.fromValue(second * 1000)))
    .apply(beam.windowInto(beam.fixedWindows(10)));
  const peers = beam.singletonSideInput(seconds.apply(beam.countGlobally()));
  seconds.map((n, { peers }) => [n, peers.lookup()], { peers }).map(console.log);
});
