// Holds the reference to the flavours, both ways: what it names exists, and what exists is named.
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { withoutOrder } from "../course/sources/plan";
import * as go from "../languages/go/beam";
import * as java from "../languages/java/beam";
import * as kio from "../libraries/kio";
import * as python from "../languages/python/beam/apache-beam";
import * as spark from "../libraries/spark";
import * as typescript from "../languages/typescript/beam";
import * as assertions from "../languages/typescript/beam/assert";
import * as textIo from "../languages/typescript/beam/text-io";
import * as combiners from "../languages/typescript/beam/transforms/combiners";
import * as internal from "../languages/typescript/beam/transforms/internal";
import * as utils from "../languages/typescript/beam/transforms/utils";
import { readReference } from "./read";
import { FLAVOURS } from "./types";

const { entries, examples } = readReference();

/** The public members of a class or an object, inherited ones included. */
function membersOf(owner) {
  if (!owner || owner === Object.prototype || owner === Function.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(owner))
    .filter(([, { value, get }]) => typeof value === "function" || (get && !refuses(get)))
    .map(([name]) => name);
  const all = [...own, ...membersOf(Object.getPrototypeOf(owner))];
  return all.filter(
    (name) => !/^(_|(constructor|toString|expand|expandAsync|windowed_value)$)/.test(name),
  );
}

/** Spark has some members only to say that it lacks them. */
function refuses(get) {
  try {
    get();
    return false;
  } catch (error) {
    return error.condition === "UNSUPPORTED_FEATURE";
  }
}

/** `Count.globally` for each member of an export, or the export's own name if it has none. */
function namesOf(exports) {
  return Object.entries(exports).flatMap(([name, value]) => {
    const members = membersOf(value).map((member) => `${name}.${member}`);
    return members.length > 0 ? members : [name];
  });
}

function pick(exports, names) {
  return Object.fromEntries(names.split(" ").map((name) => [name, exports[name]]));
}

const { combiners: pythonCombiners, io, pvalue, trigger, window, ...pythonTop } = python;

const OFFERED = {
  java: [...namesOf(java), ...membersOf(java.ParDo.prototype)],
  python: [pythonTop, pythonCombiners, io, pvalue, trigger, window].flatMap(namesOf),
  go: namesOf(
    pick(
      go,
      "batch beam debug filter passert periodic state stats teststream textio timers top trigger wait window",
    ),
  ),
  typescript: [
    ...[typescript, assertions, textIo, internal, utils].flatMap(namesOf),
    ...Object.keys(combiners).map((name) => `combiners.${name}`),
    ...membersOf(typescript.PCollection.prototype),
    ...membersOf(typescript.GroupBy.prototype),
  ],
  kio: [kio.Kio, kio.PCollection, kio.PCollectionList].flatMap((each) => membersOf(each.prototype)),
  spark: [
    ...Object.keys(spark),
    ...[spark.SparkSession, spark.DataFrame, spark.GroupedData].flatMap((each) =>
      membersOf(each.prototype),
    ),
  ],
};

/** What a flavour offers that is no transform: values, types, options and the pipeline itself. */
const NO_TRANSFORMS = {
  java: [
    /^(Pipeline|PCollection|TupleTag|TypeDescriptor|Metric[A-Z]|MetricsFilter|Date|Duration)/,
    /^(KV|Instant|Timestamped|ValueIn|Pane|\w+Window\b|WindowFn|Trigger|Timer\b|Composed|Readable)/,
    /^(DoFn|ProcessContext|SimpleFunction|TimeDomain|double|getName|inOwnWords)$|(Result|Spec)$|Coder/,
    /(?<!PTransform|CombineFns)\.compose$/,
  ],
  python: [
    /^(coders|DoFn|Duration|Timestamp|M.._TIMESTAMP|PaneInfoTiming|\w+Options)\./,
    /^(pipe|PCollection|Pipeline|TestPipeline|Row|MetricsFilter|TimeDomain|AccumulationMode)$/,
    /^described$/,
    /^(\w+Window|WindowedValue|TimestampCombiner)$/,
  ],
  go: [
    /^beam\.(\w*Pipeline\w*|NoPCollection|Init|Run|PaneInfo|Counter|Distribution|Gauge)$/,
    /^beam\.(failing|hashingKeys|losingFields|returningErrors)$/,
    /^state\.(?!Make)|^timers\.(?!In|With)|^trigger\.\w+Trigger$|Window$|Config$/,
  ],
  typescript: [
    /^(createRunner|apply|applyAsync|root|filter|flattenPValue|withRowCoder|withContext|extract\w+)$/,
    /^[A-Z]/,
  ],
  kio: [/^(execute|wrap|list|step|get|getAll|size)$/],
  spark: [
    /^([A-Z]\w+|stop|columns|dtypes|alias)$/,
    /^(col|lit|when|not|coalesce|abs|round|upper|lower|length|concat|size|sort_array)$/,
  ],
};

describe.each(FLAVOURS)("in %s", (flavour) => {
  const namesIn = ({ [flavour]: own }) => (own?.via ? [own.via] : (own?.names ?? []));
  const listed = entries.flatMap(({ usage }) => namesIn(usage));

  test("every name of the reference exists", () => {
    const exists = (name) => OFFERED[flavour].some((each) => `${each}.`.startsWith(`${name}.`));
    expect(listed.filter((name) => !exists(name))).toEqual([]);
  });

  test("every transform is in the reference", () => {
    const unlisted = OFFERED[flavour].filter(
      (name) => !listed.includes(name) && !NO_TRANSFORMS[flavour].some((rule) => rule.test(name)),
    );
    expect([...new Set(unlisted)].join(" "), "Add these to an entry, or to NO_TRANSFORMS").toBe("");
  });

  test("an example uses its main name, and in Kio all of them", () => {
    const unused = entries.flatMap(({ id, usage }) => {
      const names = namesIn(usage).slice(0, flavour === "kio" ? undefined : 1);
      // Java may break a line, or give type arguments, in the middle of a name.
      const code = examples[id][flavour]?.text.replace(/\s+(?=\.)|(?<=\.)<\w+>/g, "");
      return names.filter((name) => !new RegExp(`\\b${name}\\b`).test(code));
    });
    expect(unused).toEqual([]);
  });

  test("an example without a name says what to do instead", () => {
    const bare = entries.filter(({ usage }) => usage[flavour]?.names.length === 0);
    expect(
      bare.filter(({ usage }) => !usage[flavour].via || !usage[flavour].note).map(({ id }) => id),
    ).toEqual([]);
  });
});

test("no two entries share an id", () => {
  expect(Object.keys(examples)).toHaveLength(entries.length);
});

test("every lesson that an entry names is in the course", () => {
  const ids = readdirSync(new URL("../../lessons", import.meta.url), { recursive: true }).map(
    (path) => withoutOrder(path.replace(/^.*[/\\]|\.md$/g, "")),
  );
  const named = entries.flatMap(({ lessons }) => lessons);
  expect(named.filter((id) => !ids.includes(id))).toEqual([]);
});
