import { Fragment, type ReactNode } from "react";

/** A name in code type, which a narrow column breaks only between its words. */
export function Name({ name }: { name: string }): ReactNode {
  return (
    <code>
      {name.split(/(?<=[._])|(?<=[a-z])(?=[A-Z])/).map((word, index) => (
        <Fragment key={index}>
          {index > 0 && <wbr />}
          {word}
        </Fragment>
      ))}
    </code>
  );
}

/** A summary or a note, with what stands between backticks as code. */
export function Sentence({ text }: { text: string }): ReactNode {
  return text
    .split("`")
    .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
