/** Commands such as `/undo` and `/unsubscribe` need no argument, so that to ask would be to run them. */
const COMMAND = /^\/(-action\/|-?snap\/(load|save|delete)$|(?!x?info$|status$)[a-z]+$)/;
/** These load number 0, or run whatever they are given. */
const ACTS_ON_ZERO = /^\/(-action\/go|[a-z]+$)/;

export function isCommand(path: string): boolean {
  return COMMAND.test(path);
}

/** Throws for a button's release, where the desk would take it for a press. */
export function refuseRelease(path: string, value: unknown): void {
  if (![value].flat().includes(false) || !ACTS_ON_ZERO.test(path)) return;
  throw new TypeError('This is an action, and false would run it with 0. Write a number.');
}
