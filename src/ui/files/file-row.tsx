import { Download, FileText, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Dialog } from "../widgets/dialog";
import { download } from "../widgets/download";
import { IconButton } from "../widgets/icon-button";
import { counted } from "../widgets/wording";

export interface ListedFile {
  name: string;
  detail: string;
  read(): Promise<string>;
  remove?(): void;
}

const PREVIEW_CHARACTERS = 20_000;

export function FileRow({
  file,
  onError,
}: {
  file: ListedFile;
  onError(error: unknown): void;
}): ReactNode {
  const { name, detail, read, remove } = file;
  const [text, setText] = useState<string>();
  const save = (content: string): void => download(name.slice(name.lastIndexOf("/") + 1), content);

  return (
    <li>
      <button
        className="button quiet small file-name"
        onClick={() => read().then(setText, onError)}
      >
        <FileText />
        <span>{name}</span>
      </button>
      <span className="soft">{detail}</span>
      {remove && (
        <IconButton icon={Trash2} label={`Remove ${name}`} className="small" onClick={remove} />
      )}
      <IconButton
        icon={Download}
        label={`Download ${name}`}
        className="small"
        onClick={() => read().then(save, onError)}
      />
      {text !== undefined && (
        <Dialog title={name} onClose={() => setText(undefined)}>
          <pre className="file-preview" tabIndex={0}>
            {text.slice(0, PREVIEW_CHARACTERS)}
            {text.length > PREVIEW_CHARACTERS && (
              <p className="soft">
                … and {counted(text.length - PREVIEW_CHARACTERS, "more character")}
              </p>
            )}
          </pre>
        </Dialog>
      )}
    </li>
  );
}
