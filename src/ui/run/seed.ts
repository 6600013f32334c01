import { create } from "zustand";

/** Short enough to read out to a classmate. */
const RANDOM_SEEDS = 1_000_000;

interface SeedState {
  /** That of the latest run, or the one to use from now on if it is pinned. */
  seed?: number;
  isPinned: boolean;
}

export const useSeed = create<SeedState>(() => ({ isPinned: false }));

export function pinSeed(seed: number): void {
  useSeed.setState({ seed, isPinned: true });
}

export function unpinSeed(): void {
  useSeed.setState({ isPinned: false });
}

/** The pinned seed, or a new one. */
export function nextSeed(): number {
  const { seed, isPinned } = useSeed.getState();
  const next = isPinned && seed !== undefined ? seed : Math.floor(Math.random() * RANDOM_SEEDS);
  useSeed.setState({ seed: next });
  return next;
}

export function parseSeed(text: string | null): number | undefined {
  return text !== null && /^\d{1,10}$/.test(text) ? Number(text) : undefined;
}
