import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  const texts = root.apply(beam.create(["12", "x", "7"]));
  const { good, bad } = texts
    .map(function parse(text) {
      return isNaN(Number(text)) ? { bad: text } : { good: Number(text) };
    })
    .apply(beam.split(["good", "bad"]));
  good.map((n) => console.log("good", n * 2));
  bad.map((text) => console.log("bad", text.length));

  const { size } = texts
    .map((text) => ({ size: text.length, text }))
    .apply(beam.split(["size"], { exclusive: false, unknownTagBehavior: "ignore" }));
  size.map(console.log);
});
