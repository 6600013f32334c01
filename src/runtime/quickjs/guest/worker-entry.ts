// The script that runs inside QuickJS. All that it does before `start` is in the engine's snapshot.

import "./globals";
import flavours from "virtual:flavours";
import type { Job } from "../../job";
import { execute, type WorkerPlatform } from "../../worker/execute";
import { Modules } from "../../worker/modules";
import { HOST_GLOBAL, type Guest } from "../protocol";
import { listenForUncaught, step } from "./event-loop";
import { host, parse, stringify } from "./host";

let scriptCount = 0;

const platform: WorkerPlatform = {
  post: (message) => host.post(stringify(message)),
  runScript(script) {
    const name = `pipeschool-script-${++scriptCount}.js`;
    host.runScript(script, name);
    return name;
  },
  onUncaught: listenForUncaught,
};

const modules = new Modules(flavours);
modules.specifiers.forEach(modules.require);

const guest: Guest = {
  start: (job) => void execute(parse(job) as Job, modules, platform),
  step,
};
Reflect.set(globalThis, HOST_GLOBAL, guest);
