import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  const catches = root.apply(beam.create([2, 6, 12]));
  const boats = beam.singletonSideInput(catches.apply(beam.countGlobally()));
  const quota = beam.singletonSideInput(
    catches.flatMap((): number[] => []),
    5,
  );
  catches
    .map(
      function share(kilos, { boats, quota }) {
        return [kilos / boats.lookup(), kilos > quota.lookup()];
      },
      { boats, quota },
    )
    .map(console.log);
});
