/** Whether a key or a paste is meant for a text field or a dialog, and so not for the drawing. */
export function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.closest('input:not([type="checkbox"]), textarea, dialog') !== null;
}
