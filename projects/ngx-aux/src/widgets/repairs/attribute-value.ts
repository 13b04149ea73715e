import { describeValue } from '../../errors/wording';

declare const ngDevMode: unknown;

const PARSERS: Record<string, ((text: string) => unknown) | undefined> = {
  string: (text) => text,
  number: parseFloat,
  int: parseInt,
  integer: parseInt,
  boolean: parseBoolean,
  bool: parseBoolean,
  array: parseJson,
  object: parseJson,
  json: parseJson,
  mixed: (text) => text,
};

/**
 * Reads an attribute as a value of an option's type, such as `number|array`. Unlike AUX's own
 * parser it never runs the text, so it is safe for text that came from users or devices.
 */
export function parseAttribute(text: string, type: string): unknown {
  const [, format, rest] = /^(string|number|int|integer|bool|boolean|json):(.*)$/s.exec(text) ?? [];
  // Where an option takes nothing but text, a prefix is part of that text.
  const isMarked = format !== undefined && !/^string(\|(boolean|DOMNode))?$/.test(type);
  for (const candidate of isMarked ? [format] : type.split('|')) {
    const value = PARSERS[candidate]?.(isMarked ? rest : text);
    if (value !== undefined && !Number.isNaN(value)) return value;
  }
  let problem = `${describeValue(text)} is no ${type}.`;
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    problem += ' A bound attribute is never run as code: bind the property instead.';
  }
  throw new TypeError(problem);
}

function parseBoolean(text: string): boolean | undefined {
  return /^\s*(true|false)?\s*$/.test(text) ? !text.includes('false') : undefined;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
