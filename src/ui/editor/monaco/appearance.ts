import { editor } from "monaco-editor/editor";
import type { Theme } from "../../theme/theme";

/** The page's token for each kind of Monaco's. */
const SYNTAX = {
  "": "--ink",
  keyword: "--syntax-keyword",
  string: "--syntax-string",
  regexp: "--syntax-string",
  number: "--syntax-number",
  comment: "--syntax-comment",
  type: "--syntax-type",
  annotation: "--syntax-annotation",
  tag: "--syntax-annotation",
  variable: "--syntax-function",
  delimiter: "--syntax-operator",
};

const SURFACES = {
  "editor.background": "--surface-code",
  "editor.foreground": "--ink",
  "editorCursor.foreground": "--accent",
  "editorError.foreground": "--danger",
  "editorWarning.foreground": "--warning",
  "editorInfo.foreground": "--ink-soft",
  "editorIndentGuide.background1": "--line",
  "editorLineNumber.foreground": "--syntax-comment",
  "editorLineNumber.activeForeground": "--ink",
  "editorWidget.background": "--surface",
  "editorWidget.border": "--line-strong",
  "list.activeSelectionBackground": "--accent-wash",
  "list.activeSelectionForeground": "--ink",
  "list.activeSelectionIconForeground": "--ink",
  "list.highlightForeground": "--accent",
  "list.focusHighlightForeground": "--accent",
  "diffEditor.insertedLineBackground": "--success-wash",
  "diffEditor.removedLineBackground": "--danger-wash",
  focusBorder: "--accent",
  // Brackets are coloured by depth, whatever the options say. With one colour, that does not show.
  ...Object.fromEntries(
    [1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, "--syntax-operator"]),
  ),
};

/** Those of `editor.css`. */
const PADDING = 12;
const GUTTER = 52;

const LINE_NUMBER_DIGITS = 4;
const DIGIT_WIDTH = 9;

function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** A minifier may shorten `#ffffff` to `#fff`, which Monaco refuses for text. */
function colour(name: string): string {
  return token(name).replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
}

/** Makes Monaco's theme from the colours that the page has now, and gives its name. */
export function defineTheme(theme: Theme): string {
  const name = `pipeschool-${theme}`;
  editor.defineTheme(name, {
    base: theme === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: Object.entries(SYNTAX).map(([kind, css]) => ({ token: kind, foreground: colour(css) })),
    colors: {
      ...Object.fromEntries(Object.entries(SURFACES).map(([part, css]) => [part, colour(css)])),
      "editor.lineHighlightBackground": `${colour("--ink")}08`,
      "editor.lineHighlightBorder": "#00000000",
      "editor.selectionBackground": `${colour("--accent")}38`,
      "diffEditor.insertedTextBackground": `${colour("--success")}14`,
      "diffEditor.removedTextBackground": `${colour("--danger")}14`,
    },
  });
  return name;
}

export function commonOptions(): editor.IEditorOptions {
  return {
    fontFamily: token("--font-code"),
    fontSize: Number.parseFloat(token("--code-size")),
    lineHeight: Number.parseFloat(token("--code-line")),
    padding: { top: PADDING, bottom: PADDING },
    lineNumbersMinChars: LINE_NUMBER_DIGITS,
    lineDecorationsWidth: GUTTER - LINE_NUMBER_DIGITS * DIGIT_WIDTH,
    folding: false,
    minimap: { enabled: false },
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    // By default the last line's number is too faint to read.
    renderFinalNewline: "on",
    renderLineHighlightOnlyWhenFocus: true,
    scrollBeyondLastLine: false,
    scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
    // A hover or a list of completions may be taller than the editor's pane.
    fixedOverflowWidgets: true,
    // A real textarea is what screen readers and input methods know best.
    editContext: false,
  };
}
