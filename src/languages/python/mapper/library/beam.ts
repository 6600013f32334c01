import { each, type Table } from "./table";

const BEAM = "apache_beam";
const TRANSFORMS = `${BEAM}.transforms`;

/** These modules of `apache_beam.transforms` can be reached from the top as well. */
export const LIFTED_MODULES = [
  "combiners",
  "core",
  "ptransform",
  "stats",
  "timeutil",
  "trigger",
  "userstate",
  "util",
  "window",
];

function transforms(names: Record<string, string>): Record<string, string> {
  const described = Object.entries(names).map(([name, list]) => [name, `${list} -> transform`]);
  return Object.fromEntries(described);
}

/** Names of a module in `apache_beam.transforms` that the top of the SDK has too. */
function topLevel(module: string, names: Record<string, string>): Table {
  return { module: BEAM, alsoIn: [TRANSFORMS, `${TRANSFORMS}.${module}`], under: "beam", names };
}

function within(module: string, under: string, names: Table["names"], ...alsoIn: string[]): Table {
  const others = alsoIn.map((other) => (other ? `${BEAM}.${other}` : BEAM));
  return { module: `${BEAM}.${module}`, alsoIn: others, under, names };
}

const ORDER = ":@key :reverse";
const READING = "~min_bundle_size ~compression_type !strip_trailing_newlines :coder ~validate";
const PIPELINE = "~runner :options :argv -> pipeline";

