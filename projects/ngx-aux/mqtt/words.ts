import { MqttOptions, MqttWordPair } from './mqtt-options';

/** Turns one path's switch into the device's word and back. Other values pass unchanged. */
export interface PathWords {
  read(said: unknown): unknown;
  write(value: unknown): unknown;
}

/** What devices say for `true` and `false`. */
export class Words {
  /** For a path that has several pairs, the one that its device last used. */
  private readonly used = new Map<string, MqttWordPair>();

  constructor(private readonly option: MqttOptions['words']) {
    if (typeof option !== 'function') pairsOf(option);
  }

  at(path: string): PathWords {
    const { option, used } = this;
    const pairs = pairsOf(typeof option === 'function' ? option(path) : option);
    return {
      read(said) {
        const pair = pairs.find(({ on, off }) => isWord(said, on) || isWord(said, off));
        if (!pair) return said;
        if (pairs.length > 1) used.set(path, pair);
        return isWord(said, pair.on);
      },
      write(value) {
        const pair = used.get(path) ?? pairs.at(0);
        return pair && typeof value === 'boolean' ? pair[value ? 'on' : 'off'] : value;
      },
    };
  }
}

function pairsOf(words: MqttWordPair | readonly MqttWordPair[] | null | undefined): MqttWordPair[] {
  const pairs = [words ?? []].flat();
  const isText = (word: unknown): boolean => ['string', 'number'].includes(typeof word);
  const isPair = ({ on, off }: MqttWordPair): boolean =>
    on === true ? off === false : on !== off && isText(on) && isText(off);
  if (pairs.every(isPair)) return pairs;
  throw new TypeError(`"words" must have two different words, as in { on: 'ON', off: 'OFF' }.`);
}

function isWord(said: unknown, word: MqttWordPair['on' | 'off']): boolean {
  const isText = typeof said === 'string' || typeof said === 'number';
  return said === word || (isText && String(said).trim() === String(word));
}
