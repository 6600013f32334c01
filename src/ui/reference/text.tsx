import { Fragment, type ReactNode } from "react";

/** A name in code type. A narrow column breaks it at its dot, or failing that between words. */
export function Name({ name }: { name: string }): ReactNode {
  return (
    <code className="transform-name">
      {name.split(/(?<=\.)/).map((part, index) => (
        <span key={index}>{breakable(part)}</span>
      ))}
    </code>
  );
}

function breakable(name: string): ReactNode {
  return name.split(/(?<=_)|(?<=[a-z])(?=[A-Z])/).map((word, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {word}
    </Fragment>
  ));
}

/** What a flavour uses in place of a transform that it lacks. */
export function Via({ name }: { name: string }): ReactNode {
  return (
    <span className="soft">
      <i>via</i> <Name name={name} />
    </span>
  );
}

/** A summary or a note, with what stands between backticks as code. */
export function Sentence({ text }: { text: string }): ReactNode {
  return text
    .split("`")
    .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
