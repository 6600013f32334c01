import { type ReactNode, useLayoutEffect, useRef, useState } from "react";

export interface Size {
  width: number;
  height: number;
}

interface Props {
  label: string;
  className?: string;
  /** A function is called with the room that there is. */
  children: ReactNode | ((room: Size) => ReactNode);
}

/** The part of a view that scrolls, by keyboard too. */
export function Stage({ label, className = "", children }: Props): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Size>();

  useLayoutEffect(() => {
    const element = stage.current!;
    const measure = (): void =>
      setRoom({ width: element.clientWidth, height: element.offsetHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  return (
    <div ref={stage} className={`stage ${className}`} role="group" aria-label={label} tabIndex={0}>
      {typeof children === "function" ? room && children(room) : children}
    </div>
  );
}

/** Scrolls the stage around an element, and nothing further out, until the element shows. */
export function bringOnStage(element: Element | null | undefined, margin = 40): void {
  const stage = element?.closest(".stage");
  if (!element || !stage) return;
  const [inner, outer] = [element.getBoundingClientRect(), stage.getBoundingClientRect()];
  // What is larger than the stage shows its beginning.
  const shift = (before: number, after: number): number =>
    Math.min(before - margin, Math.max(0, after + margin));
  stage.scrollBy(
    shift(inner.left - outer.left, inner.right - outer.right),
    shift(inner.top - outer.top, inner.bottom - outer.bottom),
  );
}
