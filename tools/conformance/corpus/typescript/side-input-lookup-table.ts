import * as beam from "apache-beam";

type Prices = Record<string, number>;

const merge: beam.CombineFn<Prices, Prices, Prices> = {
  createAccumulator: () => ({}),
  addInput: (all, some) => ({ ...all, ...some }),
  mergeAccumulators: (parts) => Object.assign({}, ...parts),
  extractOutput: (all) => all,
};

await beam.createRunner().run((root) => {
  const prices = root
    .apply(beam.withName("prices", beam.create<Prices>([{ bun: 2 }, { loaf: 4 }])))
    .apply(beam.groupGlobally<Prices>().combining((some) => some, merge, "all"))
    .map((row) => row.all);

  root.apply(beam.create(["bun", "loaf", "bun", "pie"])).map(
    function price(item, context) {
      console.log(item, context.prices.lookup()[item]);
    },
    { prices: beam.singletonSideInput(prices) },
  );
});
