import type { Figure } from "./figure";
import { editorHelpFigures } from "./page/editor-help";
import { checkFigures } from "./page/check";
import { firstViewFigures } from "./page/first-view";
import { growthFigures } from "./page/growth";
import { responseFigures } from "./page/response";
import { runLatencyFigures } from "./page/run-latency";
import { openStage } from "./page/stage";

/** The page as its users meet it: the built site, compressed, in Chromium. */
export async function* pageFigures(): AsyncGenerator<Figure> {
  const stage = await openStage();
  try {
    yield* await firstViewFigures(stage);
    yield* await runLatencyFigures(stage);
    yield* await checkFigures(stage);
    yield* await responseFigures(stage);
    yield* await editorHelpFigures(stage);
    yield* await growthFigures(stage);
  } finally {
    await stage.close();
  }
}
