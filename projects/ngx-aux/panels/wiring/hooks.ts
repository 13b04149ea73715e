import { ɵsuggest as suggest } from 'ngx-aux';
import { AuxHook, AuxPanelsConfig } from '../config';

const NAME = /^[\p{L}\p{N}_$.-]+$/u;

/** The function that a connection's hook stands for. */
export function findHook(written: string | AuxHook, config: AuxPanelsConfig): AuxHook {
  if (typeof written === 'function') return written;
  const { hooks = {}, allowInlineHooks } = config;
  const name = written.trim();
  if (Object.hasOwn(hooks, name)) return hooks[name];
  if (NAME.test(name)) return globalHook(name, Object.keys(hooks));
  if (allowInlineHooks) return compile(name);
  throw new Error(
    'Its hook is source text, which is not run. Name a function of provideAuxPanels({ hooks }), or set allowInlineHooks there.',
  );
}

function globalHook(name: string, known: string[]): AuxHook {
  const found = name
    .split('.')
    .reduce<unknown>((owner, key) => (owner as Record<string, unknown> | null)?.[key], globalThis);
  if (typeof found !== 'function') {
    const hint = suggest(name, () => known) || ' Add it to provideAuxPanels({ hooks }).';
    throw new Error(`There is no hook "${name}".${hint}`);
  }
  // Otherwise "eval" or "setTimeout" would run any value as code.
  const isBuiltIn = /\{\s*\[native code]\s*}$/.test(Function.prototype.toString.call(found));
  if (!isBuiltIn || found.name.startsWith('bound ')) return found as AuxHook;
  throw new Error(`"${name}" is built into the browser, and is no hook. Name one of your own.`);
}

function compile(source: string): AuxHook {
  // A statement, since the source may end in a semicolon or a comment.
  const compiled: unknown = new Function(`const compiled = ${source}\n; return compiled;`)();
  if (typeof compiled === 'function') return compiled as AuxHook;
  throw new TypeError('Its hook is no function. Write it as function (value, next) { … }.');
}
