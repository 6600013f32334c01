import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

export interface StaticHost {
  origin: string;
  close(): void;
}

/** A plain file server on loopback, with a folder at each path. Port 0 takes any that is free. */
export async function hostFolders(folders: Record<string, string>, port = 0): Promise<StaticHost> {
  const server = createServer((request, response) => {
    const address = request.url ?? "/";
    const path = Object.keys(folders).find((candidate) => address.startsWith(candidate));
    if (!path) return void response.writeHead(404).end();
    request.url = address.slice(path.length - 1);
    sirv(folders[path], { dev: true, etag: true, gzip: true })(request, response);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
