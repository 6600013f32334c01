import { nearest } from "../../../shared/stdlib/nearest";
import { lastName } from "../syntax";
import { guessClass, libraryClass } from "./index";
import type { RealLibrary } from "./real";

/** Why an import is certainly wrong, and what it may have been meant to be. */
export interface ImportFault {
  message: string;
  meant?: string;
}

/** Not every package of Beam's is listed, so one that is not must be a slip from one that is. */
export function faultOfImport(
  path: string,
  isWildcard: boolean,
  real: RealLibrary,
): ImportFault | undefined {
  if (!real.isLoaded || libraryClass(path) || real.namesIn(path) || real.packages.includes(path)) {
    return undefined;
  }
  const name = lastName(path);
  const isPackage = isWildcard && /^\p{Ll}/u.test(name);
  const owner = isPackage ? path : path.slice(0, -name.length - 1);
  const known = isPackage ? undefined : guessClass(name)?.qualifiedName;
  const listed = real.namesIn(owner);
  if (listed) {
    const near = nearest(name, listed);
    const isInside = libraryClass(owner) !== undefined;
    return listed.includes(name)
      ? undefined
      : {
          message: `Cannot find symbol: \`${name}\` in ${isInside ? "class" : "package"} \`${owner}\``,
          meant: (isInside ? undefined : known) ?? (near && `${owner}.${near}`),
        };
  }
  if (real.packages.includes(owner) || /\.\p{Lu}/u.test(owner)) {
    return undefined;
  }
  const parent = owner.slice(0, -lastName(owner).length);
  const siblings = real.packages.filter((each) => each === parent + lastName(each));
  const slip = nearest(lastName(owner), siblings.map(lastName));
  const meant = isPackage ? slip && parent + slip : known;
  const isSlip =
    slip && (isPackage ? real.namesIn(parent + slip) : known === `${parent}${slip}.${name}`);
  const lacksSdk = known?.replace(".sdk.", ".") === path;
  return isSlip || lacksSdk || owner.startsWith("java.")
    ? { message: `Package \`${owner}\` does not exist`, meant }
    : undefined;
}
