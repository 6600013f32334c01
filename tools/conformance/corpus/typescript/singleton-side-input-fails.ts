import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  const numbers = root.apply(beam.create([1, 2]));
  numbers.map((n, { one }) => n + one.lookup(), { one: beam.singletonSideInput(numbers) });
});
