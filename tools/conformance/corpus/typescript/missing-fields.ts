import * as beam from "apache-beam";
import * as combiners from "apache-beam/transforms/combiners";

const catches: { boat?: string | null; kilos?: number }[] = [
  { boat: "Osprey", kilos: 4 },
  { boat: "Osprey" },
  { boat: null, kilos: 1 },
  { boat: null, kilos: 2 },
];

await beam.createRunner().run((root) => {
  root
    .apply(beam.create(catches))
    .apply(beam.groupBy("boat").combining("kilos", combiners.count, "rows"))
    .map(console.log);
});
