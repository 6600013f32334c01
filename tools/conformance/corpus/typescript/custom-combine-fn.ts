import * as beam from "apache-beam";

const range: beam.CombineFn<number, number[], number> = {
  createAccumulator: () => [Infinity, -Infinity],
  addInput: ([low, high], depth) => [Math.min(low, depth), Math.max(high, depth)],
  mergeAccumulators: (parts) => [
    Math.min(...Array.from(parts, ([low]) => low)),
    Math.max(...Array.from(parts, ([, high]) => high)),
  ],
  extractOutput: ([low, high]) => high - low,
};

await beam.createRunner().run((root) => {
  root
    .apply(beam.create([4, 19, 7, 12, 30, 9]))
    .apply(beam.groupBy((depth: number) => depth % 2).combining((depth) => depth, range, "range"))
    .map(console.log);
});
