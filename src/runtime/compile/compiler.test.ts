import { describe, expect, test, vi } from "vitest";
import { Compiler } from "./compiler";

function setUp() {
  const transform = vi.fn(async (code) => ({ ok: true, code, sourceMap: "" }));
  const compiler = new Compiler({ transform });
  return { transform, compile: (source) => compiler.compile(source, "typescript") };
}

describe("the compiler", () => {
  test("shares its work on a program, whether that is under way or done", async () => {
    const { transform, compile } = setUp();
    await Promise.all([compile("a"), compile("a")]);
    await compile("a");
    expect(transform).toHaveBeenCalledTimes(1);
  });

  test("remembers the four programs that were asked for last", async () => {
    const { transform, compile } = setUp();
    for (const source of "abcdaeab") await compile(source);
    expect(transform.mock.calls.join("")).toBe("abcdeb");
  });

  test("tries again after its tool gave up", async () => {
    const { transform, compile } = setUp();
    transform.mockResolvedValueOnce({ ok: false, problems: [{ message: "It took too long" }] });
    expect((await compile("a")).status).toBe("invalid");
    expect((await compile("a")).status).toBe("compiled");
  });

  test("tries again after its tool did not load", async () => {
    const { transform, compile } = setUp();
    transform.mockRejectedValueOnce(new Error("offline"));
    await expect(compile("a")).rejects.toThrow("offline");
    expect((await compile("a")).status).toBe("compiled");
  });
});
