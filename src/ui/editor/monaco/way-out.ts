import { type editor, type IDisposable, KeyCode } from "monaco-editor/editor";

export const WAY_OUT = "Esc, then Tab, leaves the editor";

/** Tab indents, so it would trap someone who has only a keyboard. Right after Escape, it moves on. */
export function allowLeaving(instance: editor.ICodeEditor): IDisposable {
  let escaped = false;
  return instance.onKeyDown((event) => {
    if (event.keyCode === KeyCode.Tab && escaped) {
      // Monaco's key bindings never see it, so the browser does what it does anywhere else.
      event.stopPropagation();
    }
    if (event.keyCode !== KeyCode.Shift) {
      escaped = event.keyCode === KeyCode.Escape;
    }
  });
}
