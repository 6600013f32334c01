import * as beam from "apache-beam";

async function fetchStock(root: beam.Root) {
  const stock = await Promise.resolve(["rope", "tar"]);
  return root.apply(beam.create(stock));
}

class Shout extends beam.AsyncPTransformClass<beam.PCollection<string>, beam.PCollection<string>> {
  async expandAsync(words: beam.PCollection<string>) {
    return words.map((word) => word.toUpperCase());
  }
}

await beam.createRunner().run(async (root) => {
  const stock = await root.applyAsync(fetchStock);
  (await stock.applyAsync(new Shout())).map(console.log);
});
