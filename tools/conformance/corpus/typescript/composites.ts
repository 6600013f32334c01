import * as beam from "apache-beam";

class Scale extends beam.PTransformClass<beam.PCollection<number>, beam.PCollection<number>> {
  constructor(private readonly factor: number) {
    super(`Scale(${factor})`);
  }

  expand(input: beam.PCollection<number>): beam.PCollection<number> {
    const { factor } = this;
    return input.map((n) => n * factor);
  }
}

function print<T>(input: beam.PCollection<T>): void {
  input.map(console.log);
}

async function numbers(root: beam.Root): Promise<beam.PCollection<number>> {
  const values = await Promise.resolve([1, 2]);
  return root.apply(beam.create(values));
}

await beam.createRunner().run(async (root) => {
  const source = await root.applyAsync(numbers);
  source.apply(new Scale(2)).apply(new Scale(5)).apply(print);
  root.apply(beam.create([0])).map(console.log);
});
console.log(
  beam.extractName(new Scale(3)),
  beam.extractName(print),
  beam.extractName(beam.fixedWindows(5)),
);
