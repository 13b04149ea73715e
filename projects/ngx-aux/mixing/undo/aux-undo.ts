import { Injectable, OnDestroy, Signal, inject, signal } from '@angular/core';
import { AuxAuthor, AuxWrite } from 'ngx-aux';
import { Subscription } from 'rxjs';
import { curveOf } from '../fades/curves';
import { AuxOutcome, AuxResult } from '../scenes/outcomes';
import { Goal, Transitions } from '../scenes/transitions';
import { authorNamed, chainOf, isNamed } from '../shared/authors';
import { AuxScope, Filter, filterOf } from '../shared/scope';
import { Run, Surroundings } from '../shared/surroundings';
import { History, Side } from './history';
import { Step } from './step';

/** What has come of an undo or a redo. With no step to take, it is empty. */
export interface AuxUndoResult extends AuxResult {
  /** The addresses that were left alone: somebody has changed them since, a hand is on them, or they are locked. */
  readonly spared: readonly string[];
}

const SPARED: readonly AuxOutcome[] = ['other', 'hand', 'locked'];

/** Takes back this page's gestures, fades and recalls, and leaves alone what others have changed since. */
@Injectable({ providedIn: 'root' })
export class AuxUndo implements OnDestroy {
  readonly canUndo: Signal<boolean>;
  readonly canRedo: Signal<boolean>;
  /** The addresses that the last undo or redo has left alone, until the next step. */
  readonly spared: Signal<readonly string[]>;

  private readonly surroundings = inject(Surroundings);
  private readonly transitions = inject(Transitions);
  private readonly history = new History();
  private readonly lastSpared = signal<readonly string[]>([], {
    equal: (a, b) => a.length + b.length === 0,
  });
  private readonly filters = new Set<Filter>();
  /** By their gestures, fades and recalls, and by the first cause of those. */
  private readonly steps = new WeakMap<AuxAuthor, Step>();
  /** The authors of the undos and redos that are under way. */
  private readonly reverting = new Set<AuxAuthor>();
  private recording?: Subscription;
  /** Resolves when the last undo or redo has made its writes. The next has to find those. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor() {
    this.canUndo = this.history.canUndo.asReadonly();
    this.canRedo = this.history.canRedo.asReadonly();
    this.spared = this.lastSpared.asReadonly();
  }

  /** Records what is done to these addresses, until the returned function is called. */
  track(scope: AuxScope): () => void {
    const { filters, surroundings } = this;
    const filter = filterOf('What track() takes', scope);
    filters.add(filter);
    if (!this.recording) {
      this.recording = surroundings.parameters.writes.subscribe((write) => this.record(write));
      this.recording.add(surroundings.starts.subscribe((run) => this.reserve(run)));
    }
    return () => {
      filters.delete(filter);
      if (filters.size === 0) this.stopRecording();
    };
  }

  /** Takes back the last step, and ends it if it is still running. It never rejects. */
  undo(): Promise<AuxUndoResult> {
    return this.surroundings.outside(() => this.revert('undo', 'redo'));
  }

  /** Brings back what was there when the last step was undone. */
  redo(): Promise<AuxUndoResult> {
    return this.surroundings.outside(() => this.revert('redo', 'undo'));
  }

  /** Forgets all steps and ends an undo that is under way, as when the addresses have come to lead to another device. */
  clear(): void {
    this.surroundings.outside(() => {
      for (const author of this.reverting) this.surroundings.cancel(author);
      this.reverting.clear();
      this.history.clear();
      this.lastSpared.set([]);
    });
  }

  ngOnDestroy(): void {
    this.stopRecording();
  }

  private stopRecording(): void {
    this.recording?.unsubscribe();
    this.recording = undefined;
  }

  /** On a slow link, Undo may be pressed before the first write. */
  private reserve({ author, addresses, lifetime }: Run): void {
    const address = addresses.find((it) => it !== undefined && this.isTracked(it));
    const step = address !== undefined && this.stepFor(author, address);
    if (!step) return;
    step.runs++;
    lifetime.add(() => {
      step.runs--;
      this.history.review(step);
    });
  }

  private isTracked(address: string): boolean {
    for (const filter of this.filters) if (filter(address)) return true;
    return false;
  }

