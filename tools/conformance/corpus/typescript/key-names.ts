import * as beam from "apache-beam";
import * as combiners from "apache-beam/transforms/combiners";

const sales = [
  { stall: "north", item: "eel", kilos: 3 },
  { stall: "north", item: "cod", kilos: 8 },
  { stall: "south", item: "cod", kilos: 2.5 },
  { stall: "north", item: "cod", kilos: 4 },
];

type Sale = (typeof sales)[number];

await beam.createRunner().run((root) => {
  const all = root.apply(beam.create(sales));
  const byBoth = all.apply(
    beam.groupBy(["item", "stall"]).combining("kilos", (a, b) => a * b, "product"),
  );
  const byNamed = all.apply(
    beam
      .groupBy((sale: Sale) => sale.item[0], "initial")
      .combining((sale) => sale.kilos * 2, combiners.max, "twice"),
  );
  const byUnnamed = all.apply(
    beam.groupBy((sale: Sale) => sale.kilos > 3).combining("item", combiners.count, "n"),
  );
  byBoth.map(beam.withName("both", (row) => console.log(row)));
  byNamed.map((row) => console.log(row, row.initial.length));
  byUnnamed.map(console.log);
});
