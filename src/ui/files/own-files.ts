import { create } from "zustand";
import type { DataFile } from "../../course/types";
import { dataFile } from "../loading/course-files";

export interface OwnFile {
  name: string;
  text: string;
  bytes: number;
  /** How it was saved, such as `utf-16le`. */
  encoding: string;
}

/** Files that the learner has added. They stay in this tab's memory and go nowhere else. */
export const useOwnFiles = create<{ files: OwnFile[] }>(() => ({ files: [] }));

export function removeOwnFile(name: string): void {
  useOwnFiles.setState(({ files }) => ({ files: files.filter((file) => file.name !== name) }));
}

export function addOwnFile(file: OwnFile): void {
  removeOwnFile(file.name);
  useOwnFiles.setState(({ files }) => ({ files: [...files, file] }));
}

export async function lessonFiles(data: DataFile[]): Promise<Record<string, string>> {
  const entries = data.map(async ({ name, file }) => [name, await dataFile(file).load()]);
  return Object.fromEntries(await Promise.all(entries));
}

/** All that a program may read. The learner's file wins over the lesson's of the same name. */
export async function readableFiles(data: DataFile[]): Promise<Record<string, string>> {
  const own = useOwnFiles.getState().files.map(({ name, text }) => [name, text]);
  return { ...(await lessonFiles(data)), ...Object.fromEntries(own) };
}
