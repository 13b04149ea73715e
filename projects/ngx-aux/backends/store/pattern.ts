import { ɵdescribeValue as describeValue, ɵerrorAt as errorAt } from 'ngx-aux';
import { match } from 'path-to-regexp';
import { Address } from './address';
import { Reading, readingsOf } from './readings';

/** How a pattern reads an address and what it captures, or nothing if it does not match. */
export type Matcher = (
  address: Address,
) => (Reading & { readonly params: Record<string, string> }) | undefined;

/** Compiles an Express-like pattern for addresses, in either spelling. */
export function compilePattern(pattern: string): Matcher {
  const place = `The pattern ${describeValue(pattern)} is malformed`;
  if (typeof pattern !== 'string' || !/^[/*]|:/.test(pattern)) {
    throw new TypeError(`${place}. Write it as an address, such as "mixer:ch/:channel/gain".`);
  }
  try {
    const translated = translate(pattern);
    const matcher = match(translated, { sensitive: true, decode: false });
    const namesSuffix = /[?#]/.test(translated);
    return (address) => {
      for (const reading of readingsOf(address, namesSuffix)) {
        const found = matcher(reading.path);
        if (!found) continue;
        const captured = Object.entries(found.params) as [string, string][];
        const params = Object.fromEntries(captured.map(([name, text]) => [name, decode(text)]));
        return { ...reading, params };
      }
      return undefined;
    };
  } catch (error) {
    throw errorAt(place, error);
  }
}

/** Adds what path-to-regexp lacks: plain `:` and `?`, and Express 4's `:optional?` and bare `*`. */
function translate(pattern: string): string {
  let wildcards = 0;
  return pattern
    .replace(/^([^:/*\\]+):(?!\/\/)/, (_, name: string) => (name === 'http' ? '' : `${name}://`))
    .replace(/(?<!\\):(?![\p{ID_Start}$_"])/gu, '\\:')
    .replace(/([/.]?(?<!\\):\w+)\?/g, '{$1}')
    .replace(/(?<![\\}*])\?/g, '\\?')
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
