import { AuxAuthor, AuxParameter, AuxWrite } from 'ngx-aux';
import { isSame } from '../shared/comparing';
import { Imprint } from '../shared/imprint';

/** What a step has done to one address. */
export class Edit {
  /** The device seems to have ignored its writes, but may only be slow. */
  isInDoubt = false;

  /** The last write that went through, and those after it that are open or in doubt. */
  private readonly imprints: Imprint[] = [];
  private stopFollowing?: () => void;

  /** @param before As the device had it. */
  constructor(readonly before: unknown) {}

  get isOpen(): boolean {
    return this.imprints.some(({ end }) => !end);
  }

  /** Whether its writes were refused, or have led back to where they began. */
  get isVoid(): boolean {
    const last = this.imprints.at(-1);
    return !last || isSame(last.value, this.before);
  }

  /** Resolves when the write has ended. */
  async add(write: AuxWrite): Promise<void> {
    const { imprints, before } = this;
    const { parameter } = write;
    const imprint = new Imprint(write);
    imprints.push(imprint);
    this.isInDoubt = false;
    // What the device makes of it has to be heard, also if its control or fade is gone by then.
    this.stopFollowing ??= parameter.follow();
    await imprint.ended;
    const index = imprints.indexOf(imprint);
    if (index >= 0 && imprint.end === 'done') imprints.splice(0, index);
    if (index >= 0 && imprint.end === 'refused') imprints.splice(index, 1);
    if (this.isOpen) return;
    const isUnanswered = imprints.every(({ end }) => end === 'unanswered');
    this.isInDoubt =
      isUnanswered && !parameter.state().stale && isSame(parameter.deviceValue(), before);
    this.stopFollowing?.();
    this.stopFollowing = undefined;
  }

  /** Whether the value is still this step's doing. */
  isIntact(parameter: AuxParameter, current: unknown): boolean {
    return this.imprints.some((imprint) => imprint.isIntact(parameter, current));
  }
}

/** One gesture, fade, recall or undo, with all that it has caused. */
export class Step {
  /** By address. One that has changed nothing is dropped. */
  readonly edits = new Map<string, Edit>();
  /** How many of its fades and recalls are running. It counts meanwhile, though it may not have written yet. */
  runs = 0;
  /** What could be redone before it. That comes back if it turns out to have changed nothing. */
  displaced: Step[] = [];

  /** @param author Only one of code, since a hand's would keep its element from being collected. */
  constructor(readonly author?: AuxAuthor) {}

  get isVoid(): boolean {
    for (const { isInDoubt } of this.edits.values()) if (!isInDoubt) return false;
    return this.runs === 0;
  }

  /** Resolves when the write has ended. */
  async add(address: string, write: AuxWrite): Promise<void> {
    const edit = this.edits.get(address) ?? new Edit(write.deviceValueBefore);
    this.edits.set(address, edit);
    await edit.add(write);
    if (edit.isOpen || !edit.isVoid) return;
    if (this.edits.get(address) === edit) this.edits.delete(address);
  }
}
