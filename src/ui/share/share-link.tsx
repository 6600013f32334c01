import type { ReactNode } from "react";
import { lessonAddress, useRoute } from "../navigation/route";
import { useSeed } from "../run/seed";
import type { OpenFile } from "../workbench/open-file";
import { LinkField } from "./link-field";
import { toShareQuery } from "./share-query";

export function ShareLink({ file }: { file: OpenFile }): ReactNode {
  const { page, id, sdk } = useRoute();
  const { seed } = useSeed();
  // A link to the lesson brings the lesson's data files with it.
  const address = page === "lesson" ? lessonAddress(id, sdk) : `#/playground?sdk=${sdk}`;
  return (
    <LinkField address={() => `${address}&${toShareQuery({ ...file, seed })}`}>
      The link itself holds your code{seed !== undefined && ` and seed ${seed}`}; nothing is
      uploaded. It opens beside the reader's own work, and runs only when they ask.
    </LinkField>
  );
}
