import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  root
    .apply(beam.create([1, 2]))
    .apply(beam.groupGlobally())
    .map(console.log);
});
