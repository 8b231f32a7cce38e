/** Whether keys and pastes aimed at `target` are text for it. */
export function isTextEntry(target: EventTarget | null): boolean {
  return (
    target instanceof Element && target.matches("textarea, input:not([type=range], [type=radio], [type=checkbox])")
  );
}
