import { wrap } from "comlink";
import { withDeadline } from "../retryable";
import { named } from "./download";
import type { MapperService } from "./mapper-worker";

const PATIENCE_MILLISECONDS = 90_000;

interface Thread {
  service: MapperService;
  /** Those who wait for an answer, should the worker end first. */
  waiting: Set<(reason: unknown) => void>;
  end(reason: unknown): void;
}

let thread: Thread | undefined;

/** The page's mapper. Its worker starts on first use, and anew after a call has been rejected. */
export const workerMapper: MapperService = {
  map: (source, language) => ask((service) => service.map(source, language)),
  complete: (source, language) => ask((service) => service.complete(source, language)),
  completions: (question) => ask((service) => service.completions(question)),
  meaning: (question) => ask((service) => service.meaning(question)),
  call: (question) => ask((service) => service.call(question)),
  format: (typescript) => ask((service) => service.format(typescript)),
};

function ask<T>(question: (service: MapperService) => Promise<T>): Promise<T> {
  const { service, waiting, end } = (thread ??= startThread());
  const answer = new Promise<T>((resolve, reject) => {
    waiting.add(reject);
    withDeadline(question(service), PATIENCE_MILLISECONDS)
      .then(resolve, end)
      .finally(() => waiting.delete(reject));
  });
  return named("The mapper", answer);
}

function startThread(): Thread {
  const worker = new Worker(new URL("./mapper-worker.ts", import.meta.url), { type: "module" });
  const started: Thread = {
    service: wrap<MapperService>(worker),
    waiting: new Set(),
    end(reason) {
      worker.terminate();
      if (thread === started) thread = undefined;
      started.waiting.forEach((reject) => reject(reason));
    },
  };
  worker.onerror = ({ message }) => started.end(message || "its script could not be fetched");
  return started;
}
