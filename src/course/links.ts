import { slug } from "github-slugger";
import { LIMITS } from "../model/limits";
import type { Position } from "../model/problem";
import type { Assets } from "./assets";
import { folderOf, isIgnored, resolvePath, type CourseFiles } from "./files";
import { excerpt, type Report } from "./problems";
import { lessonIdOf, MARKDOWN_EXTENSION } from "./sources/folders";
import { OUTSIDE_THE_COURSE } from "./sources/read-text";
import { HEADING_ID_PREFIX } from "./types";

export interface LinkTargets {
  files: CourseFiles;
  assets: Assets;
  /** Absent when a lesson is compiled alone, and the others are not known. */
  lessons?: { idByPath: Map<string, string>; ids: Set<string> };
  /** The lesson came without its folder, so a file that is not here may well exist. */
  withoutFolder?: boolean;
}

const ROUTE = /^#\/(?:lesson\/([^?]+)|playground|reference|studio)(?:\?.*)?$/;
const HAS_HOST_OR_SCHEME = /^([a-z][\w+.-]*:|[/\\]{2})/i;
const IMAGE_EXTENSION = /\.(png|jpe?g|gif|webp|avif|svg)$/i;

/** Decides where one file's links and images lead. What it does not know to be safe, it drops. */
export class Links {
  readonly #toHeadings: { id: string; written: string; place: Position }[] = [];

  constructor(
    private readonly from: string,
    private readonly targets: LinkTargets,
    private readonly report: Report,
    /** The heading that the page shows above the text. */
    private readonly title = "",
  ) {}

  link(address: string, place: Position): string | undefined {
    if (/^(https?:\/\/|mailto:)/i.test(address)) return address;
    if (HAS_HOST_OR_SCHEME.test(address)) {
      const hint = "use https:, mailto: or a file of the course";
      return void this.report.warning(place, `The link to ${excerpt(address)} is left out`, hint);
    }
    if (address.startsWith("#/")) return this.#route(address, place);
    if (address.startsWith("#")) {
      const id = HEADING_ID_PREFIX + slug(unescape(address.slice(1)));
      this.#toHeadings.push({ id, written: address, place });
      return `#${id}`;
    }
    const path = this.#find("link", address, place);
    if (path === undefined) return undefined;
    const { assets, lessons } = this.targets;
    const id = lessons
      ? lessons.idByPath.get(path)
      : MARKDOWN_EXTENSION.test(path) && lessonIdOf(path);
    return id ? `#/lesson/${encodeURIComponent(id)}` : assets.publish(path);
  }

  image(address: string, place: Position): string | undefined {
    if (/^data:image\/(png|jpeg|gif|webp);base64,[\w+/=]+$/.test(address)) return address;
    if (HAS_HOST_OR_SCHEME.test(address)) {
      const message = `The image ${excerpt(address)} is not in the course, so it is not shown`;
      return void this.report.warning(place, message, "save it beside the lesson");
    }
    const path = this.#find("image", address, place);
    if (path === undefined) return undefined;
    if (IMAGE_EXTENSION.test(path)) return this.targets.assets.publish(path);
    const hint = "use PNG, JPEG, GIF, WebP, AVIF or SVG";
    return void this.report.error(place, `${excerpt(path)} is not an image`, hint);
  }

  /** Call once the headings are known, as a link may point ahead. */
  checkHeadings(ids: Set<string>): void {
    for (const { id, written, place } of this.#toHeadings) {
      if (ids.has(id) || id === HEADING_ID_PREFIX + slug(this.title)) continue;
      const message = `The link to ${excerpt(written)} is broken: there is no such heading`;
      this.report.error(place, message, "write the heading in lower case, with - for spaces");
    }
  }

  #route(address: string, place: Position): string | undefined {
    const route = ROUTE.exec(address);
    const id = route?.[1] && unescape(route[1]);
    if (route && (!id || (this.targets.lessons?.ids.has(id) ?? true))) return address;
    const message = `The link to ${excerpt(address)} is broken: there is no such ${id ? "lesson" : "page"}`;
    return void this.report.error(place, message, "link to a lesson by its file or its id");
  }

  #find(kind: "link" | "image", address: string, place: Position): string | undefined {
    const written = unescape(address.replace(/[?#].*/, ""));
    if (this.targets.withoutFolder) {
      const message = `The ${kind} ${excerpt(written)} cannot be checked or shown without the lesson's folder`;
      return void this.report.warning(place, message, 'run "pipeschool check" on the course');
    }
    const broken = (why: string, hint: string): undefined =>
      void this.report.error(place, `The ${kind} ${excerpt(written)} ${why}`, hint);

    const resolved = resolvePath(folderOf(this.from), written);
    if (resolved === undefined || resolved.split("/").some(isIgnored)) {
      return broken("is outside the course", OUTSIDE_THE_COURSE.hint);
    }
    // A Mac may store an accent apart from its letter.
    const spellings = [resolved, resolved.normalize("NFC"), resolved.normalize("NFD")];
    const path = spellings.find((spelling) => this.targets.files.stat(spelling)) ?? resolved;
    const entry = this.targets.files.stat(path);
    if (entry?.kind === "outside")
      return broken(OUTSIDE_THE_COURSE.message, OUTSIDE_THE_COURSE.hint);
    if (entry?.kind !== "file") {
      return broken("is broken: there is no such file", "give its path from this lesson's folder");
    }
    return entry.bytes > LIMITS.dataFileBytes ? broken("is larger than 50 MB", "shrink it") : path;
  }
}

function unescape(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
