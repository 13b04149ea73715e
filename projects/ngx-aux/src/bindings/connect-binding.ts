import { BoundValue } from '../controls/bound-values';
import { TemplateValue } from '../controls/template-values';
import { Scale } from '../descriptions/scale';
import { Target } from '../hold/target';
import { HoldState } from '../hold/hold-parts';
import { findPrefix } from '../prefix/prefix';
import { afterCheck } from '../rendering/after-check';
import { BoundTarget, BindingOwner } from './bound-target';
import { AuxConnectOptions, AuxTarget, connectOptions } from './connect-options';
import { Binding } from './keyed-bindings';

declare const ngDevMode: unknown;

/** How long a prefix that code sets may take before it is reported as missing, in ms. */
const PREFIX_WAIT = 1000;

/** A relative address that its prefixes do not complete. */
const INCOMPLETE = Symbol();

/** A whole address, or the target itself. */
type Named = string | object | null | typeof INCOMPLETE;

export type ConnectSpec = AuxTarget | AuxConnectOptions;

/** What a binding needs of its join to one target. */
export type Bound = Pick<BoundTarget, 'target' | 'state' | 'update' | 'recall' | 'close'> & {
  /** The description that its control is set up for. */
  readonly scale?: Scale;
};

/** Joins an option to a target. `update` is called next. */
export type Join = (
  owner: BindingOwner,
  option: string,
  target: Target,
  options: AuxConnectOptions,
) => Bound;

/** One key of `auxConnect`. It stays bound to whatever its target and prefix now name. */
export class ConnectBinding implements Binding<ConnectSpec> {
  private bound?: Bound;
  /** Whether it names a target that cannot be found, such as a malformed address. */
  private isLost = false;
  private options: AuxConnectOptions = { to: null };
  /** The options of `bound`, which lag behind while a drag keeps it from its new target. */
  private applied = this.options;
  private named: Named = null;
  private awaitingPrefix?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly owner: BindingOwner,
    private readonly option: string,
    private readonly find: (named: string | object) => Target,
    private readonly join: Join = (...parts) => new BoundTarget(...parts),
  ) {}

  get state(): HoldState {
    return this.bound?.state ?? { waiting: this.isLost };
  }

  get value(): BoundValue | undefined {
    return this.options.writeonly || this.state.waiting ? undefined : this.bound;
  }

  adopt(spec: ConnectSpec): boolean {
    this.options = { to: null };
    try {
      this.options = connectOptions(spec);
    } finally {
      if (typeof this.options.to === 'string') afterCheck(this.owner.host.rendering, this.update);
      else this.update();
    }
    return true;
  }

  unsubscribe(): void {
    this.owner.host.releaseButtons();
    this.options = { to: null };
    clearTimeout(this.awaitingPrefix);
    this.bindTo(null);
  }

  /** Looks the target up again. */
  readonly update = (): void =>
    this.owner.host.guard(() => {
      const named = this.resolve();
      // A drag belongs whole to the target that it began on.
      if (named !== this.named && (!this.owner.hand.touching || !this.bound)) this.bindTo(named);
      if (named === this.named) this.applied = this.options;
      this.bound?.update(this.applied);
    }, this.option);

  private bindTo(named: Named): void {
    const { bound: old, isLost: wasLost, owner, option } = this;
    this.named = named;
    this.bound = undefined;
    this.isLost = named !== null;
    old?.close();
    try {
      if (named === null || named === INCOMPLETE) return;
      this.bound = this.join(owner, option, this.find(named), this.options);
      this.isLost = false;
    } finally {
      if (this.isLost) TemplateValue.restore(owner.host.element, option);
      if (old || wasLost || this.isLost) owner.changed();
    }
  }

  private resolve(): Named {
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
    return INCOMPLETE;
  }

  private awaitPrefix(path: string): void {
    const remedy = typeof ngDevMode === 'undefined' || ngDevMode ? remedyFor(path) : '';
    const problem = `The address "${path}" names no backend.${remedy}`;
    this.awaitingPrefix = setTimeout(
      () => this.owner.host.report(problem, this.option),
      PREFIX_WAIT,
    );
  }
}

function remedyFor(path: string): string {
  return ` Write "backend:${path}", or put auxPrefix="backend:" on an element around this one.`;
}
