// How a strip's settings are asked for and written. Ardour reads only the start of a control's
// name, and answers to the whole address. An ending thus tells its answers from its reports.
import { OscRefusal } from '../osc-profile';
import { OscMessage, OscRequest } from '../packets';
import { Control, pathOf } from './addresses';
import { gainAt, trimFrom } from './levels';
import { Values } from './values';

const ANSWER = /^(\/strip\/\d+|\/master|\/monitor|\/select)\/(\w+)\/(value|dB|set-\w*)$/;

/** The controls that some strips lack. Ardour answers a write to one with a made-up 0. */
const OPTIONAL = /^(trimdB|pan_|solo_|rec|monitor_|polarity|comment)/;

export function askSetting({ owner, name }: Control): OscRequest {
  // Asked for in dB, a gain is up to 0.1 dB off. The fader's position is exact.
  return [name === 'gain' ? `${owner}/fader/dB` : `${owner}/${name}/value`];
}

/** Gives `undefined` if the value can go to its path as it is. */
export function writeSetting(
  { owner, name }: Control,
  value: unknown,
  id: string,
): OscRequest | undefined {
  if (!OPTIONAL.test(name) || typeof value === 'object' || typeof value === 'string')
    return undefined;
  // A width is reported from 0 to 1, and written from -1 to 1.
  const number = name === 'pan_stereo_width' ? Number(value) * 2 - 1 : Number(value);
  return [`${owner}/${name}/set-${id}`, 'f', number];
}

/** @param id The one that this session writes with. */
export function refusalOf({ address }: OscMessage, id: string): OscRefusal | undefined {
  if (!address.endsWith(id)) return undefined;
  const [, owner, name, ending] = ANSWER.exec(address) ?? [];
  if (ending !== `set-${id}`) return undefined;
  const hint = name === 'pan_stereo_width' ? ' Only the panner "Equal Power Stereo" has one.' : '';
  return { path: pathOf(owner, name), reason: `This strip has no "${name}".${hint}` };
}

export function receiveSetting({ address, args: [value] }: OscMessage, values: Values): boolean {
  const [, owner, name, ending] = ANSWER.exec(address) ?? [];
  if (ending !== 'value' && ending !== 'dB') return ending !== undefined;
  const path = pathOf(owner, ending === 'dB' ? 'gain' : name);
  // The strip lacks that control, though Ardour may have reported a value for it.
  if (value === undefined) values.repeat(path);
  else values.answer(path, ending === 'dB' ? gainAt(Number(value)) : asReported(name, value));
  return true;
}

function asReported(name: string, answer: unknown): unknown {
  if (name === 'trimdB') return trimFrom(Number(answer));
  return name === 'pan_stereo_width' ? (Number(answer) + 1) / 2 : answer;
}
