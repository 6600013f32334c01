// Monaco's TypeScript worker, with the flavours' declarations built in: the page never holds them.

import { create, initialize } from "monaco-editor/languages/features/typescript/ts.worker";
import declarations from "virtual:declarations";
import { typeCheckerSettings } from "../typing/settings";

self.onmessage = () => {
  initialize((context) => create(context, typeCheckerSettings(declarations)));
};
