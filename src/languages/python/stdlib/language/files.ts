import { host } from "../../../../model/host";
import { FileNotFoundError } from "./errors";
import { len } from "./items";
import { PYTHON_NAME } from "./protocol";
import { repr } from "./repr";

/** An open text file. Looping over it gives its lines, each with its line break. */
export class TextFile implements IterableIterator<string> {
  static readonly [PYTHON_NAME] = "_io.TextIOWrapper";
  private position = 0;

  constructor(
    protected text = "",
    private readonly save?: (text: string) => void,
    /** It decides whether the file can be pickled. */
    public state: "inMemory" | "reading" | "writing" | "closed" = save ? "writing" : "reading",
  ) {}

  /** All that has not been read yet. */
  read(): string {
    return this.readUpTo(this.text.length);
  }

  /** The next line, or `""` at the end. */
  readline(): string {
    return this.readUpTo(this.text.indexOf("\n", this.position) + 1 || this.text.length);
  }

  /** The remaining lines. */
  readlines(): string[] {
    return [...this];
  }

  /** Appends text, and returns its length. */
  write(text: string): number {
    this.text += text;
    return len(text);
  }

  /** Appends each text as it is. */
  writelines(lines: Iterable<string>): void {
    this.write([...lines].join(""));
  }

  /** Everything that the file holds. */
  getvalue(): string {
    return this.text;
  }

  /** Stores what was written. */
  flush(): void {
    this.save?.(this.text);
  }

  /** Stores what was written. */
  close(): void {
    this.flush();
    this.state = this.state === "inMemory" ? this.state : "closed";
  }

  __exit__(): void {
    this.close();
  }

  next(): IteratorResult<string> {
    const value = this.readline();
    return value === "" ? { done: true, value } : { value };
  }

  [Symbol.iterator](): this {
    return this;
  }

  private readUpTo(end: number): string {
    const part = this.text.slice(this.position, end);
    this.position = end;
    return part;
  }
}

/** Opens one of the run's text files for reading (`"r"`), writing (`"w"`) or appending (`"a"`). */
export function open(path: string, mode = "r"): TextFile {
  const { files } = host();
  const [existing] = files.match(path);
  if (/[wax]/.test(mode)) {
    const start = mode.includes("a") ? existing?.text : "";
    return new TextFile(start, (text) => files.write(path, text));
  }
  if (!existing) {
    throw new FileNotFoundError(`[Errno 2] No such file or directory: ${repr(path)}`);
  }
  return new TextFile(existing.text.replace(/\r\n?/g, "\n"));
}
