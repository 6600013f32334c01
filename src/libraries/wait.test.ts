import { expect, test } from "vitest";
import beam, { print } from "../languages/python/beam";
import { runProgram } from "../runner/testing";

test.for([1, 2, 3, 4, 5])("an element waits for its signal, under seed %i", (seed) => {
  const { lines } = runProgram(
    () => {
      const p = beam.Pipeline();
      const cargo = p.apply("Cargo", beam.Create(["unloaded"]));
      const moored = p
        .apply("Ropes", beam.Create(["tied", "tied"]))
        .apply("First", beam.Map(print));
      cargo.apply(beam.WaitOn(moored)).apply("Second", beam.Map(print));
      p.run();
    },
    { seed },
  );
  expect(lines).toEqual(["tied", "tied", "unloaded"]);
});
