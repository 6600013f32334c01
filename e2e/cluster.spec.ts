import { expectAccessible } from "./support/axe";
import * as programs from "./support/inspected-programs";
import { expect, test, WITH_TOUCH } from "./support/school";

test.use(WITH_TOUCH);

const GLOBAL_SET = `import apache_beam as beam

seen = set()

def is_new(name):
    if name in seen:
        return False
    seen.add(name)
    return True

with beam.Pipeline() as p:
    names = p | beam.Create(["ada", "bo", "cy"] * 8)
    names | beam.Filter(is_new) | beam.Map(print)
`;

const HOT_KEY = `import apache_beam as beam

with beam.Pipeline() as p:
    sightings = p | "Sightings" >> beam.Create([("gull", n) for n in range(30)] + [("tern", 2), ("auk", 1)])
    homes = p | "Homes" >> beam.Create([("gull", "pier"), ("tern", "dune")])
    joined = {"seen": sightings, "home": homes} | "Join" >> beam.CoGroupByKey()
    joined | beam.Keys() | "Report" >> beam.Map(print)
`;

async function tryOnCluster(school, code) {
  await school.write(code);
  await school.view("Cluster");
  await school.button("Would it survive a cluster?").click();
  return school.page.locator(".cluster-verdict");
}

test("a global set is named, and its run is replayed worker by worker", async ({
  page,
  school,
}) => {
  await school.open("playground?sdk=python");
  const verdict = await tryOnCluster(school, GLOBAL_SET);
  await expect(verdict).toContainText('The step "Filter(is_new)" carries seen (line 3)');
  await expect(verdict.getByRole("list", { name: "Input" }).locator("li")).toHaveText([
    "ada",
    "ada",
  ]);
  await expectAccessible(page);

  await school.button("Replay").last().press("Enter");
  await expect(page.getByRole("list", { name: "Printed" })).toHaveText(["ada", "ada"]);
  await expect(page.locator(".workers-lane")).toHaveCount(2);
  await expect(school.button("Another cluster")).toBeFocused();
});

test("an average of averages is caught and replayed, and a sum is cleared", async ({
  page,
  school,
}) => {
  await school.open("playground?sdk=typescript");
  const verdict = await tryOnCluster(school, programs.AVERAGE_OF_AVERAGES);
  await expect(verdict).toContainText('The step "Average" gives another result');
  const [first, second] = await verdict.locator(".cluster-runs code").allTextContents();
  expect(first).not.toBe(second);
  await school.button("Replay").last().click();
  await expect(page.locator(".merge .result")).toHaveText(second);

  await tryOnCluster(school, programs.SUM);
  await expect(verdict).toContainText("runs gave the same results");
});

test("Bundles shows a join's inputs, a hot key, and a retry that prints twice", async ({
  page,
  school,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await school.open("playground?sdk=python");
  await school.run(HOT_KEY);
  await school.view("Bundles");
  await expect(page.locator(".bundle .chip", { hasText: "Homes ('gull', 'pier')" })).toHaveCount(1);

  await school.button("Workers").click();
  await school.button("Run it on 3 workers").click();
  await expect(page.locator('[data-hot="true"]')).toContainText("gull");
  await expect(page.locator('[data-outcome="retry"]').last()).toContainText("again");
  const overflowing = await page
    .locator(".inspect-bar, .stage")
    .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).length);
  expect(overflowing).toBe(0);
  await expectAccessible(page);
});
