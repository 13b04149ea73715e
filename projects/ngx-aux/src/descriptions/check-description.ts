import { hasMethod } from '../errors/checks';
import { describeValue, suggest } from '../errors/wording';
import { AuxDescription, typeOf } from './description';

type Field = keyof AuxDescription;

const TYPES = ['number', 'switch', 'choice', 'text', 'action'];
const OF_NUMBERS: readonly Field[] = ['min', 'max', 'law', 'step', 'steps'];
// prettier-ignore
const FIELDS = [
  'type', 'name', 'min', 'max', 'unit', 'law', 'step', 'steps', 'default', 'choices', 'silent',
  'silentLabel', 'strip', 'readonly', 'device',
];

/** Refuses a description that makes no sense. It runs in production too, since devices send them. */
export function checkDescription(given: unknown): asserts given is AuxDescription {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new TypeError(
      `A description is an object such as { min: 0, max: 1 }, not ${describeValue(given)}.`,
    );
  }
  const unknown = Object.keys(given).find((key) => !FIELDS.includes(key));
  if (unknown !== undefined) {
    const hint = suggest(unknown, () => FIELDS) || ` The fields are ${FIELDS.join(', ')}.`;
    throw new TypeError(`A description has no field ${describeValue(unknown)}.${hint}`);
  }
  const description: AuxDescription = given;
  checkKinds(description);
  const type = typeOf(description);
  const stray =
    type === 'number' ? undefined : OF_NUMBERS.find((it) => description[it] !== undefined);
  if (stray) refuse(stray, `is for numbers, and this is a ${type}. Leave it out`);
  checkLaw(description);
  checkSteps(description);
  checkChoices(description);
  checkConversion(description);
}

/** Throws an error that names a field. */
export function refuse(field: Field, problem: string): never {
  throw new TypeError(`The description's "${field}" ${problem}.`);
}

function checkKinds(description: AuxDescription): void {
  const expect = (field: Field, fits: (value: unknown) => boolean, wanted: string): void => {
    const value = description[field];
    if (value === undefined || fits(value)) return;
    refuse(field, `must be ${wanted}, not ${describeValue(value)}`);
  };
  expect('type', (it) => TYPES.includes(it as string), `one of ${TYPES.join(', ')}`);
  for (const field of ['name', 'unit', 'silentLabel', 'strip'] as const) {
    expect(field, (it) => typeof it === 'string', 'text');
  }
  expect('min', Number.isFinite, 'a finite number (silence goes in "silent")');
  expect('max', Number.isFinite, 'a finite number');
  expect('step', isPositive, 'a number above 0');
  expect('steps', (it) => Number.isInteger(it) && (it as number) > 1, 'a whole number from 2');
  expect('readonly', (it) => typeof it === 'boolean', 'true or false');
  expect('choices', Array.isArray, 'a list');
  for (const field of ['default', 'silent'] as const) {
    if (typeOf(description) === 'number') expect(field, isNumber, 'a number');
    else expect(field, isSimple, 'a number, a boolean or text');
  }
}

function checkLaw({ min, max, law = 'linear' }: AuxDescription): void {
  if (min !== undefined && min === max) refuse('max', `is ${max}, as "min" is. Make them differ`);
  if (Array.isArray(law)) return checkBreakpoints(law, min, max);
  if (law === 'linear') return;
  if (law !== 'log' && !isPositive((law as { power?: unknown } | null)?.power)) {
    const laws = `'linear', 'log', { power } with a power above 0, or a list of [position, value]`;
    refuse('law', `must be ${laws}, not ${describeValue(law)}`);
  }
  if (min === undefined || max === undefined) refuse('law', 'needs both "min" and "max"');
  if (law === 'log' && !(min > 0 && max > 0)) {
    const end = min > 0 ? 'max' : 'min';
    refuse(end, `must be above 0 when "law" is 'log', not ${min > 0 ? max : min}`);
  }
}

