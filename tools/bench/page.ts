import type { Figure } from "./figure";
import { editorHelpFigures } from "./page/editor-help";
import { checkFigures } from "./page/check";
import { firstViewFigures } from "./page/first-view";
import { growthFigures } from "./page/growth";
import { responseFigures } from "./page/response";
import { runLatencyFigures } from "./page/run-latency";
import { openStage } from "./page/stage";

/** The page as its users meet it: the built site, compressed, in Chromium. */
export async function pageFigures(): Promise<Figure[]> {
  const stage = await openStage();
  try {
    return [
      ...(await firstViewFigures(stage)),
      ...(await runLatencyFigures(stage)),
      ...(await checkFigures(stage)),
      ...(await responseFigures(stage)),
      ...(await editorHelpFigures(stage)),
      ...(await growthFigures(stage)),
    ];
  } finally {
    await stage.close();
  }
}
