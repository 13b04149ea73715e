import { OscLink } from '../osc-profile';
import { OscMessage, OscRequest } from '../packets';
import { SendControl, sendAt } from './addresses';
import { gainAt, limitGain } from './levels';
import { Values } from './values';

/** Where a send leads. A rename changes only the name, and a move only the number. */
interface Target {
  readonly strip: unknown;
  readonly name: string;
}

export function askSends(strip: number): OscRequest {
  return ['/strip/sends', 'i', strip];
}

export function writeSend({ name, strip, send }: SendControl, value: unknown): OscRequest {
  const number = Number(value);
  return [`/strip/send/${name}`, 'iif', strip, send, name === 'gain' ? limitGain(number) : number];
}

/** Finds the values of a strip's sends in Ardour's list of them. */
export class Sends {
  /** By the number of the strip, and then of the send. */
  private readonly targets = new Map<number, Map<number, Target>>();

  constructor(
    private readonly link: OscLink,
    private readonly values: Values,
  ) {}

  receive({ address, args: [from, ...list] }: OscMessage): void {
    if (address !== '/strip/sends' || typeof from !== 'number') return;
    const targets = new Map<number, Target>();
    const found: [path: string, value: unknown][] = [];
    for (let index = 0; index + 5 <= list.length; index += 5) {
      const [strip, name, send, position, isEnabled] = list.slice(index, index + 5);
      targets.set(Number(send), { strip, name: String(name) });
      found.push(
        [`/strip/send/gain/${from}/${send}`, gainAt(Number(position))],
        [`/strip/send/fader/${from}/${send}`, position],
        [`/strip/send/enable/${from}/${send}`, isEnabled],
      );
    }
    this.retarget(from, targets);
    for (const [path, value] of found) this.values.answer(path, value);
    this.reportNames(from, targets);
  }

  /** Whether the strip is known to have no such send to a bus. */
  lacks({ strip, send }: SendControl): boolean {
    return this.targets.get(strip)?.has(send) === false;
  }

  /** These strips have become other tracks. */
  forget(isAffected: (strip: number) => boolean): void {
    for (const strip of this.targets.keys()) if (isAffected(strip)) this.targets.delete(strip);
  }

  private retarget(strip: number, targets: Map<number, Target>): void {
    for (const [send, before] of this.targets.get(strip) ?? []) {
      const now = targets.get(send);
      if (now && (now.name === before.name || now.strip === before.strip)) continue;
      this.link.reassigned((path) => {
        const control = sendAt(path);
        return control?.strip === strip && control.send === send;
      });
    }
    this.targets.set(strip, targets);
  }

  /** A send to hardware counts, but is not in Ardour's list. */
  private reportNames(strip: number, targets: Map<number, Target>): void {
    const path = `/strip/sends/${strip}`;
    const length = Math.min(Math.max(0, ...targets.keys()), 1000);
    const names = Array.from({ length }, (_, index) => targets.get(index + 1)?.name ?? '');
    const known = this.values.get(path);
    this.values.report(path, JSON.stringify(known) === JSON.stringify(names) ? known : names);
  }
}
