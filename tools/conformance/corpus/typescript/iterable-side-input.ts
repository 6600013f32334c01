import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  const ports = root.apply(beam.create(["Wick", "Oban", "Looe"]));
  root
    .apply(beam.impulse())
    .map((_, { all }) => [...all.lookup()].sort(), { all: beam.iterableSideInput(ports) })
    .map(console.log);
});
