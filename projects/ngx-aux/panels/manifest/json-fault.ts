const SCALAR = /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false|null/y;
// eslint-disable-next-line no-control-regex -- JSON allows none of them in a string.
const STRING = /"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"/y;
const BLANKS = /[ \t\r\n]*/y;

/** Where a text stops being JSON, as `line 3 column 1`. Engines say that of some faults only. */
export function placeOfFault(text: string): string {
  const lines = text.slice(0, offsetOfFault(text)).split(/\r\n?|\n/);
  return `line ${lines.length} column ${lines[lines.length - 1].length + 1}`;
}

function offsetOfFault(text: string): number {
  let offset = 0;
  const match = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    const isFound = pattern.test(text);
    if (isFound) offset = pattern.lastIndex;
    return isFound;
  };
  const take = (token: RegExp | string): boolean => {
    match(BLANKS);
    if (typeof token !== 'string') return match(token);
    return text[offset] === token && ++offset > 0;
  };

  // A stack of our own, because the text may be nested deeper than the call stack.
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}' && !(take(STRING) && take(':'))) return offset;
    const closer = (take('{') && '}') || (take('[') && ']');
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !take(STRING) && !take(SCALAR)) return offset;
    while (take(closers.at(-1) ?? '')) closers.pop();
    if (closers.length === 0 || !take(',')) return offset;
  }
}
