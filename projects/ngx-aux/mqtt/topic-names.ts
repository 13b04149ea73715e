import { describeValue } from 'ngx-aux/backends';

const TOPIC = /^[^+#\p{Cc}\p{NChar}]+$/u;

/** A filter that stands for many topics. */
export interface Wildcard {
  readonly filter: string;
  readonly pattern: RegExp;
}

/** A broker ends the whole session for one bad topic. */
export function checkTopic(what: string, topic: unknown): string {
  if (typeof topic === 'string' && TOPIC.test(topic)) return topic;
  throw new TypeError(
    `The ${what} ${describeValue(topic)} must be text with no wildcard (+ or #) or control character.`,
  );
}

export function wildcardsOf(filters: readonly string[] = []): Wildcard[] {
  if (Array.isArray(filters)) return filters.map(wildcardOf);
  throw new TypeError(`"wildcards" must be an array, not ${describeValue(filters)}.`);
}

function wildcardOf(filter: string): Wildcard {
  const levels = typeof filter === 'string' ? filter.split('/') : [];
  const isLevel = (level: string, index: number): boolean =>
    level === '' ||
    level === '+' ||
    (level === '#' && index === levels.length - 1) ||
    TOPIC.test(level);
  if (!levels.every(isLevel) || !levels.some((level) => level === '+' || level === '#')) {
    throw new TypeError(
      `The wildcard ${describeValue(filter)} must have + for a whole level, or # as its last, as in "plant/+/gain" or "plant/#".`,
    );
  }
  const source = filter
    .replace(/[$()*.?[\\\]^{|}]/g, '\\$&')
    .replaceAll('+', '[^/]*')
    .replace(/^#$/, '.*')
    .replace(/\/#$/, '(/.*)?');
  // A filter that starts with a wildcard leaves out the broker's own topics.
  const guard = /^[+#]/.test(filter) ? '(?!\\$)' : '';
  return { filter, pattern: new RegExp(`^${guard}${source}$`, 's') };
}
