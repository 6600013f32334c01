import * as beam from "apache-beam";
import * as combiners from "apache-beam/transforms/combiners";

await beam.createRunner().run((root) => {
  root
    .apply(beam.create(["tern", "Gull", "auk", "éider"]))
    .apply(
      beam
        .groupGlobally<string>()
        .combining((bird) => bird, combiners.min, "first")
        .combining((bird) => bird, combiners.max, "last"),
    )
    .map(console.log);
});
