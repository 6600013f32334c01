import * as beam from "apache-beam";

function* divisors(n: number) {
  for (let divisor = 1; divisor <= n; divisor++) {
    if (n % divisor === 0) yield divisor;
  }
}

await beam.createRunner().run((root) => {
  const numbers = root.apply(beam.create([4, 6, 0]));
  numbers.flatMap(divisors).apply(beam.countPerElement()).map(console.log);
  numbers.flatMap((n) => new Set([n, n, -n - 1])).map((n) => console.log("set", n));
});
