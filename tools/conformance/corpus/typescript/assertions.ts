import * as beam from "apache-beam";
import { assertContentsSatisfies, assertDeepEqual } from "apache-beam/testing/assert";
import { directRunner } from "apache-beam/runners/direct_runner";

await directRunner().run((root) => {
  const squares = root.apply(beam.create([1, 2, 3, 3])).map((n) => ({ square: n * n }));
  squares.apply(assertDeepEqual([{ square: 9 }, { square: 1 }, { square: 9 }, { square: 4 }]));
  squares.apply(assertContentsSatisfies((all) => console.log(all.length)));
});
