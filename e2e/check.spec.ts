import { expect, test } from "./support/school";

const bestLaps = (least: number): string => `import apache_beam as beam
with beam.Pipeline() as p:
    laps = p | beam.Create([
        ("Ada", 212), ("Ada", 198), ("Ada", 3), ("Bram", 240),
        ("Bram", 251), ("Cleo", 11), ("Cleo", 205), ("Cleo", 219),
    ])
    best = laps | beam.Filter(lambda lap: lap[1] >= ${least}) | beam.CombinePerKey(min)
    best | beam.MapTuple(lambda rower, seconds: print(f"{rower} took {seconds} s"))
`;

test("Check finds a wrong boundary, shows it on one element, and lets printing be", async ({
  page,
  school,
}) => {
  const panel = (name: string) => page.getByRole("group", { name, exact: true });
  await school.open("lesson/min-and-max?sdk=python");
  await school.write(bestLaps(12));
  await school.button("Check").click();
  await expect(panel("Verdict")).toContainText("Look at the boundary: 59 falls on the wrong side");
  await expect(panel("Input").getByRole("listitem")).toHaveText(["('Ada', 59)"]);
  await expect(panel("Expected")).toContainText("nothing");
  await expect(panel("Got")).toContainText("Ada took 59 s");

  await school.write(bestLaps(61));
  await school.button("Check").click();
  await expect(panel("Verdict")).toContainText("exactly 60 seconds");

  await school.write(bestLaps(60));
  await school.button("Check").click();
  await expect(school.verdict).toHaveText("Solved");
});
