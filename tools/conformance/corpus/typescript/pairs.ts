import * as beam from "apache-beam";
import * as combiners from "apache-beam/transforms/combiners";
import { combinePerKey, groupByKey } from "apache-beam/transforms/internal";
import { reshuffle } from "apache-beam/transforms/utils";

await beam.createRunner().run((root) => {
  const pairs = root
    .apply(
      beam.create([
        { key: "a", value: 3 },
        { key: "b", value: 1 },
        { key: "a", value: 2 },
      ]),
    )
    .apply(reshuffle());
  pairs.apply(combinePerKey(combiners.sum)).map(console.log);
  pairs.apply(groupByKey()).map((kv) => console.log(kv.key, [...kv.value].sort()));
  pairs
    .apply(
      beam.withName("least", combinePerKey(beam.binaryCombineFn<number>((a, b) => Math.min(a, b)))),
    )
    .map((kv) => console.log("least", kv.value));
});