export const BEAM_TABLES: Table[] = [
  { module: BEAM, alsoIn: [`${BEAM}.pipeline`], under: "beam", names: { Pipeline: PIPELINE } },
  topLevel("core", {
    ...each("DoFn CombineFn PartitionFn", "new"),
    ...each("DoFn.ElementParam DoFn.TimestampParam DoFn.WindowParam DoFn.PaneInfoParam", "="),
    ...each("DoFn.KeyParam DoFn.DynamicTimerTagParam", "="),
    "DoFn.StateParam": "state_spec",
    "DoFn.TimerParam": "timer_spec",
    ...transforms({
      ...each("Map Filter ParDo", "@fn >1"),
      ...each("MapTuple FlatMapTuple", "@fn >"),
      ...each("CombineGlobally CombinePerKey CombineValues", "@fn >1"),
      ...each("GroupBy Select", "* **"),
      ...each("GroupByKey Impulse", ""),
      Create: "values ~reshuffle",
      FlatMap: "@fn? >1",
      Flatten: "~pipeline",
      FlattenWith: "*",
      Partition: "@fn n >2",
      WindowInto: "windowfn :trigger :accumulation_mode :timestamp_combiner :allowed_lateness",
    }),
  }),
  topLevel("ptransform", { PTransform: "new label?", ptransform_fn: "fn" }),
  topLevel("timeutil", each("TimeDomain.WATERMARK TimeDomain.REAL_TIME", "=")),
  topLevel("util", {
    "Regex.ALL": "=",
    ...transforms({
      ...each("Keys Values KvSwap Distinct ToString.Element", ""),
      ...each("Reify.Timestamp Reify.Window Reify.TimestampInValue Reify.WindowInValue", ""),
      ...each("ToString.Iterables ToString.Kvs", "delimiter?"),
      ...each("Regex.matches Regex.find", "regex group?"),
      ...each("Regex.matches_kv Regex.find_kv", "regex keyGroup valueGroup?"),
      ...each("Regex.replace_all Regex.replace_first", "regex replacement"),
      "Regex.all_matches": "regex",
      "Regex.find_all": "regex group? outputEmpty?",
      "Regex.split": "regex outputEmpty?",
      BatchElements: ":min_batch_size :max_batch_size",
      CoGroupByKey: "~pipeline",
      GroupIntoBatches: "batch_size max_buffering_duration_secs?",
      LogElements:
        ":label :prefix :with_timestamp :with_window :level :with_pane_info :use_epoch_time",
      Reshuffle: "~num_buckets",
      Tee: "*",
      WithKeys: "@k >1",
    }),
  }),
  topLevel(
    "stats",
    transforms({
      ...each(
        "ApproximateQuantiles.Globally ApproximateQuantiles.PerKey",
        `num_quantiles ${ORDER}`,
      ),
      ...each("ApproximateUnique.Globally ApproximateUnique.PerKey", ":size :error"),
    }),
  ),
  within("transforms.combiners", "beam.combiners", {
    ...each("CountCombineFn MeanCombineFn ToListCombineFn ToDictCombineFn ToSetCombineFn", ""),
    ...each("TupleCombineFn SingleInputTupleCombineFn", "*"),
    SampleCombineFn: "n",
    TopCombineFn: `n ${ORDER}`,
    ...transforms({
      ...each("Count.Globally Count.PerKey Count.PerElement Mean.Globally Mean.PerKey", ""),
      ...each("Latest.Globally Latest.PerKey ToList ToDict ToSet", ""),
      ...each("Sample.Any Sample.FixedSizeGlobally Sample.FixedSizePerKey", "n"),
      ...each("Top.Of Top.PerKey", `n ${ORDER}`),
      ...each("Top.Largest Top.Smallest", "n !has_defaults :@key"),
      ...each("Top.LargestPerKey Top.SmallestPerKey", "n :@key"),
    }),
  }),
  within("transforms.window", "beam.window", {
    ...each("GlobalWindows GlobalWindow", ""),
    ...each("TimestampCombiner.OUTPUT_AT_EOW TimestampCombiner.OUTPUT_AT_EARLIEST", "="),
    "TimestampCombiner.OUTPUT_AT_LATEST": "=",
    "GlobalWindows.windowed_value": "value timestamp?",
    FixedWindows: "size offset?",
    IntervalWindow: "start end",
    Sessions: "gap_size",
    SlidingWindows: "size period offset?",
    TimestampedValue: "value timestamp",
  }),
  within(
    "utils.windowed_value",
    "beam.window",
    { WindowedValue: "value timestamp windows" },
    "transforms.window",
  ),
  within("utils.windowed_value", "beam", {
    ...each("PaneInfoTiming.EARLY PaneInfoTiming.ON_TIME PaneInfoTiming.LATE", "="),
    "PaneInfoTiming.UNKNOWN": "=",
    "PaneInfoTiming.to_string": "value -> str",
  }),
  within(
    "utils.timestamp",
    "beam",
    {
      ...each("MIN_TIMESTAMP MAX_TIMESTAMP", "="),
      ...each("Timestamp Duration", "seconds? micros?"),
      ...each("Timestamp.of Duration.of", "seconds"),
      "Timestamp.from_rfc3339": "rfc3339",
      "Timestamp.from_utc_datetime": "dt",
      "Timestamp.now": "",
    },
    "transforms.window",
  ),
  within("transforms.trigger", "beam.trigger", {
    ...each("AccumulationMode.DISCARDING AccumulationMode.ACCUMULATING", "="),
    ...each("DefaultTrigger Always", ""),
    ...each("AfterAny AfterAll AfterEach OrFinally", "*"),
    AfterCount: "count",
    AfterProcessingTime: "delay?",
    AfterWatermark: ":early :late",
    Repeatedly: "underlying",
  }),
  within("transforms.userstate", "beam", {
    ...each("BagStateSpec SetStateSpec ReadModifyWriteStateSpec", "name coder"),
    CombiningValueStateSpec: "name coder? @combine_fn?",
    TimerSpec: "name time_domain",
    on_timer: "timer_spec",
  }),
  within("pvalue", "beam.pvalue", {
    ...each("AsList AsIter AsDict AsMultiMap", "pcoll"),
    AsSingleton: "pcoll default_value?",
  }),
  within("pvalue", "beam", { Row: "**", TaggedOutput: "tag value", PCollection: "new" }, ""),
  within(
    "io",
    "beam.io",
    transforms({
      ReadFromText: `file_pattern ${READING} :skip_header_lines`,
      ReadAllFromText: `${READING} :skip_header_lines`,
      WriteToText: `file_path_prefix :file_name_suffix !append_trailing_newlines :num_shards
        :shard_name_template :coder !compression_type :header :footer`,
    }),
    "io.textio",
  ),
  within(
    "coders",
    "beam.coders",
    {
      ...each("StrUtf8Coder VarIntCoder FloatCoder BooleanCoder BytesCoder PickleCoder", ""),
      ...each("FastPrimitivesCoder TimestampCoder", ""),
      ...each("Coder RowCoder", "new"),
      IterableCoder: "elem_coder",
      TupleCoder: "components",
      "registry.register_coder": "typehint_type typehint_coder_class",
    },
    "coders.coders",
  ),
  within(
    "metrics",
    "beam",
    {
      ...each("Metrics.counter Metrics.distribution Metrics.gauge", "namespace name"),
      MetricsFilter: "",
    },
    "metrics.metric",
  ),
  within("options.pipeline_options", "beam", {
    ...each("PipelineOptions StandardOptions SetupOptions", "new flags? **"),
    ...each("GoogleCloudOptions TypeOptions DirectOptions", "new flags? **"),
    "PipelineOptions.from_dictionary": "options",
  }),
  within("testing.util", "beam", {
    ...each("is_empty is_not_empty", ""),
    assert_that: "actual matcher label?",
    equal_to: "expected",
  }),
  within("testing.test_pipeline", "beam", { TestPipeline: PIPELINE }),
  within("testing.test_stream", "beam", { TestStream: "~coder -> transform" }),
];

/** Names that a module has only because it imports them itself. Programs rely on these. */
export const PASSED_ON: Record<string, string> = {
  "": "RowCoder",
  pipeline: "PipelineOptions SetupOptions StandardOptions",
  "testing.test_stream": "TimestampedValue",
  "transforms.core": "PTransform TimestampedValue TimestampCombiner GlobalWindows SlidingWindows",
  "transforms.trigger": "TimeDomain TimestampCombiner GlobalWindows GlobalWindow",
  "transforms.userstate": "TimeDomain",
  "transforms.util": "Create ParDo Map FlatMap GroupByKey CombinePerKey Flatten",
};

/** Other names for the same things. `log_elements` is the printing helper of the Beam Katas. */
export const BEAM_ALIASES: Record<string, string> = {
  "log_elements.LogElements": `${BEAM}.LogElements`,
  [`${TRANSFORMS}.combiners.core`]: `${TRANSFORMS}.core`,
  [`${BEAM}.RemoveDuplicates`]: `${BEAM}.Distinct`,
};
