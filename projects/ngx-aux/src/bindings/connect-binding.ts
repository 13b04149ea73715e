import { findPrefix } from '../prefix/prefix';
import { AddressedValue } from './addresses';
import { BoundTarget, BindingOwner } from './bound-target';
import { AuxConnectOptions, AuxTarget, connectOptions } from './connect-options';
import { Binding } from './keyed-bindings';

/** How long a prefix that code sets may take before it is reported as missing, in ms. */
const PATIENCE = 1000;

export type ConnectSpec = AuxTarget | AuxConnectOptions;

/** One key of `auxConnect`. It stays bound to whatever its target and prefix now name. */
export class ConnectBinding implements Binding<ConnectSpec> {
  bound?: BoundTarget;

  private options: AuxConnectOptions = { to: null };
  /** The whole address, or the target itself. */
  private named?: string | object | null;
  private awaitingPrefix?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly owner: BindingOwner,
    private readonly option: string,
    private readonly valueAt: (address: string) => AddressedValue,
  ) {}

  adopt(spec: ConnectSpec): boolean {
    this.options = { to: null };
    try {
      this.options = connectOptions(spec);
    } finally {
      if (typeof this.options.to === 'string') this.owner.host.rendering.afterCheck(this.update);
      else this.update();
    }
    return true;
  }

  unsubscribe(): void {
    this.options = { to: null };
    clearTimeout(this.awaitingPrefix);
    this.bindTo(null);
  }

  /** Looks the target up again. */
  readonly update = (): void =>
    this.owner.host.guard(() => {
      const named = this.resolve();
      if (named === this.named) this.bound?.configure(this.options);
      // A drag belongs whole to the target that it began on.
      else if (!this.owner.hand.touching || !this.bound) this.bindTo(named);
      this.bound?.follow();
    }, this.option);

  private bindTo(named: string | object | null): void {
    const old = this.bound;
    this.named = named;
    this.bound = undefined;
    old?.close();
    if (old) this.owner.changed();
    if (named === null) return;
    const isAddress = typeof named === 'string';
    const target = isAddress ? this.valueAt(named) : named;
    this.bound = new BoundTarget(this.owner, this.option, target, isAddress, this.options);
  }

  private resolve(): string | object | null {
    const { to = null, handle } = this.options;
    const { host } = this.owner;
    clearTimeout(this.awaitingPrefix);
    if (typeof to !== 'string' || to.includes(':')) return to;

    const prefix = findPrefix(host.element, handle);
    if (prefix === null) return null;
    if (prefix.includes(':')) return prefix + to;
    // Content that is not projected yet has ancestors still to come.
    if (!host.rendering.isBrowser || host.element.isConnected) {
      if ((prefix + to).startsWith('/')) return prefix + to;
      if (host.rendering.isBrowser) this.awaitPrefix(prefix + to);
    }
    return null;
  }

  private awaitPrefix(path: string): void {
    const problem = `The address "${path}" names no backend. Write "backend:${path}", or put auxPrefix="backend:" on an element around this one.`;
    this.awaitingPrefix = setTimeout(() => this.owner.host.report(problem, this.option), PATIENCE);
  }
}
