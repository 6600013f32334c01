import { resolve } from "node:path";

/** With these two variables, several runs of the tests can share a checkout. */
export const SITE_FOLDER = resolve(process.env.E2E_SITE ?? "dist");
export const SITE_PORT = Number(process.env.E2E_PORT ?? 4183);

/** Not the root, since the site must work under any path. */
export const SITE_PATH = "/some/school/";
export const SITE_ADDRESS = `http://127.0.0.1:${SITE_PORT}${SITE_PATH}`;
