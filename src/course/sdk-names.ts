import { LANGUAGES, SDKS, type Sdk } from "../languages";

export const USE_A_KNOWN_SDK = `use one of ${SDKS.join(", ")}`;

/** The SDK that a person means by `Java`, `PY` or `golang`. */
export function sdkNamed(name: string): Sdk | undefined {
  const lowered = name.trim().toLowerCase();
  return SDKS.find((sdk) => sdk === lowered || LANGUAGES[sdk].aliases.includes(lowered));
}

/** Tour of Beam also knows Scio. Its name is no mistake, though no reader here has it. */
export function isUnknownSdk(name: string): boolean {
  return !sdkNamed(name) && name.toLowerCase() !== "scio";
}

/** `Java, Python and Go`. */
export function listSdks(sdks: readonly Sdk[]): string {
  return new Intl.ListFormat("en-GB").format(sdks.map((sdk) => LANGUAGES[sdk].name));
}