function checkBreakpoints(points: readonly unknown[], min?: number, max?: number): void {
  const isPair = (it: unknown): it is number[] =>
    Array.isArray(it) && it.length === 2 && it.every(Number.isFinite);
  if (points.length < 2 || !points.every(isPair)) {
    refuse('law', 'must have two or more pairs of finite numbers, as [[0, -60], [1, 12]] has');
  }
  const [first, last] = [points[0], points[points.length - 1]];
  if (first[0] !== 0 || last[0] !== 1) refuse('law', 'must run from position 0 to position 1');
  const direction = Math.sign(last[1] - first[1]);
  points.slice(1).forEach(([position, value], before) => {
    if (position > points[before][0] && (value - points[before][1]) * direction > 0) return;
    const order = 'Its positions must rise, and its values must all rise or all fall';
    refuse('law', `turns back or stands still at [${position}, ${value}]. ${order}`);
  });
  const mend = 'Make them agree, or leave it out';
  if ((min ?? first[1]) !== first[1])
    refuse('min', `is ${min}, but "law" begins at ${first[1]}. ${mend}`);
  if ((max ?? last[1]) !== last[1])
    refuse('max', `is ${max}, but "law" ends at ${last[1]}. ${mend}`);
}

function checkSteps(description: AuxDescription): void {
  const { min = -Infinity, max = Infinity, step, steps } = description;
  if (step && steps) refuse('step', 'contradicts "steps". Leave out one of them');
  if (steps && !hasRange(description)) refuse('steps', 'needs both "min" and "max"');
  if (step && step > Math.abs(max - min) * (1 + 1e-9)) {
    refuse('step', `is ${step}, which is more than the whole range. For a count, use "steps"`);
  }
}

function checkChoices(description: AuxDescription): void {
  const { choices } = description;
  const type = typeOf(description);
  if (type === 'choice' && !choices?.length) refuse('choices', 'must list at least one choice');
  if (!choices) return;
  if (type === 'switch') {
    if (choices.length === 2 && choices.every((it) => typeof it === 'string')) return;
    refuse('choices', `of a switch must be its two labels, such as ['Off', 'On']`);
  }
  if (type !== 'choice') refuse('choices', `are not for a ${type}. Make its "type" 'choice'`);
  const values = new Set<unknown>();
  for (const choice of choices) {
    const { value, label } =
      typeof choice === 'object' && choice ? choice : { value: choice, label: '' };
    if (!isSimple(value) || typeof label !== 'string') {
      refuse('choices', `must be numbers, texts or { value, label }, not ${describeValue(choice)}`);
    }
    if (values.has(value)) refuse('choices', `have ${describeValue(value)} twice. Leave one out`);
    values.add(value);
  }
}

function checkConversion(description: AuxDescription): void {
  const { device = 'value', step, steps } = description;
  if (device === 'value' || (hasMethod(device, 'fromDevice') && hasMethod(device, 'toDevice')))
    return;
  const type = typeOf(description);
  const isListed = type === 'switch' || type === 'choice';
  const need = (isMet: unknown, what: string): void => {
    if (!isMet) refuse('device', `is ${describeValue(device)}, which needs ${what}`);
  };
  const factor = (device as { factor?: number } | null)?.factor;
  if (device === 'position' || device === 'inverted') {
    need(isListed || hasRange(description), 'a switch, a choice, or both "min" and "max"');
  } else if (device === 'index') {
    need(isListed || steps || (step && hasRange(description)), '"choices", or a range with steps');
  } else if (device === 'amplitude' || (Number.isFinite(factor) && factor !== 0)) {
    need(type === 'number', 'a number');
  } else {
    const words = `'value', 'position', 'inverted', 'index', 'amplitude'`;
    const objects = '{ factor } with a factor other than 0, or { fromDevice, toDevice }';
    refuse('device', `must be ${words}, ${objects}, not ${describeValue(device)}`);
  }
}

function hasRange({ min, max, law }: AuxDescription): boolean {
  return Array.isArray(law) || (min !== undefined && max !== undefined);
}

function isNumber(value: unknown): value is number {
  return typeof value === 'number' && !Number.isNaN(value);
}

function isPositive(value: unknown): boolean {
  return Number.isFinite(value) && (value as number) > 0;
}

function isSimple(value: unknown): boolean {
  return isNumber(value) || typeof value === 'string' || typeof value === 'boolean';
}
