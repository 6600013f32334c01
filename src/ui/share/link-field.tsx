import type { ReactNode } from "react";
import { messageOf } from "../loading/resource";
import { CopyButton } from "../widgets/copy-button";
import { Notice } from "../widgets/notice";
import { counted } from "../widgets/wording";
import "./link-field.css";

/** Chat and mail programs are known to cut links longer than this. */
const SAFE_LENGTH = 8000;

interface Props {
  /** Relative to this page. It may throw an error whose message is for the reader. */
  address(): string;
  /** What the link holds. */
  children: ReactNode;
}

/** A dialog's body that offers a link to copy. */
export function LinkField({ address, children }: Props): ReactNode {
  let link: string;
  try {
    link = new URL(address(), location.href).href;
  } catch (error) {
    return <Notice tone="danger">{messageOf(error)}</Notice>;
  }
  return (
    <div className="dialog-body">
      <p>{children}</p>
      <div className="share-link">
        <input
          className="field"
          aria-label="Link"
          readOnly
          value={link}
          onFocus={({ target }) => target.select()}
        />
        <CopyButton text={() => link} />
      </div>
      {link.length > SAFE_LENGTH && (
        <p className="soft">
          It has {counted(link.length, "character")}. Some chat and mail programs will cut it short.
        </p>
      )}
    </div>
  );
}
