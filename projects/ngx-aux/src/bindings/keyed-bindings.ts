import { Unsubscribable } from 'rxjs';
import { describeValue } from '../errors/wording';
import { isPlainData } from '../values/same-value';
import { DirectiveHost } from './directive-host';

declare const ngDevMode: unknown;

/** The running binding of one key. */
export interface Binding<Spec> extends Unsubscribable {
  /** Takes a new spec without starting again, or returns false. */
  adopt?(spec: Spec): boolean;
}

/** A directive's input: something to bind for each key. `null` and `undefined` bind nothing. */
export type AuxBindings<Spec> =
  Readonly<Record<string, Spec | null | undefined>> | null | undefined;

/** Keeps one binding for each key of a directive's input, and touches only the keys that change. */
export class KeyedBindings<Spec> {
  private readonly running = new Map<string, { spec: Spec; binding?: Binding<Spec> }>();

  constructor(
    private readonly host: DirectiveHost,
    private readonly bind: (key: string, spec: Spec) => Binding<Spec>,
  ) {
    host.lifetime.add(() => this.apply({}));
  }

  update(input: AuxBindings<Spec>): void {
    let specs = input ?? {};
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !isKeyed(specs)) {
      this.host.report(
        `Expected an object such as { value: … }, not ${describeValue(input)}. Name what to bind as its key.`,
      );
      specs = {};
    }
    this.host.rendering.whileChecking(() => this.apply(specs));
  }

  private apply(specs: NonNullable<AuxBindings<Spec>>): void {
    for (const key of new Set([...this.running.keys(), ...Object.keys(specs)])) {
      const spec = Object.hasOwn(specs, key) ? specs[key] : undefined;
      if (Object.is(spec, this.running.get(key)?.spec)) continue;
      this.host.guard(() => this.change(key, spec), key);
    }
  }

  private change(key: string, spec: Spec | null | undefined): void {
    const isBound = spec !== null && spec !== undefined;
    const old = this.running.get(key)?.binding;
    // Recorded first, so that a spec which throws is reported once and not at every check.
    const entry = { spec: spec as Spec, binding: old };
    if (isBound) this.running.set(key, entry);
    else this.running.delete(key);

    if (isBound && old?.adopt?.(spec)) return;
    entry.binding = undefined;
    old?.unsubscribe();
    if (isBound) entry.binding = this.bind(key, spec);
  }
}

/** The usual mistake is to pass the observable or the function itself, without a key. */
function isKeyed(input: unknown): boolean {
  if (isPlainData(input)) return !Array.isArray(input);
  return (
    typeof input === 'object' &&
    !('subscribe' in (input as object)) &&
    !('then' in (input as object))
  );
}
