import beam, * as builtins from "../../../src/languages/python/beam";
import * as stdlib from "../../../src/languages/python/stdlib";

/** For the tests: an instance of each class whose stub has methods or attributes, by its path. */
export function sampleInstances(): Record<string, object> {
  const ofBeam = Object.entries({ ...transformSamples(), ...timeSamples(), ...metricSamples() });
  return {
    ...pythonSamples(),
    ...Object.fromEntries(ofBeam.map(([path, sample]) => [`apache_beam.${path}`, sample])),
  };
}

function pythonSamples(): Record<string, object> {
  const { argparse, collections, csv, datetime, io, logging, re, time } = stdlib;
  const Point = collections.namedtuple("Point", "x");
  return {
    bytes: builtins.bytes(),
    dict: builtins.dict(),
    set: builtins.set(),
    _BaseSet: builtins.frozenset(),
    range: builtins.range(1),
    // `callMethod` lends a tuple these methods of a list.
    tuple: { count: builtins.list.count, index: builtins.list.index },
    BaseException: new builtins.Exception(),
    "typing.NamedTuple": Object.assign(new Point(1), { _make: Point._make }),
    "argparse.ArgumentParser": argparse.ArgumentParser(),
    "collections.Counter": collections.Counter(),
    "csv._Writer": csv.writer(io.StringIO()),
    "datetime.date": datetime.date(2020, 3, 20),
    "datetime.datetime": datetime.datetime(2020, 3, 20),
    "datetime.timedelta": datetime.timedelta(),
    "enum.Enum": new stdlib.Enum("LOW", 1),
    "io.TextIOWrapper": io.StringIO(),
    "io.StringIO": io.StringIO(),
    "logging.Logger": logging.getLogger(),
    "re.Match": re.match("a", "a"),
    "re.Pattern": re.compile("a"),
    "threading._Lock": stdlib.threading.Lock(),
    "time.struct_time": time.gmtime(0),
  };
}

function transformSamples(): Record<string, object> {
  const options = "options.pipeline_options";
  const pipeline = beam.Pipeline();
  const result = pipeline.run();
  const numbers = beam.Pipeline().apply(beam.Create([1]));
  const parser = stdlib.argparse.ArgumentParser();
  parser.add_value_provider_argument("--size");
  return {
    Pipeline: pipeline,
    "runners.runner.PipelineResult": result,
    "pvalue.PCollection": numbers,
    "pvalue._ExceptionOutputs": numbers.apply(beam.Map(builtins.str).with_exception_handling()),
    "pvalue.Row": beam.Row(),
    "pvalue.TaggedOutput": beam.TaggedOutput("odd", 1),
    PTransform: Reflect.construct(beam.PTransform, []),
    DoFn: Reflect.construct(beam.DoFn, []),
    CombineFn: Reflect.construct(beam.CombineFn, []),
    ParDo: beam.Map(builtins.str),
    CombineGlobally: beam.CombineGlobally(builtins.sum),
    CombinePerKey: beam.CombinePerKey(builtins.sum),
    GroupBy: beam.GroupBy("name"),
    "transforms.combiners.TupleCombineFn": beam.combiners.TupleCombineFn(),
    "coders.Coder": new beam.coders.Coder(),
    [`${options}.PipelineOptions`]: new beam.PipelineOptions([]),
    [`${options}.StandardOptions`]: new beam.StandardOptions([]),
    [`${options}.SetupOptions`]: new beam.SetupOptions([]),
    [`${options}.TypeOptions`]: new beam.TypeOptions([]),
    [`${options}.GoogleCloudOptions`]: new beam.GoogleCloudOptions([]),
    [`${options}._BeamArgumentParser`]: parser,
    "options.value_provider.ValueProvider": parser.parse_args([]).size,
  };
}

/** State, timers and panes exist only while a DoFn has an element at hand. */
function timeSamples(): Record<string, object> {
  const [window, state] = ["transforms.window", "transforms.userstate"];
  const timer = beam.TimerSpec("flush", beam.TimeDomain.WATERMARK);
  const samples: Record<string, object> = {
    "utils.timestamp.Timestamp": beam.Timestamp(),
    "utils.timestamp.Duration": beam.Duration(),
    "utils.windowed_value.WindowedValue": beam.window.WindowedValue(1, 0, []),
    "testing.test_stream.TestStream": beam.TestStream(),
    [`${window}.BoundedWindow`]: beam.window.IntervalWindow(0, 1),
    [`${window}.TimestampedValue`]: beam.window.TimestampedValue(1, 0),
    [`${state}.StateSpec`]: beam.BagStateSpec("bag"),
    [`${state}.TimerSpec`]: timer,
  };
  class Sampling extends beam.DoFn {
    process(): void {
      const { PaneInfoParam, StateParam, TimerParam } = beam.DoFn;
      samples["utils.windowed_value.PaneInfo"] = PaneInfoParam;
      samples[`${state}.RuntimeTimer`] = TimerParam(timer);
      samples[`${state}.AccumulatingRuntimeState`] = StateParam(beam.BagStateSpec("bag"));
      samples[`${state}.ReadModifyWriteRuntimeState`] = StateParam(
        beam.ReadModifyWriteStateSpec("one"),
      );
    }

    static readonly FLUSH = timer;
    flush(): void {}
  }
  beam.on_timer(timer, Sampling.prototype.flush);
  const pipeline = beam.Pipeline();
  pipeline.apply(beam.Create([builtins.tuple("a", 1)])).apply(beam.ParDo(new Sampling()));
  pipeline.run();
  return samples;
}

function metricSamples(): Record<string, object> {
  const counter = beam.Metrics.counter("fruit", "count");
  const distribution = beam.Metrics.distribution("fruit", "sizes");
  const gauge = beam.Metrics.gauge("fruit", "last");
  const pipeline = beam.Pipeline();
  pipeline.apply(beam.Create([1])).apply(beam.Map((n) => [distribution.update(n), gauge.set(n)]));
  const results = pipeline.run().metrics();
  const [spread] = results.query().get("distributions");
  const [last] = results.query().get("gauges");
  return {
    "metrics.MetricsFilter": beam.MetricsFilter(),
    "metrics.metric.MetricResults": results,
    "metrics.metricbase.Counter": counter,
    "metrics.metricbase.Distribution": distribution,
    "metrics.metricbase.Gauge": gauge,
    "metrics.metricbase.MetricName": spread.key.metric,
    "metrics.execution.MetricKey": spread.key,
    "metrics.execution.MetricResult": spread,
    "metrics.cells.DistributionResult": spread.result,
    "metrics.cells.GaugeResult": last.result,
  };
}
