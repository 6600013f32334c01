import type { Flavour } from "../../reference/types";
import { isSdk } from "../../languages";

export const REFERENCE_ADDRESS = "#/reference";

/** An SDK is chosen as the switch chooses it. Kio and Spark leave the switch alone. */
export function entryAddress(id: string, flavour?: Flavour): string {
  const query = flavour ? `?${isSdk(flavour) ? "sdk" : "in"}=${flavour}` : "";
  return `${REFERENCE_ADDRESS}/${id}${query}`;
}
