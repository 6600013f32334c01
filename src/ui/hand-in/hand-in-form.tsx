import { Download } from "lucide-react";
import { type ReactNode, type SyntheticEvent, useState } from "react";
import { handInFileName, MOST_NAME_CHARACTERS, writeHandIn } from "../../hand-in";
import { LANGUAGES } from "../../languages";
import { currentCourse } from "../loading/course-files";
import { setting } from "../storage/setting";
import { download } from "../widgets/download";
import { Notice } from "../widgets/notice";
import { counted } from "../widgets/wording";
import { type AnsweredExercise, answeredExercises } from "./answers";

const learnerName = setting("name", (value) => typeof value === "string", "");

/** Shows what would be handed in, and saves it as a file. Nothing is sent anywhere. */
export function HandInForm(): ReactNode {
  const course = currentCourse();
  const exercises = answeredExercises(course);
  const name = learnerName.useValue();
  const [savedAs, setSavedAs] = useState<string>();

  function save(event: SyntheticEvent): void {
    event.preventDefault();
    // Read again, since another tab may have changed a draft.
    const answers = answeredExercises(course).flatMap((exercise) => exercise.answers);
    const handIn = { course: course.id, name: name.trim(), answers };
    const fileName = handInFileName(handIn);
    download(fileName, writeHandIn(handIn));
    setSavedAs(fileName);
  }

  if (exercises.length === 0) {
    return (
      <div className="dialog-body">
        <p>There is nothing to hand in yet. Work on a lesson's exercise, then come back.</p>
      </div>
    );
  }
  return (
    <form className="dialog-body" onSubmit={save}>
      <label className="hand-in-name">
        Your name
        <input
          className="field"
          data-autofocus
          required
          pattern=".*\S.*"
          title="Your name, as your instructor knows it"
          autoComplete="name"
          maxLength={MOST_NAME_CHARACTERS}
          value={name}
          onChange={({ target }) => learnerName.set(target.value)}
        />
      </label>
      <p>
        The file holds your code for {counted(exercises.length, "exercise")}, as it is now. Your
        instructor checks it anew, so ticks do not count.
      </p>
      <ul className="hand-in-answers" aria-label="Answers" tabIndex={0}>
        {exercises.map((exercise) => (
          <li key={exercise.place}>
            {exercise.title} <small>{languagesOf(exercise)}</small>
          </li>
        ))}
      </ul>
      {savedAs && (
        <Notice tone="success">
          Saved as {savedAs}. Nothing has been sent: give that file to your instructor.
        </Notice>
      )}
      <button className="button primary">
        <Download />
        Save hand-in
      </button>
    </form>
  );
}

function languagesOf({ answers }: AnsweredExercise): string {
  return [...new Set(answers.map(({ language }) => LANGUAGES[language].name))].join(", ");
}
