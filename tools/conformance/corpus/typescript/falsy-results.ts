import * as beam from "apache-beam";
import * as combiners from "apache-beam/transforms/combiners";

const readings = [
  { place: "quay", degrees: 0 },
  { place: "quay", degrees: -3 },
  { place: "cliff", degrees: 0 },
  { place: "cliff", degrees: 2 },
  { place: "cave", degrees: 0 },
];

await beam.createRunner().run((root) => {
  root
    .apply(beam.create(readings))
    .apply(
      beam
        .groupBy("place")
        .combining("degrees", combiners.min, "low")
        .combining("degrees", combiners.max, "high")
        .combining("degrees", combiners.mean, "mean"),
    )
    .map(console.log);
});
