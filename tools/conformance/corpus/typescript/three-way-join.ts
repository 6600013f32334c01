import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  const table = (name: string, ids: number[]) =>
    root.apply(beam.withName(name, beam.create(ids.map((id) => ({ id })))));

  beam
    .P({
      boats: table("boats", [1, 2]),
      trips: table("trips", [1, 1, 3]),
      fines: table("fines", []),
    })
    .apply(beam.coGroupBy("id"))
    .map(function show({ key, values: { boats, trips, fines } }) {
      console.log(key, [...boats].length, [...trips].length, [...fines].length);
    });
});
