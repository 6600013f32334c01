import * as beam from "apache-beam";

const sales = [
  { stall: "north", item: "eel", kilos: 3 },
  { stall: "north", item: "cod", kilos: 8 },
  { stall: "south", item: "cod", kilos: 2.5 },
  { stall: "north", item: "cod", kilos: 4 },
];

await beam.createRunner().run((root) => {
  const all = root.apply(beam.create(sales));
  all.apply(beam.groupBy("stall")).map(function byStall({ key, value }) {
    console.log(key, Array.from(value, (sale) => sale.kilos).sort());
  });
  all.apply(beam.groupBy(["stall", "item"])).map(function byBoth({ key, value }) {
    console.log(key, [...value].length);
  });
  all
    .apply(beam.groupBy((sale) => sale.kilos > 5))
    .flatMap(({ key, value }) => (key ? value : []))
    .map(console.log);
});
