import { create } from "zustand";
import { setting } from "../storage/setting";

export type Theme = "light" | "dark";

function isTheme(value: unknown): value is Theme {
  return value === "light" || value === "dark";
}

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const chosenTheme = setting<Theme | undefined>("theme", isTheme, undefined);

function currentTheme(): Theme {
  return chosenTheme.get() ?? (systemIsDark.matches ? "dark" : "light");
}

/** The learner's choice, or else the system's. */
export const useTheme = create<Theme>(currentTheme);

export function chooseTheme(theme: Theme): void {
  chosenTheme.set(theme);
  applyTheme();
}

/** The tokens change before any component hears of it, so a component may read them. */
function applyTheme(): void {
  document.documentElement.dataset.theme = currentTheme();
  useTheme.setState(currentTheme(), true);
}

systemIsDark.addEventListener("change", applyTheme);
applyTheme();
