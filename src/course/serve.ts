import type { IncomingMessage, ServerResponse } from "node:http";
import { lookup } from "mrmime";

/** Answers a request for one of a compiled course's files. False if it is for something else. */
export function serveCourseFile(
  files: Map<string, Uint8Array>,
  request: IncomingMessage,
  response: ServerResponse,
): boolean {
  const address = (request.url ?? "").replace(/^\/|\?.*/g, "");
  if (!address.startsWith("course/")) return false;
  const content = files.get(address);
  response.writeHead(content ? 200 : 404, {
    "Content-Type": lookup(address) ?? "application/octet-stream",
    "Cache-Control": "no-store",
  });
  response.end(content);
  return true;
}
