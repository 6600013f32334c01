import { expect, test } from "vitest";
import { runProgram } from "../../../../runner/testing";
import beam, { print, toTuple } from "../index";

function read(text, options) {
  const program = () => {
    const p = beam.Pipeline();
    p.apply(beam.io.ReadFromCsv("a.csv", options)).apply(beam.Map((row) => print(toTuple(row))));
    p.run();
  };
  const { lines, problem } = runProgram(program, { files: { "a.csv": text } });
  return problem?.message ?? lines.sort();
}

test("columns get the types that real Beam gives them", () => {
  expect(read("a,b,c,d,e,f\n1,1.5,x,True,, 7\n2,2,,False,3,08\n\n3,1e3,NA,true,4,+9\n")).toEqual([
    "(1, 1.5, 'x', True, None, 7)",
    "(2, 2.0, None, False, 3.0, 8)",
    "(3, 1000.0, None, True, 4.0, 9)",
  ]);
});

test("a quoted field may hold the separator and a line break", () => {
  expect(read('a;b\r\n"x;\ny";1\r\n', { sep: ";" })).toEqual(["('x;\\ny', 1)"]);
});

test("a column's name must suit a named tuple", () => {
  expect(read("a b\n1\n")).toMatch(/ValueError.*'a b'/);
});
