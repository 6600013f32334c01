import { z } from "zod";
import { SDKS, type Sdk } from "../../languages";
import { baseName, entriesOf, joinPath, resolvePath, type CourseFiles } from "../files";
import { FILE_START, type Problems } from "../problems";
import { listSdks } from "../sdk-names";
import { LEVELS, type Level } from "../types";
import {
  choiceField,
  idField,
  readMetadata,
  sdksField,
  textField,
  type Metadata,
} from "./metadata";
import { titleFromName, type CoursePlan, type LessonPlan, type SourceFile } from "./plan";
import { readText } from "./read-text";
import { findUnitPrograms } from "./unit-programs";

export const TOUR_OF_BEAM_SETTINGS = "content-info.yaml";
const MODULE_SETTINGS = "module-info.yaml";
const GROUP_SETTINGS = "group-info.yaml";
const UNIT_SETTINGS = "unit-info.yaml";

const optionalName = z.string("should be a name").trim();

const FIELDS = {
  id: idField,
  name: textField,
  sdk: sdksField,
  complexity: choiceField([...LEVELS, "unspecified"]),
  content: z.array(textField, "should be a list of folders"),
  taskName: optionalName,
  solutionName: optionalName,
};

/** One of the four kinds of `*-info.yaml`, with what it takes over from those above it. */
interface Info extends Metadata<typeof FIELDS> {
  file: string;
  folder: string;
  title: string;
  sdks: Sdk[];
  level?: Level;
}

/** Reads a Tour of Beam course as it is: modules hold groups and units, in the order listed. */
export function planTourOfBeam(files: CourseFiles, problems: Problems): CoursePlan {
  function readInfo(folder: string, name: string, above?: Info): Info {
    const file = joinPath(folder, name);
    const report = problems.in(file);
    const yaml = readText(files, file, report) ?? "";
    const { values, places } = readMetadata(yaml, FIELDS, report, { otherKeys: "ignore" });
    return {
      values,
      places,
      file,
      folder,
      title: values.name ?? titleFromName(baseName(folder) || files.name),
      sdks: (above?.sdks ?? SDKS).filter((sdk) => values.sdk?.includes(sdk) ?? true),
      level: LEVELS.find((level) => level === values.complexity) ?? above?.level,
    };
  }

  /** The folders that it lists, in order, and then those that it forgot to. */
  function foldersIn({ file, folder, values, places }: Info): string[] {
    const report = problems.in(file);
    const place = places.content ?? FILE_START;
    const listed = (values.content ?? []).flatMap((name) => {
      const path = resolvePath(folder, name);
      const isBelow = path && path.startsWith(folder && `${folder}/`);
      if (isBelow && files.stat(path)?.kind === "folder") return [path];
      report.error(place, `"${name}" is listed, but there is no such folder`, "take it off");
      return [];
    });
    const marks = folder ? [GROUP_SETTINGS, UNIT_SETTINGS] : [MODULE_SETTINGS];
    const unlisted = entriesOf(files, folder)
      .map(({ name }) => joinPath(folder, name))
      .filter((path) => !listed.includes(path))
      .filter((path) => marks.some((mark) => files.stat(joinPath(path, mark))));
    for (const path of unlisted) {
      report.warning(place, `"${baseName(path)}" is not listed, so it comes last`, "list it");
    }
    return [...listed, ...unlisted];
  }

  function unitsIn(parent: Info, groups: string[]): LessonPlan[] {
    return foldersIn(parent).flatMap((folder) => {
      if (!files.stat(joinPath(folder, GROUP_SETTINGS))) {
        return planUnit(readInfo(folder, UNIT_SETTINGS, parent), groups) ?? [];
      }
      const group = readInfo(folder, GROUP_SETTINGS, parent);
      return unitsIn(group, [...groups, group.title]);
    });
  }

  function readSource(path: string): SourceFile {
    return { path, text: readText(files, path, problems.in(path)) ?? "" };
  }

  function planUnit(info: Info, groups: string[]): LessonPlan | undefined {
    const { file, folder, title, sdks, level, values, places } = info;
    if (sdks.length === 0) {
      const message = "This unit is for no SDK that its module and Pipeschool both have";
      return void problems.in(file).warning(places.sdk ?? FILE_START, message, "it is left out");
    }
    const barred = values.sdk?.filter((sdk) => !sdks.includes(sdk)) ?? [];
    if (barred.length > 0) {
      const message = `This unit is not shown in ${listSdks(barred)}, which its group, module or course lacks`;
      problems.in(file).warning(places.sdk ?? FILE_START, message, 'add to the "sdk" there');
    }
    const hints = entriesOf(files, folder)
      .filter(({ name }) => /^hint\d*\.md$/i.test(name))
      .map(({ name }) => readSource(joinPath(folder, name)));
    return {
      id: values.id ?? baseName(folder),
      title,
      sdks,
      level,
      groups,
      text: readSource(joinPath(folder, "description.md")),
      declared: { file, id: places.id, sdk: places.sdk },
      unit: { hints, ...findUnitPrograms(files, folder, values, problems) },
    };
  }

  const course = readInfo("", TOUR_OF_BEAM_SETTINGS);
  const modules = foldersIn(course).map((folder) => {
    const module = readInfo(folder, MODULE_SETTINGS, course);
    return { id: folder, title: module.title, lessons: unitsIn(module, []) };
  });
  const title = course.values.name ?? "Tour of Beam";
  return { id: course.values.id ?? files.name, title, modules, imported: true };
}
