import type { ReactNode } from "react";
import { LANGUAGES, SDKS } from "../../languages";
import { chooseSdk, useSdk } from "./route";

export function SdkSwitch(): ReactNode {
  const chosen = useSdk();
  return (
    <div className="segments sdk-switch" role="radiogroup" aria-label="SDK">
      {SDKS.map((sdk) => (
        <label key={sdk}>
          <input type="radio" name="sdk" checked={sdk === chosen} onChange={() => chooseSdk(sdk)} />
          {LANGUAGES[sdk].name}
        </label>
      ))}
    </div>
  );
}
