/** An option that takes a function. AUX's tables do not say which arguments it gets. */
export type AuxCallback = (...args: never[]) => unknown;

/** One of these words, which editors complete. Any other string is accepted too. */
export type AuxWord<Words extends string> = Words | (string & Record<never, never>);

/** The options of a child widget, as its parent offers them: `scale.labels`. */
export type AuxChildOptions<Name extends string, Options> = {
  [Option in keyof Options & string as `${Name}.${Option}`]: Options[Option];
};

/** The text of a static attribute that AUX can read as a `T`. */
export type AuxAttribute<T> =
  | (T extends number ? `${number}` : never)
  | (T extends boolean ? `${T}` | (T extends true ? '' : never) : never)
  | (T extends readonly unknown[] ? `[${string}` : never)
  | `${'js' | 'javascript' | 'json' | 'html' | 'sprintf' | 'regexp' | 'array'}:${string}`
  | `${'string' | 'number' | 'int' | 'integer' | 'bool' | 'boolean'}:${string}`;

/** What a template may give an option of type `T`. `null` and `undefined` stand for its default. */
export type AuxInput<T> = T | AuxAttribute<T> | null | undefined;
