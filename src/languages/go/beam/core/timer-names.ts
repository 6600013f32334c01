import type { FiredTimer } from "../../../../model";

/** Which timer has fired. */
export interface TimerContext {
  Family: string;
  Tag: string;
}

// The model knows a timer by one name, where Go has a family and a tag.

export function timerName(family: string, tag: string): string {
  return tag === "" ? family : `${family}\n${tag}`;
}

export function timerContext({ name }: FiredTimer): TimerContext {
  const [Family, ...tag] = name.split("\n");
  return { Family, Tag: tag.join("\n") };
}
