import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  root.apply(beam.impulse()).map(function show() {
    console.log({ "two words": 1, nested: { list: [1, 2] } });
    console.log(["it's", 'say "hi"', "a\nb"], 0.1 + 0.2, -0, 1e21, 5n);
    console.log(new Map([["a", 1]]), new Set(["b"]), new Date(0), undefined, null);
    console.log("%s has %d", "Osprey", 4, "more");
  });
});
