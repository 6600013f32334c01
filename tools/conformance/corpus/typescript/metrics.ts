import * as beam from "apache-beam";

const result = await beam.createRunner().run((root) => {
  root
    .apply(beam.create(["a", "bb", "cccc"]))
    .map(
      function measure(word, { letters, lengths }) {
        letters.increment(word.length);
        lengths.update(word.length);
      },
      { letters: beam.counter("seen"), lengths: beam.distribution("lengths") },
    )
    .map((_, { words }) => words.increment(), { words: beam.counter("seen") });
});
console.log(await result.counters());
console.log(await result.distributions());
console.log(await result.waitUntilFinish());
