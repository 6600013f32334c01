import { Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Dialog } from "../widgets/dialog";
import { HandInForm } from "./hand-in-form";
import "./hand-in.css";

export function HandInButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        className="button small hand-in-button"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <Send />
        Hand in
      </button>
      {isOpen && (
        <Dialog title="Hand in your answers" onClose={() => setOpen(false)}>
          <HandInForm />
        </Dialog>
      )}
    </>
  );
}
