import type { ReactNode } from "react";
import type { Code } from "../../course/types";
import "./tokens.css";

/** Code in the colours that the course compiler gave it. */
export function Tokens({ code }: { code: Code }): ReactNode {
  return code.tokens.map((token, index) =>
    typeof token === "string" ? (
      token
    ) : (
      <span key={index} className={`token-${token[0]}`}>
        {token[1]}
      </span>
    ),
  );
}
