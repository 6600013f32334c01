import type { Difference } from "../results/matcher";
import { firstOf, keyOf, lineOf, quote, textOf, type Shape } from "./sides";

/** The little that can be said of any difference. */
export function plainMistake(difference: Difference): string {
  return (
    firstOf(difference, [repeated, oneSided, wrongValue]) ??
    "Compare your results with the expected ones: they differ."
  );
}

const repeated: Shape = ({ missing, extra, expected }) =>
  missing.length === 0 &&
  extra.length > 0 &&
  extra.every((item) => expected.some((want) => textOf(want) === lineOf(item))) &&
  `A result comes more often than it should: ${quote(extra[0]?.text)}.`;

const oneSided: Shape = ({ missing, extra }) => {
  if (missing.length + extra.length === 0)
    return "Your program does not put out as many results as it should.";
  if (missing.length === 0)
    return `Look at what you let through: ${quote(extra[0]?.text)} should not be among the results.`;
  return (
    extra.length === 0 &&
    `Look at what you leave out: ${quote(missing[0].item.text)} should be among the results.`
  );
};

const wrongValue: Shape = ({ missing, extra }) => {
  const [want] = missing;
  const key = keyOf(want.datum);
  const partner = extra.find(
    ({ lineage }) => key !== undefined && lineage[0] && keyOf(lineage[0].datum) === key,
  );
  if (partner) return `Look at how the value is worked out: it is wrong for ${quote(key)}.`;
  const [first] = textOf(want).split(" ");
  const alike =
    extra.length === 1 ? extra[0] : extra.find((item) => lineOf(item).startsWith(`${first} `));
  return (
    alike &&
    `Look at how the result is worked out: you get ${quote(lineOf(alike))} where ${quote(textOf(want))} is expected.`
  );
};
