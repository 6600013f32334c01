import type { Collection } from "./collections";
import type { PriorityQueue } from "./priority-queue";

/** The front of a Java `Queue`, which is an array or a `PriorityQueue`. Both give `null` if it is empty. */
export const Queues = {
  peek: <T>(queue: Collection<T>): T =>
    Array.isArray(queue) ? (queue[0] ?? null!) : (queue as PriorityQueue<T>).peek(),
  poll: <T>(queue: Collection<T>): T =>
    Array.isArray(queue) ? (queue.shift() ?? null!) : (queue as PriorityQueue<T>).poll(),
};
