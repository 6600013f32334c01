import { Pause, Play, StepBack, StepForward } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { IconButton } from "../widgets/icon-button";

/** A long story is told faster, so that playing it takes about this long at most. */
const LONGEST_PLAY = 40_000;
const SLOWEST_FRAME = 1800;
const FASTEST_FRAME = 30;

interface Props {
  frame: number;
  /** What happens in each frame, in a sentence or two. */
  captions: string[];
  onFrame(frame: number): void;
}

/** Play, step and scrub controls, under the caption of the frame that is shown. */
export function Player({ frame, captions, onFrame }: Props): ReactNode {
  const last = captions.length - 1;
  const [wantsPlay, setWantsPlay] = useState(false);
  const isPlaying = wantsPlay && frame < last;

  useEffect(() => {
    if (!isPlaying) return;
    const pause = Math.min(SLOWEST_FRAME, Math.max(FASTEST_FRAME, LONGEST_PLAY / last));
    const timer = setTimeout(() => onFrame(frame + 1), pause);
    return () => clearTimeout(timer);
  }, [isPlaying, frame, last, onFrame]);

  function goTo(wanted: number): void {
    setWantsPlay(false);
    onFrame(Math.min(last, Math.max(0, wanted)));
  }

  function playOrPause(): void {
    if (frame === last) onFrame(0);
    setWantsPlay(!isPlaying);
  }

  return (
    <div className="player">
      <p className="player-caption" aria-live={isPlaying ? "off" : "polite"}>
        {captions[frame]}
      </p>
      <div className="player-controls" role="group" aria-label="Playback">
        <button className="button small player-play" onClick={playOrPause}>
          {isPlaying ? <Pause /> : <Play />}
          {isPlaying ? "Pause" : "Play"}
        </button>
        <IconButton
          icon={StepBack}
          label="Step back"
          className="small"
          aria-disabled={frame === 0}
          onClick={() => goTo(frame - 1)}
        />
        <IconButton
          icon={StepForward}
          label="Step forward"
          className="small"
          aria-disabled={frame === last}
          onClick={() => goTo(frame + 1)}
        />
        <input
          type="range"
          aria-label="Moment"
          aria-valuetext={`${frame + 1} of ${captions.length}`}
          min={0}
          max={last}
          value={frame}
          onChange={({ target }) => goTo(target.valueAsNumber)}
        />
        <span className="player-count" aria-hidden>
          {frame + 1} / {captions.length}
        </span>
      </div>
    </div>
  );
}
