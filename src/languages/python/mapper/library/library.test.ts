import { expect, test } from "vitest";
import { canonicalPath } from "./index";

test.for([
  ["apache_beam.transforms.core.Map", "apache_beam.Map"],
  ["apache_beam.window.Sessions", "apache_beam.transforms.window.Sessions"],
  ["apache_beam.io.textio.ReadFromText", "apache_beam.io.ReadFromText"],
  ["apache_beam.trigger.TimeDomain.WATERMARK", "apache_beam.TimeDomain.WATERMARK"],
])("%s is %s", ([path, expected]) => {
  expect(canonicalPath(path)).toBe(expected);
});
