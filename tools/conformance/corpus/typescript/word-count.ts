import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  const words = root
    .apply(beam.create(["the gull and the tern", "the tern and the tide"]))
    .flatMap((line) => line.split(" "));
  words.apply(beam.countPerElement()).map(({ element, count }) => console.log(element, count));
  words.apply(beam.countGlobally()).map(console.log);
});
