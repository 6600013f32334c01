import * as beam from "apache-beam";
import * as combiners from "apache-beam/transforms/combiners";

const sales = [
  { shop: "quay", day: 1, buns: 4 },
  { shop: "quay", day: 1, buns: 6 },
  { shop: "quay", day: 2, buns: 2 },
  { shop: "hill", day: 1, buns: 5 },
];

await beam.createRunner().run((root) => {
  root
    .apply(beam.create(sales))
    .apply(beam.groupBy(["shop", "day"]).combining("buns", combiners.sum, "daily"))
    .apply(beam.groupBy("shop").combining("daily", combiners.mean, "usual"))
    .map(console.log);
});
