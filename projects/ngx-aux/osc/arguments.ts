// How a value of the store becomes the arguments of a message, and back.
import { describeValue } from 'ngx-aux/backends';
import { OscMessage, OscRequest } from './packets';

/** One argument is the value itself. None, or several, are an array. */
export function valueOf({ args }: OscMessage): unknown {
  return args.length === 1 ? args[0] : args;
}

/**
 * @param types Those that the arguments must have. Numbers are rounded to fit.
 * @param heard Those that the device last used at this address. Each is taken if the argument fits it as it is.
 */
export function requestFor(
  address: string,
  value: unknown,
  types?: string,
  heard = '',
): OscRequest {
  const args: readonly unknown[] = Array.isArray(value) ? value : [value];
  if (types !== undefined && types.length !== args.length) {
    throw new TypeError(
      `The types ${describeValue(types)} are for ${types.length} arguments, and the value has ${args.length}.`,
    );
  }
  const letters = args.map((arg, index) => {
    const letter = types?.[index] ?? naturalType(arg, heard[index]);
    return /[TF]/.test(letter) && typeof arg === 'boolean' ? (arg ? 'T' : 'F') : letter;
  });
  return [address, letters.join(''), ...args.map((arg, index) => convert(arg, letters[index]))];
}

/** @param what Names it in the error. */
export function checkMessage(message: unknown, what = 'What a profile sends'): void {
  const [address, types = ''] = Array.isArray(message) ? message : [];
  if (typeof address === 'string' && typeof types === 'string') return;
  throw new TypeError(
    `${what} must be a message, such as ['/ping'] or ['/gain', 'f', 0.5], not ${describeValue(message)}.`,
  );
}

/** A profile's own message, whose arguments are made to fit their types. It throws for one that cannot. */
export function checked(request: OscRequest): OscRequest {
  checkMessage(request);
  const [address, types = '', ...args] = request;
  return /^[fdihsSb]*$/.test(types) ? requestFor(address, args, types) : request;
}

function naturalType(arg: unknown, heard = ' '): string {
  if (typeof arg === 'boolean') return /[ifdh]/.test(heard) ? heard : 'T';
  if (typeof arg === 'number')
    return heard === 'd' || (/[ih]/.test(heard) && Number.isInteger(arg)) ? heard : 'f';
  if (typeof arg === 'string') return heard === 'S' ? heard : 's';
  if (typeof arg === 'bigint') return 'h';
  if (ArrayBuffer.isView(arg)) return 'b';
  if (arg === null) return 'N';
  throw new TypeError(
    `OSC cannot carry ${describeValue(arg)}. Write a number, text, a boolean, bytes, or a flat array of those.`,
  );
}

function convert(arg: unknown, letter: string): unknown {
  const number = typeof arg === 'number' || typeof arg === 'boolean' ? Number(arg) : NaN;
  const whole = Math.round(number);
  if (!/[fdihsSbTFN]/.test(letter)) {
    throw new TypeError(
      `${describeValue(letter)} is no type that can be sent. Use f, d, i, h, s, S, b, T or N.`,
    );
  }
  if (/[fd]/.test(letter) && !Number.isNaN(number)) return number;
  if (letter === 'i' && whole === (whole | 0)) return whole;
  if (letter === 'h' && Number.isSafeInteger(whole)) return whole;
  if (letter === 'h' && typeof arg === 'bigint' && arg === BigInt.asIntN(64, arg)) return arg;
  if (/[sS]/.test(letter) && typeof arg === 'string') return arg;
  if (letter === 'b' && ArrayBuffer.isView(arg)) return arg;
  if (/[TF]/.test(letter) ? typeof arg === 'boolean' : letter === 'N' && arg === null) return arg;
  throw new TypeError(`The OSC type "${letter}" cannot hold ${describeValue(arg)}.`);
}

/** Compares the values of messages. Floats have 32 bits on the wire, and a switch is 0 or 1. */
export function isSame(a: unknown, b: unknown): boolean {
  if (isList(a) && isList(b))
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  return isNumeric(a) && isNumeric(b)
    ? Object.is(Math.fround(+a) + 0, Math.fround(+b) + 0)
    : a === b;
}

function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

export function isNumeric(value: unknown): value is number | boolean {
  return typeof value === 'number' || typeof value === 'boolean';
}
