import * as beam from "apache-beam";

const repeat: beam.DoFn<number, string, { mark: string }> = {
  process: function* (times, { mark }) {
    for (let count = 1; count <= times; count++) {
      yield mark.repeat(count);
    }
  },
};

await beam.createRunner().run((root) => {
  root
    .apply(beam.create([0, 1, 3]))
    .apply(beam.parDo(repeat, { mark: "~" }))
    .apply(beam.parDo({ beamName: "print", process: (wave) => console.log(wave) }));
});
