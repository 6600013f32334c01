import { expect, test, vi } from "vitest";
import { flavourModules, rehearsalFiles } from "../build/flavour-modules";
import { Modules } from "./modules";

/** The flavours as a new worker has them, with nothing counted yet. */
async function freshModules() {
  const loaders = {};
  for (const [specifier, file] of flavourModules()) {
    const module = await import(file);
    loaders[specifier] = () => module;
  }
  return new Modules(loaders);
}

/** Prints all that the flavours number, and then runs a pipeline. */
function probe({ require }) {
  const { Count, Create, Log, Pipeline, StateSpecs, TupleTag } = require("beam/java");
  const { System } = require("beam/java/jdk");
  const { default: beam, print, repr } = require("beam/python");
  const { fmt } = require("beam/go");
  class Anything {}

  System.out.println(new TupleTag());
  System.out.println(new Anything());
  System.out.println(JSON.stringify(StateSpecs.value()));
  print(repr(new Anything()), beam.Map((word) => word).default_label());
  fmt.Println(() => {});

  const pipeline = Pipeline.create();
  pipeline
    .apply(Create.of("a", "b", "c", "a"))
    .apply(Count.perElement())
    .apply(Log.ofElements());
  pipeline.run();
}

async function probeWorker({ isRehearsed }) {
  vi.resetModules();
  const modules = await freshModules();
  const post = vi.fn();
  if (isRehearsed) {
    const { rehearse } = await import("./rehearse");
    const files = await Promise.all(rehearsalFiles().map((file) => import(file)));
    expect(files).toHaveLength(4);
    await rehearse(
      files.map((file) => file.default),
      { post, runScript: () => "script" },
    );
  }
  const { runProgram } = await import("../../runner/testing");
  return { ...runProgram(() => probe(modules)), posted: post.mock.calls };
}

test("a program cannot tell whether its worker has rehearsed", async () => {
  const unrehearsed = await probeWorker({ isRehearsed: false });
  expect(unrehearsed.problem).toBeUndefined();
  expect(await probeWorker({ isRehearsed: true })).toEqual(unrehearsed);
});
