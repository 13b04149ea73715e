import { signal } from '@angular/core';
import { AuxGrabOptions, AuxParameter, AuxSendOptions } from 'ngx-aux';
import { Input } from '../ports/input';
import { Output } from '../ports/output';
import { Route } from '../ports/route';
import { Surroundings, messageOf } from '../shared/surroundings';
import { Aim, Assignment } from './aim';
import { Behaviour, Context } from './behaviour';
import { AuxMidiBinding, AuxMidiBindingStatus } from './binding-types';
import { Button } from './button';
import { AuxMidiControl, kindOf, labelOf } from './control';
import { Encoder } from './encoder';
import { Fader } from './fader';
import { Presses } from './presses';
import { Receiver } from './receiver';

/** What a binding is made of. */
export interface BindingPlan {
  readonly control: AuxMidiControl;
  readonly route: Route;
  readonly sendOptions: AuxSendOptions;
  /** It is reactive. */
  assign(): Assignment;
  /** Whether `assign` calls nothing of the application's. */
  readonly isFixed?: boolean;
  /** What errors call it, in place of its control. */
  readonly name?: string;
  /** In place of the usual one for the control. */
  readonly behaviour?: new (context: Context) => Behaviour;
  /** Called each time that it has been brought up to date. */
  reviewed?(binding: Binding, hasWorked: boolean): void;
}

/** Joins one control to its port and its parameter, as those come and go. */
export class Binding implements Context {
  readonly control: AuxMidiControl;
  readonly grabOptions: AuxGrabOptions;

  private readonly status = signal<AuxMidiBindingStatus>('no-port');
  private readonly port = signal<string | undefined>(undefined);
  private readonly position = signal<number | undefined>(undefined);
  private readonly direction = signal<'up' | 'down' | undefined>(undefined);
  private readonly aim: Aim;
  private readonly behaviour: Behaviour;
  private readonly receiver: Receiver;
  /** The input that the behaviour's knowledge is of. */
  private input?: Input;
  private isActing = false;
  private isClosed = false;
  /** Whether the user has moved or pressed it since it was last brought up to date. */
  private hasWorked = false;
  /** The last failure, which each message of a move would repeat. */
  private complaint?: string;

  constructor(
    private readonly plan: BindingPlan,
    private readonly surroundings: Surroundings,
    readonly presses: Presses,
  ) {
    const { control, route, sendOptions, assign } = plan;
    const usual = { fader: Fader, encoder: Encoder, button: Button }[kindOf(control)];
    this.control = control;
    this.grabOptions = { ...sendOptions, name: 'midi' };
    this.behaviour = new (plan.behaviour ?? usual)(this);
    this.aim = new Aim(assign, surroundings, { changed: this.review, fail: this.fail });
    this.receiver = new Receiver(control, route.ports, {
      hears: (input) => this.hears(input),
      receive: (value) => {
        this.hasWorked = true;
        this.act(() => this.behaviour.receive(value));
      },
      touch: (isDown) => this.act(() => this.behaviour.touch?.(isDown)),
    });
    route.ports.watchers.add(this.portsChanged);
  }

  get parameter(): AuxParameter | undefined {
    return this.aim.parameter();
  }

  get value(): unknown {
    return this.aim.assignment.value;
  }

  get isMovable(): boolean {
    return this.obstacle === undefined;
  }

  /** Whether a finger keeps it on a parameter that it is to leave. */
  get isBehind(): boolean {
    return this.aim.isOutdated;
  }

  /** Its public face. */
  expose(unbind: () => void): AuxMidiBinding {
    const { control } = this;
    return Object.assign(unbind, {
      control,
      label: labelOf(control),
      parameter: this.aim.parameter.asReadonly(),
      port: this.port.asReadonly(),
      status: this.status.asReadonly(),
      position: this.position.asReadonly(),
      direction: this.direction.asReadonly(),
    });
  }

  output(): Output | undefined {
    return this.plan.route.openOutput();
  }

