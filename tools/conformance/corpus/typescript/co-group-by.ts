import * as beam from "apache-beam";

await beam.createRunner().run((root) => {
  const boats = root.apply(
    beam.withName(
      "boats",
      beam.create([
        { id: 1, name: "Osprey" },
        { id: 2, name: "Limpet" },
      ]),
    ),
  );
  const trips = root.apply(
    beam.withName(
      "trips",
      beam.create([
        { id: 1, hours: 4 },
        { id: 1, hours: 6 },
        { id: 3, hours: 2 },
      ]),
    ),
  );
  beam
    .P({ boats, trips })
    .apply(beam.coGroupBy("id"))
    .map(function report({ key, values }) {
      const names = Array.from(values.boats, (boat) => boat.name);
      console.log(key + 100, names, Array.from(values.trips, (trip) => trip.hours).sort());
    });
  beam
    .P({ boats, trips })
    .apply(beam.coGroupBy((row) => row.id > 1))
    .map((row) => console.log(row.key, Object.keys(row.values)));
});
