import { Scale } from '../descriptions/scale';
import { checkKeys } from '../errors/checks';
import { describeValue } from '../errors/wording';
import { AuxAuthor } from '../hold/author';
import { AuxLimit } from '../hold/guards';

export function checkAuthor(author: AuxAuthor | undefined): void {
  if (author === undefined || /^(hand|code)$/.test(author?.kind)) return;
  throw new TypeError(
    `An author is an object such as { kind: 'code', name: 'cue' }, not ${describeValue(author)}.`,
  );
}

export function checkLimit(limit: AuxLimit, scale?: Scale): void {
  const { min, max } = Object(limit) as AuxLimit;
  if (Object(limit) === limit) checkKeys(limit, ['min', 'max']);
  if (min === undefined && max === undefined) throw new TypeError('Give { min }, { max } or both.');
  for (const [name, end] of Object.entries({ min, max })) {
    if (end === undefined || (typeof end === 'number' && !Number.isNaN(end))) continue;
    throw new TypeError(`"${name}" must be a number, not ${describeValue(end)}.`);
  }
  if ((min ?? -Infinity) > (max ?? Infinity))
    throw new RangeError(`"min" (${min}) is above "max" (${max}).`);
  if (scale && /switch|text|action/.test(scale.type)) {
    throw new TypeError(
      `Only numbers have limits, and this is of the type '${scale.type}'. Use lock().`,
    );
  }
}
