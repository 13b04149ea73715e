import { Signal, computed, signal } from '@angular/core';
import { describeValue } from 'ngx-aux/backends';
import { Subscription } from 'rxjs';
import { Bindings, SEND_RULES } from '../bindings/bindings';
import { PORT_RULES, TOP, checkPorts } from '../bindings/check-control';
import { Input } from '../ports/input';
import { Route } from '../ports/route';
import { Allowance } from '../shared/allowance';
import { ANYTHING, BOOLEAN, checkFields, whole } from '../shared/checks';
import { isInputUnset, messageOf } from '../shared/surroundings';
import { Timer } from '../shared/timer';
import { BANK_KEYS, isInReach, shownFrom } from './banks';
import { Display } from './display';
import { AuxMackie, AuxMackieOptions, AuxMackieStrip } from './mackie-types';
import { BUTTONS, EXTENDER, GREETINGS, HEADER, MAIN_UNIT, STRIPS } from './protocol';
import { Strip, Unit, faderAt } from './strip';

declare const ngDevMode: unknown;

export type Strips = readonly (AuxMackieStrip | null | undefined)[];

const OPTIONS = { ...PORT_RULES, ...SEND_RULES, master: ANYTHING, extender: BOOLEAN, top: TOP };
const PARTS = ['level', 'pan', 'meter', 'name', ...Object.keys(BUTTONS)];

/** A Mackie Control unit in front of any number of strips. */
export class Surface {
  /** It outlasts a list of strips that is short for a moment. */
  private readonly wanted = signal(0);
  private readonly first = computed(() => shownFrom(this.wanted(), this.assigned().length));
  private readonly status = signal<ReturnType<AuxMackie['status']>>('no-port');
  private readonly lifetime = new Subscription();
  private readonly assigned: Signal<Strips>;
  private readonly route: Route;
  private readonly strips: Strip[];
  private readonly redraws = new Allowance(16, 1 / 20);
  private readonly redrawing = new Timer(() => this.redraw());
  private readonly said = new Set<string>();

  constructor(
    private readonly bindings: Bindings,
    strips: () => Strips,
    options: AuxMackieOptions,
  ) {
    if (typeof strips !== 'function')
      throw new TypeError(
        `mackie() takes a function that gives the strips, not ${describeValue(strips)}.`,
      );
    checkFields("mackie()'s options", options, OPTIONS);
    checkPorts("mackie()'s options", options);
    const { port, output, master, extender, top, ...sendOptions }: AuxMackieOptions = options;
    const masterNow = bindings.giverOf(master ?? (() => undefined));
    const { lifetime } = this;
    const route = (this.route = new Route(bindings.ports, { port, output }, false));
    const display = new Display(route, extender ? EXTENDER : MAIN_UNIT);
    const unit: Unit = { bindings, route, display, sendOptions, top };
    const assigned = (this.assigned = computed(() => this.checked(strips)));
    this.strips = Array.from(
      { length: STRIPS },
      (_, index) => new Strip(unit, index, () => assigned()[this.first() + index] ?? {}),
    );
    lifetime.add(
      bindings.add({
        name: "The Mackie unit's master",
        control: faderAt(STRIPS, top),
        route,
        sendOptions,
        assign: () => ({ to: masterNow() }),
      }),
    );
    this.strips.forEach((strip) => lifetime.add(() => strip.close()));
    lifetime.add(() => route.close());
    lifetime.add(() => this.redrawing.stop());
    this.listen();
    queueMicrotask(() => lifetime.closed || bindings.surroundings.outside(this.review));
  }

  /** Its public face. */
  expose(closed: () => void): AuxMackie {
    const close = (): void =>
      this.bindings.surroundings.outside(() => {
        this.lifetime.unsubscribe();
        this.status.set('no-port');
        closed();
      });
    const bankTo = (first: number): void => {
      checkFields('bankTo()', { first }, { first: whole(0, 2 ** 20) }, ['first']);
      this.wanted.set(first);
    };
    return Object.assign(close, { bankTo, first: this.first, status: this.status.asReadonly() });
  }

  private listen(): void {
    const { lifetime, route, review, hearSysex } = this;
    const { ports } = route;
    for (const [number, leadsTo] of BANK_KEYS) {
      lifetime.add(
        ports.listen({ kind: 'note', channel: 1, number }, ({ value }, input) => {
          if (value > 0 && route.hears(input)) this.bank(leadsTo);
        }),
      );
    }
    ports.watchers.add(review);
    ports.sysexListeners.add(hearSysex);
    lifetime.add(() => {
      ports.watchers.delete(review);
      ports.sysexListeners.delete(hearSysex);
    });
  }

  private bank(leadsTo: (first: number) => number): void {
    const { length } = this.assigned();
    const first = leadsTo(this.first());
    if (!isInReach(first, length)) return;
    this.wanted.set(first);
    this.redraw();
  }

  /** That is much work, and a flood must not cause it for each message. */
  private redraw(): void {
    const { redraws, redrawing } = this;
    if (redrawing.isRunning) return;
    const wait = redraws.waitFor(1);
    if (wait > 0) return redrawing.start(wait);
    redraws.spend(1);
    this.route.ports.changed();
  }

  /** A unit that is switched on behind an interface makes no port come, and shows nothing. */
  private readonly hearSysex = (bytes: Uint8Array, input: Input): void => {
    const { route } = this;
    const isGreeting =
      HEADER.every((it, index) => it === bytes[index]) &&
      GREETINGS.includes(bytes[HEADER.length + 1]);
    if (!isGreeting || !route.hears(input)) return;
    route.output?.forgetSent();
    this.redraw();
  };

  private readonly review = (): void => {
    const { route } = this;
    const { input, output, candidates, ports } = route;
    this.strips.forEach((strip) => strip.review());
    if (route.isOpen) this.status.set(route.isBusy ? 'busy' : output ? 'ready' : 'no-output');
    else if (route.isBusy) this.status.set('busy');
    else this.status.set(!input && candidates.length > 1 ? 'ambiguous' : 'no-port');
    if (this.status() === 'ambiguous') {
      const names = candidates.map(({ name }) => JSON.stringify(name)).join(', ');
      this.complain(`There are several MIDI ports. Give one of these as "port": ${names}.`);
    }
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && output && !ports.access?.sysexEnabled) {
      const advice = "A Mackie unit's display needs SysEx. Call enable({ sysex: true }).";
      if (this.assigned().some((strip) => strip?.name) && this.isNews(advice)) console.warn(advice);
    }
  };

  private checked(strips: () => Strips): Strips {
    try {
      const all: unknown = strips();
      if (!Array.isArray(all))
        throw new TypeError(`Its strips must be a list, not ${describeValue(all)}.`);
      const rules = Object.fromEntries(PARTS.map((part) => [part, ANYTHING]));
      all.forEach((strip, index) => checkFields(`Strip ${index + 1}`, strip ?? {}, rules));
      return all as Strips;
    } catch (error) {
      if (!isInputUnset(error)) this.complain(error);
      return [];
    }
  }

  private complain(cause: unknown): void {
    if (this.isNews(messageOf(cause))) this.bindings.surroundings.report('Mackie unit', cause);
  }

  private isNews(text: string): boolean {
    return this.said.size < this.said.add(text).size;
  }
}
