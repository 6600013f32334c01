import { Component, createRef, type ReactNode } from "react";
import { carryPosition, type Landmark } from "./reading-position";

interface Props {
  /** When this changes, the same text is shown in another version. */
  version: string;
  children: ReactNode;
}

interface Snapshot {
  top: number;
  landmarks: Landmark[];
}

/**
 * Scrolls a text, and keeps the reader's place in it from one version to the next.
 * It is a class because no hook can measure the page just before it changes.
 */
export class ReadingPane extends Component<Props> {
  readonly #pane = createRef<HTMLDivElement>();

  override getSnapshotBeforeUpdate(previous: Props): Snapshot | null {
    const pane = this.#pane.current;
    if (!pane || previous.version === this.props.version) return null;
    return { top: pane.scrollTop, landmarks: landmarksOf(pane) };
  }

  override componentDidUpdate(_props: Props, _state: unknown, before: Snapshot | null): void {
    const pane = this.#pane.current;
    if (!pane || !before) return;
    pane.scrollTop = carryPosition(before.top, before.landmarks, landmarksOf(pane));
  }

  override render(): ReactNode {
    return (
      <div ref={this.#pane} className="reading-pane">
        <article className="prose">{this.props.children}</article>
      </div>
    );
  }
}

function landmarksOf(pane: HTMLElement): Landmark[] {
  // The task clings to the pane's edge, so where it is says nothing about the text.
  const blocks = [...pane.querySelectorAll<HTMLElement>(".prose > :not(.task)")];
  return [
    ...blocks.map(({ textContent, offsetTop }) => ({ text: textContent, top: offsetTop })),
    { text: "\0end", top: pane.scrollHeight },
  ];
}
