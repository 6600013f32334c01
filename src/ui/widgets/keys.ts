const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";

export const RUN_KEYS = `${MODIFIER} Enter`;
export const SEARCH_KEYS = `${MODIFIER} K`;

/** Whether this is Ctrl or Cmd with the key, and nothing has handled it yet. */
export function isShortcut(event: KeyboardEvent, key: string): boolean {
  const isPlain = !event.altKey && !event.shiftKey && !event.defaultPrevented;
  return isPlain && (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === key;
}
