/** An array is a call's arguments, which must be sent, until its path has turned out to be a parameter. */
export class PathTypes {
  private readonly lists = new Set<string>();

  readonly isWhole = (path: string, value: unknown): boolean | undefined =>
    Array.isArray(value) ? this.lists.has(path) : undefined;

  learn(path: string, type: string): void {
    if (type === 'parameter') this.lists.add(path);
    else this.lists.delete(path);
  }
}
