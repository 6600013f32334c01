import { createContext } from "react";
import type { DataFile } from "../../course/types";
import type { Sdk } from "../../languages";

/** What the snippets inside need in order to run. Without it they can only be read and copied. */
export const SnippetContext = createContext<{ sdk: Sdk; data: DataFile[] } | undefined>(undefined);
