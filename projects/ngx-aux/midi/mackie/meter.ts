import { AuxParameter } from 'ngx-aux';
import { PRESSURE } from '../messages/message';
import { Route } from '../ports/route';
import { Timer } from '../shared/timer';

/** Where each of a meter's lights comes on, in dB. */
const LIGHTS = [-60, -50, -40, -30, -20, -14, -10, -8, -6, -4, -2, 0];
const OVERLOAD = 14;
const NO_OVERLOAD = 15;

/** In ms: the least time between two levels, when a steady one is repeated, and how long an overload shows. */
const PACE = 50;
const REPEAT = 200;
const OVERLOAD_HOLD = 2000;

/** One strip's meter. A unit lets it fall by itself, so a steady level has to be repeated. */
export class Meter {
  private parameter?: AuxParameter;
  /** The highest level since the last that was sent. */
  private peak = 0;
  private sent = { level: 0, at: 0 };
  private readonly pace = new Timer(() => this.send());
  private readonly overload = new Timer(() => this.showOverload(NO_OVERLOAD));

  constructor(
    private readonly strip: number,
    private readonly route: Route,
  ) {}

  show(parameter: AuxParameter | undefined): void {
    if (parameter !== this.parameter) {
      this.peak = 0;
      this.overload.stop();
    }
    this.parameter = parameter;
    const { level, isOver } = this.read();
    this.peak = Math.max(this.peak, level);
    if (isOver) this.overload.start(OVERLOAD_HOLD);
    this.showOverload(this.overload.isRunning ? OVERLOAD : NO_OVERLOAD);
    if (!this.pace.isRunning) this.send();
  }

  close(): void {
    this.pace.stop();
    this.show(undefined);
  }

  private read(): { level: number; isOver?: boolean } {
    const { parameter } = this;
    const value = parameter?.value();
    if (typeof value !== 'number' || parameter!.state().stale) return { level: 0 };
    const scale = parameter!.scale();
    if (scale?.hasPositions && !/^dB/i.test(scale.description.unit ?? ''))
      return { level: Math.round(scale.toPosition(value) * LIGHTS.length) };
    return { level: LIGHTS.filter((light) => value >= light).length, isOver: value > 0 };
  }

  private send(): void {
    const { strip, sent } = this;
    const output = this.route.openOutput();
    const level = Math.max(this.peak, this.read().level);
    const at = performance.now();
    this.peak = 0;
    if (level > 0 && output) this.pace.start(PACE);
    if (level === sent.level && (level === 0 || at - sent.at < REPEAT)) return;
    this.sent = { level, at };
    output?.repeat(`meter ${strip}`, [PRESSURE, (strip << 4) | level]);
  }

  private showOverload(code: number): void {
    const { strip } = this;
    this.route.openOutput()?.put(`overload ${strip}`, [PRESSURE, (strip << 4) | code]);
  }
}
