import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  root
    .apply(beam.create(["low tide at six", "", "fog by noon"]))
    .flatMap((line) => line.split(" "))
    .flatMap((word) => (word.length > 2 ? [word] : []))
    .map((word) => [word.toUpperCase(), word.length / 2])
    .map(console.log);
});
