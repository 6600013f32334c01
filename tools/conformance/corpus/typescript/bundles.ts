import * as beam from "apache-beam";

const context = {
  window: beam.windowParam(),
  time: beam.timestampParam(),
  pane: beam.paneInfoParam(),
};

const held: beam.WindowedValue<number>[] = [];

const holdUntilBundleEnds: beam.DoFn<number, number, typeof context> = {
  startBundle: () => {
    held.length = 0;
  },
  process: (n, { window, time, pane }) => {
    held.push({
      value: n * 10,
      windows: [window.lookup()],
      timestamp: time.lookup(),
      pane: pane.lookup(),
    });
  },
  finishBundle: () => held,
};

await beam.createRunner().run((root) => {
  root
    .apply(beam.create([1, 2, 3, 4, 5], false))
    .apply(beam.parDo(holdUntilBundleEnds, context))
    .map(console.log);
});