  act(work: () => void): void {
    if (this.isActing) this.attempt(work);
    else this.run(this.retarget, work, this.retarget, this.show);
  }

  noteIgnored(): void {
    if (this.obstacle === 'waiting')
      this.fail('It was worked before its value had arrived, so nothing was sent.');
  }

  readonly review = (): void => {
    if (!this.isActing) this.run(this.retarget, this.show);
  };

  /** Call it once to begin. */
  readonly portsChanged = (): void => {
    const { route } = this.plan;
    if (this.isClosed) return;
    route.update();
    const isHeard = route.isOpen && route.input?.state === 'open' && !route.ports.learner;
    this.follow(isHeard ? route.input : undefined);
    this.review();
  };

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.plan.route.ports.watchers.delete(this.portsChanged);
    this.receiver.close();
    this.follow(undefined);
    this.attempt(() => this.behaviour.darken?.());
    this.aim.close();
    this.status.set('no-port');
    this.direction.set(undefined);
  }

  /** What keeps its parameter from being moved. */
  private get obstacle(): AuxMidiBindingStatus | undefined {
    const { parameter } = this;
    if (!parameter) return 'no-target';
    const { waiting, locked } = parameter.state();
    if (waiting && this.behaviour.needsValue) return 'waiting';
    if (this.whyUnfit(parameter)) return 'unfit';
    return locked ? 'locked' : undefined;
  }

  private whyUnfit(parameter: AuxParameter): string | undefined {
    return parameter.description()?.readonly
      ? 'It is read-only.'
      : this.behaviour.whyUnfit(parameter);
  }

  private hears(input: Input): boolean {
    if (this.isClosed || !this.plan.route.hears(input)) return false;
    this.follow(input);
    return true;
  }

  private follow(input: Input | undefined): void {
    if (input === this.input) return;
    const { behaviour } = this;
    this.input = input;
    this.receiver.reset();
    this.run(
      () => behaviour.leave(),
      () => behaviour.forget?.(),
    );
  }

  /** A write tells its followers at once. This binding is one, and must not look before it is done. */
  private run(...steps: (() => void)[]): void {
    const { isActing } = this;
    this.isActing = true;
    this.surroundings.outside(() => steps.forEach(this.attempt));
    this.isActing = isActing;
  }

  private readonly retarget = (): void => {
    const { aim, behaviour } = this;
    if (this.isClosed) return;
    if (!behaviour.isHeld) {
      if (aim.isOutdated) behaviour.leave();
      aim.renew();
    }
    aim.follow(this.plan.route.isOpen);
  };

  private readonly show = (): void => {
    const { behaviour, plan } = this;
    const { route } = plan;
    if (this.isClosed) return;
    // A motor would not know of the finger that is teaching a control.
    if (route.isOpen && !route.ports.learner) behaviour.show?.();
    else if (route.ports.isLeaving) behaviour.darken?.();
    const trouble = route.isBusy ? 'busy' : route.isOpen ? undefined : 'no-port';
    const stale = this.parameter?.state().stale ? 'stale' : undefined;
    const status = trouble ?? this.obstacle ?? stale ?? behaviour.hindrance ?? 'ready';
    if (status === 'unfit') this.fail(this.whyUnfit(this.parameter!));
    else if (status !== this.status() && this.isMovable) this.complaint = undefined;
    this.status.set(status);
    this.port.set(route.input?.name);
    this.position.set(behaviour.position);
    this.direction.set(behaviour.direction);
    plan.reviewed?.(this, this.hasWorked);
    this.hasWorked = false;
  };

  private readonly attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      this.fail(error);
    }
  };

  private readonly fail = (cause: unknown): void => {
    const { name = `MIDI ${labelOf(this.control)}` } = this.plan;
    const address = this.parameter?.address;
    const place = `${name}${address ? `, on "${address}"` : ''}`;
    const complaint = place + messageOf(cause);
    if (complaint !== this.complaint) this.surroundings.report(place, cause);
    this.complaint = complaint;
  };
}
