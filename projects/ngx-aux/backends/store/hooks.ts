import { ɵhasMethod as hasMethod } from 'ngx-aux';
import { checkFunction } from '../shared/checks';
import { Address } from './address';
import { Environment } from './environment';
import { AfterSetContext, BeforeSetContext, HookContext, RefetchContext } from './hook-contexts';
import { Matcher, compilePattern } from './pattern';

/** The hooks of one kind, in the order in which they were added. */
export class HookList<Context extends HookContext> {
  private hooks: readonly { pattern: string; match: Matcher; run(context: Context): unknown }[] =
    [];

  constructor(
    private readonly kind: string,
    private readonly environment: Environment,
  ) {}

  add(pattern: string, run: (context: never) => unknown): () => void {
    checkFunction(`The ${this.kind} hook`, run);
    const hook = { pattern, match: compilePattern(pattern), run };
    this.hooks = [...this.hooks, hook];
    return () => void (this.hooks = this.hooks.filter((other) => other !== hook));
  }

  /** What a hook throws ends the run, and is the caller's to handle. */
  run(address: Address, context: Context): void {
    for (const { pattern, match, run } of this.hooks) {
      if (context.preventHooks) return;
      const found = match(address);
      if (!found) continue;
      const result = run(Object.assign(context, found));
      if (!hasMethod(result, 'then')) continue;
      Promise.resolve(result).catch((error: unknown) =>
        this.environment.report(`${this.kind} "${pattern}"`, error),
      );
    }
  }
}

export class Hooks {
  readonly beforeSet: HookList<BeforeSetContext>;
  readonly afterSet: HookList<AfterSetContext>;
  readonly beforeRefetch: HookList<RefetchContext>;
  readonly afterRefetch: HookList<RefetchContext>;

  constructor(environment: Environment) {
    this.beforeSet = new HookList('beforeSet', environment);
    this.afterSet = new HookList('afterSet', environment);
    this.beforeRefetch = new HookList('beforeRefetch', environment);
    this.afterRefetch = new HookList('afterRefetch', environment);
  }
}

/** Each hook's pattern fills in the parts of the address. */
export function hookContext({ url }: Address): HookContext {
  return { url, path: url, search: '', hash: '', params: {}, preventHooks: false };
}