  private record(write: AuxWrite): void {
    const { address } = write.parameter;
    if (write.parameter.description()?.type === 'action') return;
    const step =
      address !== undefined &&
      write.deviceValueBefore !== undefined &&
      this.stepFor(write.author, address);
    if (!step) return;
    const isNew = !step.edits.has(address);
    void step.add(address, write).then(() => this.history.review(step));
    if (isNew) this.history.trim();
  }

  private stepFor(author: AuxAuthor, address: string): Step | undefined {
    const { history, steps } = this;
    const chain = chainOf(author);
    const root = chain[chain.length - 1];
    const shared = steps.get(root);
    if (isNamed(root, 'undo', 'redo')) return shared;
    const origin = chain.findLast((it) => it.kind === 'hand' || isNamed(it, 'fade', 'recall'));
    if (!origin || !this.isTracked(address)) return undefined;
    // A cause that is used again must not reach back past other steps.
    const isJoinable = shared && (shared.runs > 0 || history.isNewest(shared));
    const known = steps.get(origin) ?? (isJoinable ? shared : undefined);
    if (known && history.has(known)) {
      steps.set(origin, known);
      return known;
    }
    const step = new Step(root.kind === 'code' ? root : undefined);
    steps.set(root, step).set(origin, step);
    history.begin(step);
    this.lastSpared.set([]);
    return step;
  }

  private async revert(side: Side, opposite: Side): Promise<AuxUndoResult> {
    const { history, reverting } = this;
    const step = history.pop(side);
    if (!step) return { outcomes: {}, errors: {}, spared: [] };
    step.displaced = [];
    if (step.author && !isNamed(step.author, 'undo', 'redo')) this.surroundings.cancel(step.author);
    // Its own writes make the step that leads back.
    const author = authorNamed(side);
    const inverse = Object.assign(new Step(author), { runs: 1 });
    this.steps.set(author, inverse);
    history.push(opposite, inverse);
    reverting.add(author);

    const how = { author, over: 0, curve: curveOf() };
    const started = this.awaitTurn().then((taken) =>
      this.transitions.start(reverting.has(author) ? this.goalsOf(step, taken) : [], how),
    );
    this.queue = started.then(({ changes }) => Promise.all(changes.map(({ sent }) => sent)));
    const result = await (await started).ended;

    inverse.runs--;
    history.review(inverse);
    if (reverting.delete(author)) this.keepUnreached(step, side, result);
    const spared = Object.keys(result.outcomes).filter((it) =>
      SPARED.includes(result.outcomes[it]),
    );
    this.lastSpared.set(spared);
    return { ...result, spared };
  }

  /** Resolves with the addresses of the fades and recalls that were asked for meanwhile, since the later wins. */
  private async awaitTurn(): Promise<ReadonlySet<string | undefined>> {
    const { surroundings } = this;
    const taken = new Set<string | undefined>();
    const watching = surroundings.starts.subscribe((run) => {
      const isNew = isNamed(run.author, 'fade', 'recall') && surroundings.runOf(run.author) === run;
      if (isNew) for (const address of run.addresses) taken.add(address);
    });
    await this.queue;
    watching.unsubscribe();
    return taken;
  }

  private goalsOf({ edits }: Step, taken: ReadonlySet<string | undefined>): Goal[] {
    return [...edits].map(([address, edit]) => {
      const parameter = this.surroundings.parameters.get(address);
      return {
        parameter,
        deviceValue: edit.before,
        outcome: taken.has(address) ? 'replaced' : undefined,
        isExpected: (it) => edit.isIntact(parameter, it),
      };
    });
  }

  /** What an outage has kept from being undone can be tried again. */
  private keepUnreached(step: Step, side: Side, { errors }: AuxResult): void {
    const isUnreached = (address: string): boolean => address in errors && !this.isOnline(address);
    if (!Object.keys(errors).some(isUnreached)) return;
    for (const address of step.edits.keys()) if (!(address in errors)) step.edits.delete(address);
    if (!step.isVoid) this.history.push(side, step);
  }

  private isOnline(address: string): boolean {
    const { stale, waiting } = this.surroundings.parameters.get(address).state();
    return !stale && !waiting;
  }
}
