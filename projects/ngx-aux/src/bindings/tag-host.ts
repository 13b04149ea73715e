import { ControlOption } from '../controls/control';
import { DirectiveHost } from './directive-host';

const CLAIMED = Symbol();

/** The element of a directive that passes its own inputs on to options. Make it in an injection context. */
export class TagHost {
  readonly element: Element & { [CLAIMED]?: readonly string[] };

  private readonly host: DirectiveHost;

  /** @param claimed The options that this directive sets, and that others with such inputs must leave. */
  constructor(directive: string, claimed?: readonly string[]) {
    this.host = new DirectiveHost(directive);
    this.element = this.host.element;
    if (claimed) this.element[CLAIMED] = claimed;
  }

  isClaimed(option: string): boolean {
    return this.element[CLAIMED]?.includes(option) ?? false;
  }

  /** Gives `work` the option, outside Angular's zone, and reports what either throws. */
  withOption(name: string, work: (option: ControlOption) => void): void {
    this.host.guard(() => work(this.host.control.option(name)), name);
  }

  report(cause: unknown): void {
    this.host.report(cause);
  }
}
