import { X } from "lucide-react";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { IconButton } from "./icon-button";
import "./dialog.css";

interface Props {
  title: string;
  /** A drawer hugs the left edge; a wide dialog has room for code. */
  shape?: "box" | "wide" | "drawer";
  onClose(): void;
  children: ReactNode;
}

/** A modal that is open while it is mounted. The browser traps focus, and gives it back. */
export function Dialog({ title, shape = "box", onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const close = (): void => dialog.current?.close();

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>("[data-autofocus]")?.focus();
    // Closing it, and not just removing it, is what gives the focus back.
    return () => element?.close();
  }, []);

  return (
    <dialog
      ref={dialog}
      className={`dialog ${shape}`}
      aria-label={title}
      onClose={({ currentTarget }) => currentTarget.open || onClose()}
      onMouseDown={(event) => event.target === dialog.current && close()}
    >
      <div className="dialog-title toolbar">
        <h2>{title}</h2>
        <IconButton icon={X} label="Close" onClick={close} />
      </div>
      {children}
    </dialog>
  );
}
