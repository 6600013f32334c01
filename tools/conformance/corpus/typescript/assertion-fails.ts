import * as beam from "apache-beam";
import { assertDeepEqual } from "apache-beam/testing/assert";

await beam.createRunner().run((root) => {
  root.apply(beam.create([1, 2, 2])).apply(assertDeepEqual([1, 2]));
});
