import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  root.apply(beam.create(["4"])).flatMap((text) => JSON.parse(text));
});
