import * as beam from "apache-beam";
import * as combiners from "apache-beam/transforms/combiners";

const sales = [
  { stall: "north", item: "eel", kilos: 3 },
  { stall: "north", item: "cod", kilos: 8 },
  { stall: "south", item: "cod", kilos: 2.5 },
  { stall: "north", item: "cod", kilos: 4 },
];

await beam.createRunner().run((root) => {
  const all = root.apply(beam.create(sales));
  all
    .apply(
      beam
        .groupBy("stall")
        .combining("kilos", combiners.sum, "sum")
        .combining("kilos", combiners.mean, "mean")
        .combining("item", combiners.count, "n"),
    )
    .map(console.log);
  all
    .apply(
      beam
        .groupGlobally()
        .combining("item", combiners.min, "first")
        .combining("kilos", combiners.max, "most"),
    )
    .map(({ first, most }) => console.log(first.at(0), most + 1));
});
