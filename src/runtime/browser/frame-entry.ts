// The script of the sandboxed frame. It starts workers and relays their messages. No learner's code
// runs on this thread, so it stays free to batch, to kill, and to answer the page's pings.

import type { Job } from "../job";
import { canWait } from "../messages/message";
import type { SandboxExit } from "../sandbox";
import type { ControlReply, ControlRequest, RunCommand, RunReport } from "./frame-protocol";

const BATCH_MESSAGES = 2_500;
const BATCH_CHARACTERS = 1_000_000;

/** Far more than a run within the limits can send. */
const MOST_MESSAGES = 250_000;
const MOST_CHARACTERS = 200_000_000;

/** Behind a flood of messages a ping would wait, and the page would take the frame for dead. */
const MESSAGES_A_HEARTBEAT = 2_000;

/** How long news for the views waits for a line to travel with, so as not to hold that line up. */
const WAIT_MILLISECONDS = 16;

function serve(workerScript: string, control: MessagePort): void {
  const address = URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
  const reply = (message: ControlReply): void => control.postMessage(message);

  let spare: Worker | undefined = new Worker(address);
  spare.onmessage = () => reply("ready");
  spare.onerror = () => reply("broken");

  control.onmessage = ({ data, ports }: MessageEvent<ControlRequest>) => {
    if (data === "ping") {
      return reply("pong");
    }
    const worker = spare ?? new Worker(address);
    spare = undefined;
    // The next worker starts afterwards, so as not to compete with this run for a core.
    relay(worker, data, ports[0], () => (spare ??= new Worker(address)));
  };
}

function relay(worker: Worker, job: Job, port: MessagePort, onGone: () => void): void {
  const report = (message: RunReport): void => port.postMessage(message);
  const queue: string[] = [];
  let pageIsWaiting = true;
  let exit: SandboxExit | undefined;
  let messages = 0;
  let characters = 0;

  function forward(): void {
    if (pageIsWaiting && (queue.length > 0 || exit)) {
      pageIsWaiting = false;
      report(exit && queue.length === 0 ? { exit } : { messages: takeBatch(queue) });
    }
  }

  function kill(reason: SandboxExit): void {
    exit ??= reason;
    worker.terminate();
    onGone();
    forward();
  }

  worker.onmessage = ({ data }: MessageEvent<unknown>) => {
    characters += typeof data === "string" ? data.length : 0;
    if (++messages % MESSAGES_A_HEARTBEAT === 0) {
      report("alive");
    }
    if (messages > MOST_MESSAGES || characters > MOST_CHARACTERS) {
      kill({ reason: "crashed", detail: "the program flooded the page with messages" });
    } else if (typeof data === "string" && !exit) {
      queue.push(data);
      if (canWait(data)) {
        setTimeout(forward, WAIT_MILLISECONDS);
      } else {
        forward();
      }
    }
  };
  worker.onerror = ({ message }) => kill({ reason: "crashed", detail: message });
  port.onmessage = ({ data }: MessageEvent<RunCommand>) => {
    if (data === "kill") {
      kill({ reason: "killed" });
    } else {
      pageIsWaiting = true;
      forward();
    }
  };
  worker.postMessage(job);
  report("alive");
}

function takeBatch(queue: string[]): string[] {
  let count = 0;
  let characters = 0;
  while (count < Math.min(queue.length, BATCH_MESSAGES) && characters < BATCH_CHARACTERS) {
    characters += queue[count++].length;
  }
  return queue.splice(0, count);
}

addEventListener("message", ({ source, data, ports }: MessageEvent<string>) => {
  if (source === parent && ports.length === 1) {
    serve(data, ports[0]);
  }
});
