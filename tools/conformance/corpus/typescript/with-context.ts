import * as beam from "apache-beam";

const scale = beam.withContext(
  function scale(n: number, { factor }: { factor: number }) {
    return n * factor;
  },
  { factor: 10 },
);

await beam.createRunner().run((root) => {
  root
    .apply(beam.create([1, 2]))
    .map(scale)
    .map(console.log);
});
