import { Upload } from "lucide-react";
import { type ReactNode, useRef } from "react";

interface Props {
  accept?: string;
  multiple?: boolean;
  onFiles(files: File[]): void;
  children: string;
}

export function FileButton({ accept, multiple, onFiles, children }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className="button small" onClick={() => input.current?.click()}>
        <Upload />
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Or choosing the same file again would do nothing.
          target.value = "";
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
