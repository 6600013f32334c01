import { type DragEvent, type ReactNode, useState } from "react";
import { dataFile } from "../loading/course-files";
import { messageOf } from "../loading/resource";
import { useRun } from "../run/run-store";
import { FileButton } from "../widgets/file-button";
import { Notice } from "../widgets/notice";
import { counted, fileSize } from "../widgets/wording";
import type { OutputViewProps } from "../workbench/output-tabs";
import { FileRow, type ListedFile } from "./file-row";
import { addOwnFile, removeOwnFile, useOwnFiles } from "./own-files";
import { readOwnFile } from "./read-own-file";
import "./files.css";

/** What a pipeline can read, and what the latest run wrote. */
export function FilesPane({ subject }: OutputViewProps): ReactNode {
  const written = useRun((run) => run.written);
  const own = useOwnFiles((state) => state.files);
  const [refusal, setRefusal] = useState("");
  const refuse = (error: unknown): void => setRefusal((before) => `${before} ${messageOf(error)}`);

  async function add(files: File[]): Promise<void> {
    setRefusal("");
    for (const file of files) await readOwnFile(file).then(addOwnFile, refuse);
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    void add([...event.dataTransfer.files]);
  }

  const groups: Record<string, ListedFile[]> = {
    "Written by the run": [...written].map(([name, text]) => ({
      name,
      detail: counted(text.length, "character"),
      read: async () => text,
    })),
    "The lesson's data": subject.data.map(({ name, file, bytes }) => ({
      name,
      detail: own.some((other) => other.name === name) ? "yours is read instead" : fileSize(bytes),
      read: dataFile(file).load,
    })),
    "Your files": own.map(({ name, text, bytes, encoding }) => ({
      name,
      detail: `${fileSize(bytes)} · ${encoding}`,
      read: async () => text,
      remove: () => removeOwnFile(name),
    })),
  };

  return (
    <div className="files" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      {refusal && (
        <Notice tone="danger" onDismiss={() => setRefusal("")}>
          {refusal}
        </Notice>
      )}
      <div className="files-add">
        <FileButton multiple onFiles={add}>
          Add a file
        </FileButton>
        <span className="soft">
          Text or CSV, for a pipeline to read by name. It never leaves this tab.
        </span>
      </div>
      {Object.entries(groups).map(([title, files]) => (
        <FileGroup key={title} title={title} files={files} onError={refuse} />
      ))}
    </div>
  );
}

const FILES_AT_FIRST = 100;

interface GroupProps {
  title: string;
  files: ListedFile[];
  onError(error: unknown): void;
}

function FileGroup({ title, files, onError }: GroupProps): ReactNode {
  const [shown, setShown] = useState(FILES_AT_FIRST);
  if (files.length === 0) return null;
  return (
    <>
      <h2 className="eyebrow">{title}</h2>
      <ul aria-label={title}>
        {files.slice(0, shown).map((file) => (
          <FileRow key={file.name} file={file} onError={onError} />
        ))}
      </ul>
      {files.length > shown && (
        <button className="button quiet small" onClick={() => setShown(shown * 2)}>
          Show more of {counted(files.length, "file")}
        </button>
      )}
    </>
  );
}
