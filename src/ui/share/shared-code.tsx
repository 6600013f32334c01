import { type ReactNode, useEffect, useState } from "react";
import { messageOf } from "../loading/resource";
import { changeQuery, useRoute } from "../navigation/route";
import { pinSeed } from "../run/seed";
import { Notice } from "../widgets/notice";
import { openScratch } from "../workbench/workbench-store";

/** Opens the code in a share link beside the draft. It neither runs it nor replaces anything. */
export function SharedCode(): ReactNode {
  const code = useRoute(({ query }) => query.get("code"));
  const [refusal, setRefusal] = useState<{ code: string; message: string }>();

  useEffect(() => {
    if (code === null) return;
    let isCurrent = true;
    import("./share-query")
      .then(({ fromShareQuery }) => {
        if (!isCurrent) return;
        const { seed, ...program } = fromShareQuery(useRoute.getState().query);
        openScratch({ title: "Shared", ...program });
        if (seed !== undefined) pinSeed(seed);
      })
      .catch((error: unknown) => setRefusal({ code, message: messageOf(error) }));
    return () => {
      isCurrent = false;
    };
  }, [code]);

  if (refusal?.code !== code) return null;
  return (
    <Notice tone="danger" onDismiss={() => changeQuery({ code: undefined })}>
      {refusal.message}
    </Notice>
  );
}
