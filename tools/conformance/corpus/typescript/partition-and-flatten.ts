import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  const parts = root
    .apply(beam.create([1, 2, 3, 4, 5, 6, 7]))
    .apply(beam.partition((n, count) => n % count, 3));
  parts[0].map((n) => console.log("multiple", n));
  beam
    .P([parts[1], parts[2], parts[2]])
    .apply(beam.flatten())
    .map((n) => console.log(n + 0.5));
});
