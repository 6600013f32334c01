// Checked by the compiler, not run.
import { expectTypeOf } from "vitest";
import { Kio, KV, type Pair, type PCollection } from "./index";

const kio = Kio.fromArguments([]);
const words = kio.parallelize(["eel"]);
const numbers = words.map((word) => word.length);
const counts = kio.parallelize([KV.of("eel", 1)]);

expectTypeOf(numbers.sum()).toEqualTypeOf<PCollection<number>>();
expectTypeOf(counts.countByKey()).toEqualTypeOf<PCollection<KV<string, number>>>();
expectTypeOf(counts.swap().groupByKey()).toEqualTypeOf<PCollection<KV<number, string[]>>>();
expectTypeOf(counts.leftJoin(counts).values()).toEqualTypeOf<
  PCollection<Pair<number, number | null>>
>();

type Receiver<Name extends keyof PCollection<unknown>> = ThisParameterType<
  PCollection<unknown>[Name]
>;

expectTypeOf(numbers).toExtend<Receiver<"sum">>();
expectTypeOf(words).not.toExtend<Receiver<"sum">>();
expectTypeOf(words).not.toExtend<Receiver<"mean">>();
expectTypeOf(words).not.toExtend<Receiver<"countByKey">>();
expectTypeOf(counts.toPair()).not.toExtend<Receiver<"countByKey">>();
expectTypeOf(counts).toExtend<Receiver<"sumByKey">>();
expectTypeOf(counts.swap()).not.toExtend<Receiver<"sumByKey">>();
expectTypeOf(counts).not.toExtend<Receiver<"toKV">>();
