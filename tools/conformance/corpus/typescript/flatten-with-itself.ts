import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  const bells = root.apply(beam.create(["ding", "dong"]));
  beam
    .P([bells, bells.map((bell) => bell), bells.flatMap(() => [])])
    .apply(beam.flatten())
    .apply(beam.countPerElement())
    .map(console.log);
});
