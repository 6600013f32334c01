import { PipelineError } from "../../model/problem";
import { reasonOf, withDeadline } from "../retryable";

/** A slow download may take as long as it needs; one that has stalled for this long has failed. */
const STALL_MILLISECONDS = 30_000;

export async function download(
  address: string,
  onProgress?: (bytes: number) => void,
): Promise<Blob> {
  const response = await withDeadline(fetch(address), STALL_MILLISECONDS);
  if (!response.ok || !response.body) {
    throw new Error(`the server answered ${response.status}`);
  }
  const reader = response.body.getReader();
  const chunks: BlobPart[] = [];
  let bytes = 0;
  for (;;) {
    const { done, value } = await withDeadline(reader.read(), STALL_MILLISECONDS);
    if (done) {
      return new Blob(chunks);
    }
    chunks.push(value);
    bytes += value.length;
    onProgress?.(bytes);
  }
}

export async function downloadText(address: string): Promise<string> {
  return (await download(address)).text();
}

/** Makes a failure to load say what it was that did not load. */
export function named<T>(subject: string, loading: Promise<T>): Promise<T> {
  return loading.catch((cause: unknown) => {
    const hint = "check your connection, then try again";
    throw new PipelineError(`${subject} did not load (${reasonOf(cause)})`, { hint, cause });
  });
}
