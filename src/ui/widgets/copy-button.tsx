import { Check, Copy } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Action } from "./action";
import { announce } from "./announcer";

const FEEDBACK_MILLISECONDS = 1800;

export function CopyButton({ text }: { text(): string }): ReactNode {
  const [feedback, setFeedback] = useState<"Copied" | "Not allowed to copy">();

  useEffect(() => {
    if (!feedback) return;
    announce(feedback);
    const timer = setTimeout(() => setFeedback(undefined), FEEDBACK_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [feedback]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setFeedback("Copied");
    } catch {
      setFeedback("Not allowed to copy");
    }
  }

  return (
    <Action icon={feedback === "Copied" ? Check : Copy} onClick={copy}>
      {feedback ?? "Copy"}
    </Action>
  );
}
