import { frameScript } from "virtual:runtime-assets";
import type { Job } from "../job";
import { withDeadline } from "../retryable";
import type { SandboxListener } from "../sandbox";
import type { ControlReply, ControlRequest, RunCommand, RunReport } from "./frame-protocol";

// This comes on top of the page's own policy, which a srcdoc frame inherits.
const POLICY = "default-src 'none'; script-src 'unsafe-inline' blob:; worker-src blob:";

const START_MILLISECONDS = 30_000;
const PING_MILLISECONDS = 500;
const MOST_MISSED_PINGS = 8;

/** A run's first batches are taken at once; after those the page gets time to paint between two. */
const UNPACED_BATCHES = 8;
const PACE_MILLISECONDS = 25;

/**
 * A sandboxed frame, with an origin of its own and no network. A worker that runs out of memory
 * takes the frame's process with it, and no event tells of that: the frame just stops answering.
 */
export class Frame {
  readonly #element = document.createElement("iframe");
  readonly #control = new MessageChannel();
  /** For each run under way, what to do if the frame dies. */
  readonly #runs = new Set<() => void>();
  #watchdog?: ReturnType<typeof setInterval>;
  #missedPings = 0;

  constructor(private readonly onDeath: () => void) {}

  async open(workerScript: string): Promise<void> {
    const ready = new Promise<void>((resolve, reject) => {
      this.#control.port1.onmessage = ({ data }: MessageEvent<ControlReply>) => {
        this.#missedPings = 0;
        return data === "broken" ? reject(new Error("its worker did not start")) : resolve();
      };
    });
    const element = this.#element;
    element.hidden = true;
    element.title = "Sandbox";
    element.setAttribute("sandbox", "allow-scripts");
    element.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${frameScript}</script>`;
    element.addEventListener(
      "load",
      () => element.contentWindow?.postMessage(workerScript, "*", [this.#control.port2]),
      { once: true },
    );
    document.body.append(element);
    try {
      await withDeadline(ready, START_MILLISECONDS);
    } catch (error) {
      this.#close();
      throw error;
    }
  }

  /** Gives a function that kills the worker. Rejects if the frame turns out to be dead already. */
  start(job: Job, listener: SandboxListener): Promise<() => void> {
    const { port1: port, port2: framePort } = new MessageChannel();
    const command = (message: RunCommand): void => port.postMessage(message);
    let started = false;
    let batches = 0;

    return new Promise((resolve, reject) => {
      const onDeath = (): void =>
        started
          ? listener.onExit({ reason: "out-of-memory" })
          : reject(new Error("The sandbox does not answer"));

      port.onmessage = ({ data }: MessageEvent<RunReport>) => {
        this.#missedPings = 0;
        if (data === "alive") {
          started = true;
          resolve(() => command("kill"));
        } else if ("exit" in data) {
          port.close();
          this.#unwatch(onDeath);
          listener.onExit(data.exit);
        } else {
          if (++batches <= UNPACED_BATCHES) {
            command("next");
          } else {
            setTimeout(() => command("next"), PACE_MILLISECONDS);
          }
          listener.onMessages(data.messages);
        }
      };
      this.#request(job, [framePort]);
      this.#watch(onDeath);
    });
  }

  #request(request: ControlRequest, ports: MessagePort[] = []): void {
    this.#control.port1.postMessage(request, ports);
  }

  #watch(onDeath: () => void): void {
    this.#runs.add(onDeath);
    this.#watchdog ??= setInterval(() => {
      if (++this.#missedPings <= MOST_MISSED_PINGS) {
        return this.#request("ping");
      }
      this.#close();
      this.onDeath();
      this.#runs.forEach((tell) => tell());
    }, PING_MILLISECONDS);
  }

  #unwatch(onDeath: () => void): void {
    this.#runs.delete(onDeath);
    if (this.#runs.size === 0) {
      clearInterval(this.#watchdog);
      this.#watchdog = undefined;
    }
  }

  #close(): void {
    clearInterval(this.#watchdog);
    this.#control.port1.close();
    this.#element.remove();
  }
}
