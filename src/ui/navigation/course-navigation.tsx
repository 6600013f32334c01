import { ChevronLeft, ChevronRight, type LucideIcon, Menu } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { LessonSummary } from "../../course/types";
import { currentCourse } from "../loading/course-files";
import { lazyView } from "../loading/loaded";
import { Dialog } from "../widgets/dialog";
import { findLesson } from "./course-order";
import { lessonAddress, useRoute, useSdk } from "./route";

const Outline = lazyView("the outline", async () => (await import("./outline")).Outline);

/** Where the learner is in the course, with a step each way and the whole outline. */
export function CourseNavigation(): ReactNode {
  const { page, id } = useRoute();
  const place = page === "lesson" ? findLesson(currentCourse(), id) : undefined;
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);

  return (
    <div className="course-navigation">
      <button
        className="button whereabouts"
        aria-label="Course outline"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <Menu />
        {place && <span className="whereabouts-module">{place.module.title}</span>}
        <span>{place?.lesson.title ?? "Lessons"}</span>
      </button>
      <Step icon={ChevronLeft} label="Previous lesson" lesson={place?.previous} />
      <Step icon={ChevronRight} label="Next lesson" lesson={place?.next} />
      {isOpen && (
        <Dialog title="Course outline" shape="drawer" onClose={close}>
          <Outline onLeave={close} />
        </Dialog>
      )}
    </div>
  );
}

interface StepProps {
  icon: LucideIcon;
  label: string;
  lesson?: LessonSummary;
}

function Step({ icon: Icon, label, lesson }: StepProps): ReactNode {
  const sdk = useSdk();
  return (
    <a
      className="button quiet icon lesson-step"
      role="link"
      href={lesson && lessonAddress(lesson.id, sdk)}
      aria-label={label}
      aria-disabled={!lesson}
      title={lesson?.title}
    >
      <Icon />
    </a>
  );
}
