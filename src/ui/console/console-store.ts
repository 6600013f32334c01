import { create } from "zustand";
import type { Arrangement } from "./arrange";

export const useArrangement = create<Arrangement>(() => ({ filter: "", isSorted: false }));
