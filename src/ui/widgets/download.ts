/** Long enough for any browser to have begun reading the file. */
const RELEASE_AFTER_MILLISECONDS = 60_000;

/** Hands the learner a file. */
export function download(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MILLISECONDS);
}
