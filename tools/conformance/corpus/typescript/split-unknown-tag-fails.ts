import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  root.apply(beam.create([{ a: 1 }, { b: 2 }])).apply(beam.split(["a"]));
});
