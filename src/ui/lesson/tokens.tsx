import type { ReactNode } from "react";
import type { Token } from "../../course/types";
import "./tokens.css";

/** Code in the colours that the course compiler gave it. */
export function Tokens({ tokens }: { tokens: Token[] }): ReactNode {
  return tokens.map((token, index) =>
    typeof token === "string" ? (
      token
    ) : (
      <span key={index} className={`token-${token[0]}`}>
        {token[1]}
      </span>
    ),
  );
}
