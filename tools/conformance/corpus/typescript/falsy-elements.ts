import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  const values = root.apply(beam.create([0, "", false, null, "0"]));
  values.map((value) => console.log("seen", [value]));
  values.apply(beam.countPerElement()).map(console.log);
});
