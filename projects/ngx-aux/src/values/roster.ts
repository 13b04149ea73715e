/**
 * Those who are to be told of something. They may come and go while they are told, and each coming
 * or going costs the same however many there are.
 */
export class Roster<T> {
  private readonly members = new Set<T>();
  private listed?: readonly T[];

  get size(): number {
    return this.members.size;
  }

  /** The members as they are now, whoever comes or goes later. */
  get all(): readonly T[] {
    return (this.listed ??= [...this.members]);
  }

  add(member: T): void {
    this.members.add(member);
    this.listed = undefined;
  }

  /** Tells whether it was a member. */
  delete(member: T): boolean {
    this.listed = undefined;
    return this.members.delete(member);
  }
}
