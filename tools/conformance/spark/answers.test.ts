import { describe, expect, it } from "vitest";
import { answerHere, comparable, recordedAnswers } from "./answers";
import { queries } from "./queries";

const recorded = recordedAnswers();

describe("answers as PySpark did", () => {
  it.each(queries.map((query) => [query.id, query]))("%s", (id, query) => {
    expect(recorded, "record it with `npm run conformance -- spark`").toHaveProperty([id]);
    for (const seed of [1, 2, 3]) {
      expect(comparable(answerHere(query, seed), query)).toEqual(comparable(recorded[id], query));
    }
  });
});
