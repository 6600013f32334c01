import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { serveCourseFile } from "../../course/serve";
import type { SiteFiles } from "../../course/site-files";
import { withTitle } from "./app";
import { CLIENT_ADDRESS, CLIENT_SCRIPT, EVENTS_ADDRESS, type PreviewEvent } from "./preview-client";

/** Any other name is a page elsewhere that has pointed its own domain at this machine. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/;

export interface Preview extends SiteFiles {
  faults: string[];
}

/** Serves the app and a course held in memory, and tells open pages when the course changes. */
export class PreviewServer {
  readonly http: Server = createServer((request, response) => this.#answer(request, response));
  readonly #pages = new Set<ServerResponse>();
  readonly #serveApp: ReturnType<typeof sirv>;

  constructor(
    private readonly app: string,
    private preview: Preview,
  ) {
    this.#serveApp = sirv(app, { etag: true, maxAge: 0 });
  }

  show(preview: Preview): void {
    this.preview = preview;
    for (const page of this.#pages) this.#tell(page);
  }

  #answer(request: IncomingMessage, response: ServerResponse): void {
    const send = (status: number, type: string, body: string): void => {
      const headers = { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-store" };
      response.writeHead(status, headers).end(body);
    };
    if (!LOOPBACK_HOST.test(request.headers.host ?? "")) {
      return send(403, "text/plain", "The preview answers only to localhost.");
    }
    switch (request.url?.split("?")[0]) {
      case "/":
      case "/index.html":
        return send(200, "text/html", this.#page());
      case CLIENT_ADDRESS:
        return send(200, "text/javascript", CLIENT_SCRIPT);
      case EVENTS_ADDRESS:
        return this.#listen(response);
      case "/sw.js":
        return send(404, "text/plain", "A preview is never kept for offline use.");
      default:
        if (!serveCourseFile(this.preview.files, request, response))
          this.#serveApp(request, response);
    }
  }

  #page(): string {
    const html = withTitle(
      readFileSync(join(this.app, "index.html"), "utf8"),
      this.preview.index.title,
    );
    return html.replace(
      "</body>",
      `<script type="module" src="${CLIENT_ADDRESS}"></script></body>`,
    );
  }

  #listen(page: ServerResponse): void {
    page.writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-store" });
    this.#pages.add(page.on("close", () => this.#pages.delete(page)));
    this.#tell(page);
  }

  #tell(page: ServerResponse): void {
    const event: PreviewEvent = {
      revision: this.preview.index.revision,
      faults: this.preview.faults,
    };
    page.write(`data: ${JSON.stringify(event)}\n\n`);
  }
}
