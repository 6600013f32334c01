import * as beam from "apache-beam";

function byParity(numbers: beam.PCollection<number>) {
  return {
    even: numbers.flatMap((n) => (n % 2 === 0 ? [n] : [])),
    odd: numbers.flatMap((n) => (n % 2 === 1 ? [n] : [])),
  };
}

function pairUp({ even, odd }: Record<"even" | "odd", beam.PCollection<number>>) {
  return beam.P([even.map((n) => `even ${n}`), odd.map((n) => `odd ${n}`)]).apply(beam.flatten());
}

await beam.createRunner().run((root) => {
  const parts = root.apply(beam.create([1, 2, 3, 4])).apply(byParity);
  beam.P(parts).apply(pairUp).map(console.log);
});
