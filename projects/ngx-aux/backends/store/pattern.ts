import { ɵdescribeValue as describeValue, ɵerrorAt as errorAt } from 'ngx-aux';
import { match } from 'path-to-regexp';

/** What a pattern captures from an address, or nothing if it does not match. */
export type Matcher = (path: string) => Record<string, string> | undefined;

/** Compiles an Express-like pattern for addresses, in either spelling. */
export function compilePattern(pattern: string): Matcher {
  const place = `The pattern ${describeValue(pattern)} is malformed`;
  if (typeof pattern !== 'string' || !/^[/*]|:/.test(pattern)) {
    throw new TypeError(`${place}. Write it as an address, such as "mixer:ch/:channel/gain".`);
  }
  try {
    const matcher = match(translate(pattern), { sensitive: true, decode: false });
    return (path) => {
      const found = matcher(path);
      if (!found) return undefined;
      const params = Object.entries(found.params) as [string, string][];
      return Object.fromEntries(params.map(([name, text]) => [name, decode(text)]));
    };
  } catch (error) {
    throw errorAt(place, error);
  }
}

/** Adds what path-to-regexp lacks: plain colons, and Express 4's `:optional?` and bare `*`. */
function translate(pattern: string): string {
  let wildcards = 0;
  return pattern
    .replace(/^([^:/*\\]+):(?!\/\/)/, (_, name: string) => (name === 'http' ? '' : `${name}://`))
    .replace(/(?<!\\):(?![\p{ID_Start}$_"])/gu, '\\:')
    .replace(/([/.]?:\w+)\?/g, '{$1}')
    .replace(/(?<!\\)\*(?![\p{ID_Start}$_"])/gu, () => `*"${wildcards++}"`);
}

/** A path is not always a URL, so `50%` stays as it is. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
