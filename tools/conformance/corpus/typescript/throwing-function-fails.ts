import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  root.apply(beam.create(["{}", "{"])).map((text) => JSON.parse(text));
});
