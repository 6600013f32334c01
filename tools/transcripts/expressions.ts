import * as model from "../../src/model";

// Transcripts name windows and triggers as Python calls: `AfterWatermark(early=AfterCount(2))`.

interface Call {
  name: string;
  /** Set for a keyword argument. */
  keyword?: string;
  args: Call[];
}

const WINDOW_FNS: Record<string, (...milliseconds: number[]) => model.WindowFn> = {
  GlobalWindows: () => model.GLOBAL_WINDOWS,
  FixedWindows: model.fixedWindows,
  SlidingWindows: model.slidingWindows,
  Sessions: model.sessionWindows,
};

export function isBuiltInWindowFn(text: string): boolean {
  return Object.hasOwn(WINDOW_FNS, parseCall(text).name);
}

export function parseWindowFn(text: string): model.WindowFn {
  const { name, args } = parseCall(text);
  return WINDOW_FNS[name](...args.map((seconds) => Number(seconds.name) * 1000));
}

export function parseTrigger(text: string): model.Trigger {
  return toTrigger(parseCall(text));
}

function toTrigger({ name, args }: Call): model.Trigger {
  const keyword = (wanted: string): model.Trigger | undefined => {
    const found = args.find((arg) => arg.keyword === wanted);
    return found && toTrigger(found);
  };
  switch (name) {
    case "Default":
      return model.DEFAULT_TRIGGER;
    case "AfterWatermark":
      return { kind: "afterWatermark", early: keyword("early"), late: keyword("late") };
    case "AfterCount":
      return { kind: "afterCount", count: Number(args[0].name) };
    case "Repeatedly":
      return { kind: "repeatedly", trigger: toTrigger(args[0]) };
    case "AfterAll":
      return { kind: "afterAll", triggers: args.map(toTrigger) };
    case "AfterAny":
      return { kind: "afterAny", triggers: args.map(toTrigger) };
    case "AfterEach":
      return { kind: "afterEach", triggers: args.map(toTrigger) };
    case "OrFinally":
      return { kind: "orFinally", trigger: toTrigger(args[0]), until: toTrigger(args[1]) };
    default:
      throw new Error(`The trigger ${name} is not known to this tool.`);
  }
}

function parseCall(text: string): Call {
  const tokens: string[] = text.match(/[\w.]+|[(),=]/g) ?? [];
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const call = (): Call => {
    const name = tokens.shift();
    if (name === undefined) {
      throw new Error(`"${text}" ends too soon; check its brackets.`);
    }
    if (take("=")) {
      return { ...call(), keyword: name };
    }
    const args: Call[] = [];
    if (take("(")) {
      while (!take(")")) {
        args.push(call());
        take(",");
      }
    }
    return { name, args };
  };
  return call();
}
