import { Moon, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../widgets/icon-button";
import { chooseTheme, useTheme } from "./theme";

export function ThemeToggle(): ReactNode {
  const other = useTheme() === "dark" ? "light" : "dark";
  return (
    <IconButton
      icon={other === "dark" ? Moon : Sun}
      label={`Use the ${other} theme`}
      onClick={() => chooseTheme(other)}
    />
  );
}
