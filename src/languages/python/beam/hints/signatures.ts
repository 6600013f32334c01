import { ANY, hint, type Hint } from "../../reflection";
import type { KeyUse } from "../encoding/keys";
import { partsOfPair, union, withoutWrappers } from "./hint";
import * as functions from "./of-functions";
import { hintOfElements } from "./of-values";
import { requireInput, requirePairs, type Typing } from "./site";

/** What the SDK knows of one of its own transforms. */
export interface Signature {
  typing: Typing;
  keys?: KeyUse;
}

const [INT, FLOAT, STR] = ["int", "float", "str"].map((name) => hint(name));
const NUMBER = hint("Union", INT, FLOAT);
const CONVERT = "Convert the values with int or float in a step before this one.";

const COMBINED_PAIRS: KeyUse = { combines: true, from: "pairs" };
const COMBINED_ELEMENTS: KeyUse = { combines: true, from: "elements" };

const pair = (key: Hint, value: Hint): Hint => hint("tuple", key, value);
const same: Typing = ({ input }) => input;
const unwrapped: Typing = ({ input }) => withoutWrappers(input);
const listed: Typing = ({ input }) => hint("list", input);

function perKey(result: (value: Hint) => Hint): Typing {
  return (site) => {
    const [key, value] = requirePairs(site);
    return pair(key, result(value));
  };
}

const anyPerKey = perKey(() => ANY);
const grouped = perKey((value) => hint("Iterable", value));
const countPerKey = perKey(() => INT);
const listPerKey = perKey((value) => hint("list", value));

const meanGlobally: Typing = (site) => {
  requireInput(site, NUMBER, `${CONVERT} For pairs, use Mean.PerKey.`);
  return FLOAT;
};

const meanPerKey: Typing = (site) => {
  const [key] = requirePairs(site);
  requireInput(site, pair(ANY, NUMBER), CONVERT);
  return pair(key, FLOAT);
};

/** A dict of the inputs gives a dict of their values, and a tuple a tuple. */
const joined: Typing = ({ inputs, isByName }) => {
  const groups = inputs.map((input) => hint("Iterable", partsOfPair(input)[1]));
  return pair(ANY, isByName ? hint("dict", ANY, union(groups)) : hint("tuple", ...groups));
};

function all(titles: string, typing: Typing, keys?: KeyUse): [string, Signature][] {
  return titles.split(" ").map((title) => [title, { typing, keys }]);
}

/** By title. A transform that is not here gives elements of any type. */
const SIGNATURES = new Map([
  ...all("Create", ({ given }) => hintOfElements(given)),
  ...all("ReadFromText", ({ given: [coder] }) => (coder ? ANY : STR)),
  ...all("Map", functions.ofMap),
  ...all("MapTuple", functions.ofMapTuple),
  ...all("FlatMap ParDo", functions.ofFlatMap),
  ...all("FlatMapTuple", functions.ofFlatMapTuple),
  ...all("Filter", functions.ofFilter),
  ...all("Flatten Reshuffle WindowInto", same),
  ...all("LogElements Sample.Any", unwrapped),
  ...all("Keys", ({ input }) => partsOfPair(input)[0]),
  ...all("Values", ({ input }) => partsOfPair(input)[1]),
  ...all("KvSwap", ({ input }) => hint("tuple", ...partsOfPair(input).toReversed())),
  ...all("WithKeys", ({ input, given }) =>
    given.length > 1 ? ANY : withoutWrappers(pair(ANY, input)),
  ),
  ...all("BatchElements ToList Top Top.Largest Top.Smallest Sample.FixedSizeGlobally", listed),
  ...all("ToSet", ({ input }) => hint("set", input)),
  ...all("ToDict", (site) => hint("dict", ...requirePairs(site))),
  ...all("Count.Globally", () => INT),
  ...all("Mean.Globally", meanGlobally),
  ...all("CombineGlobally", functions.ofCombineGlobally),
  ...all("GroupIntoBatches", grouped),
  ...all("GroupByKey", grouped, { combines: false, from: "pairs" }),
  ...all("GroupBy", ({ input }) => pair(ANY, hint("Iterable", input)), { combines: false }),
  ...all("CoGroupByKey", joined, { combines: false }),
  ...all("CombinePerKey", functions.ofCombinePerKey, COMBINED_PAIRS),
  ...all("Distinct", unwrapped, COMBINED_ELEMENTS),
  ...all("_GroupAndAggregate", () => ANY, { combines: true }),
  ...all("Count.PerElement", ({ input }) => pair(input, INT), COMBINED_ELEMENTS),
  ...all("Count.PerKey", countPerKey, COMBINED_PAIRS),
  ...all("Mean.PerKey", meanPerKey, COMBINED_PAIRS),
  ...all("Latest.PerKey", anyPerKey, { combines: true }),
  ...all(
    "TopPerKey Top.LargestPerKey Top.SmallestPerKey Sample.FixedSizePerKey",
    listPerKey,
    COMBINED_PAIRS,
  ),
]);

/** The signature for a title such as `Map(parse)`. A chain of transforms has none. */
export function signatureOf(title: string): Signature | undefined {
  return title.includes("|") ? undefined : SIGNATURES.get(title.replace(/\(.*/s, ""));
}
