import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface Props extends ComponentProps<"button"> {
  icon: LucideIcon;
  children: string;
}

/** A small, quiet button. A toolbar that runs out of room may hide its words. */
export function Action({ icon: Icon, children, ...rest }: Props): ReactNode {
  return (
    <button className="button quiet small" aria-label={children} title={children} {...rest}>
      <Icon />
      <span className="action-words">{children}</span>
    </button>
  );
}
