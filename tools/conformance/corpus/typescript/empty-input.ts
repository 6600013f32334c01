import * as beam from "apache-beam";
import * as combiners from "apache-beam/transforms/combiners";
import { assertDeepEqual } from "apache-beam/testing/assert";

await beam.createRunner().run((root) => {
  const nothing = root.apply(beam.create<number>([]));
  nothing.apply(beam.countGlobally()).map((count) => console.log("count", count));
  nothing
    .apply(beam.groupGlobally<number>().combining((n) => n, combiners.sum, "sum"))
    .map(console.log);
  nothing.apply(assertDeepEqual<number>([]));
});
console.log("nothing was emitted");
