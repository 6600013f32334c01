import * as beam from "apache-beam";

class LongWords extends beam.PTransformClass<beam.PCollection<string>, beam.PCollection<string>> {
  constructor(private readonly letters: number) {
    super(`LongWords(${letters})`);
  }

  expand(words: beam.PCollection<string>) {
    const { letters } = this;
    return words.flatMap((word) => (word.length >= letters ? [word] : []));
  }
}

await beam.createRunner().run((root) => {
  const words = root.apply(beam.create(["eel", "tuna", "herring"]));
  words.apply(new LongWords(4)).map((word) => console.log("four", word));
  words.apply(new LongWords(7)).map((word) => console.log("seven", word));
});
