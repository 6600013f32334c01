import * as beam from "apache-beam";

const runner = beam.createRunner({ runner: "direct" });

await runner.run((root) => {
  root.apply(beam.create([1, 2])).map((n) => console.log("first", n));
});
const job = await runner.runAsync((root) => {
  root.apply(beam.create([3])).map((n) => console.log("second", n));
});
await job.waitUntilFinish();
console.log("done");
