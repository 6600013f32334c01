import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  root
    .apply(beam.create(["ebb", "", "🌊"]))
    .flatMap((word) => word)
    .map(console.log);
});
