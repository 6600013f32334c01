// The thread that holds QuickJS. Ending it stops a program even inside one long native call.

import { setTimeout as sleep } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { reasonOf } from "../retryable";
import type { SandboxExit } from "../sandbox";
import { startEngine, type Engine } from "./engine";
import type { EngineReport, EngineSettings } from "./protocol";

/** Far more than a run within the limits can send. */
const MOST_MESSAGES = 250_000;
const MOST_CHARACTERS = 200_000_000;

const LONGEST_SLEEP = 2 ** 31 - 1;

const port = parentPort!;
const report = (message: EngineReport): void => port.postMessage(message);
let sent = { messages: 0, characters: 0, end: false };

/** Never returns, so the program cannot catch what has happened and go on. */
function exit(reason: SandboxExit): never {
  report({ exit: reason });
  process.exit();
}

function onMessage(message: string): void {
  sent.characters += message.length;
  if (++sent.messages > MOST_MESSAGES || sent.characters > MOST_CHARACTERS) {
    exit({ reason: "crashed", detail: "the program sent a flood of messages" });
  }
  sent.end ||= message.startsWith('{"type":"end"');
  report(message);
}

async function run(engine: Engine, job: string): Promise<void> {
  sent = { messages: 0, characters: 0, end: false };
  engine.start(job);
  while (!sent.end) {
    const wait = engine.step();
    // With nothing left to do, the program waits for its time limit, as it does in a page.
    if (wait !== 0 && !sent.end) await sleep(wait < 0 ? LONGEST_SLEEP : wait);
  }
  if (engine.isBloated()) exit({ reason: "killed" });
  report({ idle: true });
  engine.reset();
}

void startEngine(workerData.settings as EngineSettings, {
  onMessage,
  onOutOfMemory: () => exit({ reason: "out-of-memory" }),
}).then((engine) => {
  port.on("message", (job: string) =>
    run(engine, job).catch((error: unknown) =>
      exit({ reason: "crashed", detail: reasonOf(error) }),
    ),
  );
  port.postMessage("ready");
});
