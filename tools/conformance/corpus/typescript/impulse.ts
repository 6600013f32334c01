import * as beam from "apache-beam";

const context = {
  window: beam.windowParam(),
  time: beam.timestampParam(),
  pane: beam.paneInfoParam(),
};

await beam.createRunner().run((root) => {
  root.apply(beam.impulse()).map(function report(bytes, { window, time, pane }) {
    console.log(bytes.length, window.lookup(), window.lookup().maxTimestamp().toString());
    console.log(time.lookup().toString());
    console.log(JSON.stringify(pane.lookup()));
  }, context);
});
