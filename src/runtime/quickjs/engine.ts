import {
  newQuickJSWASMModule,
  newVariant,
  RELEASE_SYNC,
  type QuickJSContext,
  type QuickJSHandle,
} from "quickjs-emscripten";
import { HOST_GLOBAL, type EngineSettings } from "./protocol";
import { callService } from "./services";

export interface EngineListener {
  onMessage(message: string): void;
  onOutOfMemory(): never;
}

/** One QuickJS context, with the flavours loaded. */
export interface Engine {
  start(job: string): void;
  /** Runs what is ready to run. Gives the milliseconds until more is: -1 if nothing ever will be. */
  step(): number;
  /** Memory never shrinks, and much of it would slow every `reset`. */
  isBloated(): boolean;
  /** Makes every byte of the engine's memory what it was before the first job. */
  reset(): void;
}

const PAGES_A_MEGABYTE = 16;
const INITIAL_MEGABYTES = 16;
const BLOATED_BYTES = 128 * 2 ** 20;

/** Of the 5 MB that the build has. It allows over 10,000 calls, which is about what a page does. */
const STACK_BYTES = 3 * 2 ** 20;

export async function startEngine(
  { guestScript, memoryMegabytes }: EngineSettings,
  listener: EngineListener,
): Promise<Engine> {
  const memory = boundedMemory(memoryMegabytes, listener.onOutOfMemory);
  const quickJs = await newQuickJSWASMModule(newVariant(RELEASE_SYNC, { wasmMemory: memory }));
  const runtime = quickJs.newRuntime({ maxStackSizeBytes: STACK_BYTES });
  const context = runtime.newContext();
  const nothing = context.undefined;

  context.setProp(context.global, HOST_GLOBAL, guestHost(context, listener));
  context.evalCode(guestScript, "pipeschool.js", { type: "global" }).unwrap();
  const [start, step] = ["start", "step"].map((name) =>
    context.evalCode(`${HOST_GLOBAL}.${name}`).unwrap(),
  );
  context.evalCode(`delete globalThis.${HOST_GLOBAL}`).unwrap();

  // Between calls, all of QuickJS's state is in its memory. So a copy of that is a fresh context,
  // and handles made after it need no freeing.
  const snapshot = new Uint8Array(memory.buffer).slice();

  return {
    start(job) {
      context.callFunction(start, nothing, context.newString(job)).unwrap();
    },
    step() {
      runtime.executePendingJobs().unwrap();
      return context.callFunction(step, nothing).unwrap().consume(context.getNumber);
    },
    isBloated: () => memory.buffer.byteLength > BLOATED_BYTES,
    reset() {
      const bytes = new Uint8Array(memory.buffer);
      bytes.set(snapshot);
      bytes.fill(0, snapshot.length);
    },
  };
}

/** QuickJS's own count of its memory is not kept in this build, so the limit is WebAssembly's. */
function boundedMemory(megabytes: number, onFull: () => never): WebAssembly.Memory {
  const memory = new WebAssembly.Memory({
    initial: INITIAL_MEGABYTES * PAGES_A_MEGABYTE,
    maximum: megabytes * PAGES_A_MEGABYTE,
  });
  const grow = memory.grow.bind(memory);
  memory.grow = (pages) => {
    try {
      return grow(pages);
    } catch {
      return onFull();
    }
  };
  return memory;
}

/** Makes a `GuestHost`. Only text crosses it, in either direction. */
function guestHost(context: QuickJSContext, listener: EngineListener): QuickJSHandle {
  const text = (handle: QuickJSHandle): string => context.getString(handle);
  const functions = {
    post: context.newFunction("post", (json) => {
      listener.onMessage(String(JSON.parse(text(json))));
    }),
    runScript: context.newFunction("runScript", (script, name) =>
      context.evalCode(text(script), text(name), { type: "global" }),
    ),
    call: context.newFunction("call", (json) => context.newString(callService(text(json)))),
  };
  const host = context.newObject();
  for (const [name, handle] of Object.entries(functions)) context.setProp(host, name, handle);
  return host;
}
