import { Decoder } from '../messages/decoder';
import { Message, SYSEX } from '../messages/message';
import { listen } from './access';
import { Port, PortOwner } from './port';

export interface InputOwner extends PortOwner {
  receive(message: Message, input: Input): void;
  receiveSysex(bytes: Uint8Array, input: Input): void;
}

/** A port that a controller speaks on. */
export class Input extends Port<MIDIInput> {
  declare protected readonly owner: InputOwner;

  private decoder = new Decoder();
  private stopListening?: () => void;
  private hasComplained = false;

  override detach(): void {
    this.stopListening?.();
    this.stopListening = undefined;
    this.decoder = new Decoder();
    super.detach();
  }

  /** Not before, since a handler opens a port too, and a refusal of that could not be caught. */
  protected opened(): void {
    this.stopListening = listen(this.native!, 'midimessage', ({ data }: MIDIMessageEvent) =>
      this.receive(data ?? new Uint8Array()),
    );
  }

  private receive(bytes: Uint8Array): void {
    if (bytes[0] === SYSEX) return this.owner.receiveSysex(bytes, this);
    const message = this.decoder.decode(bytes);
    if (message === 'malformed') this.complain(bytes);
    else if (message) this.owner.receive(message, this);
  }

  private complain(bytes: Uint8Array): void {
    if (this.hasComplained) return;
    this.hasComplained = true;
    const start = Array.from(bytes.slice(0, 8), (byte) => byte.toString(16)).join(' ');
    this.owner.report(
      this.label,
      `It has sent [${start}], which is no MIDI message. That is ignored, and so are any more. Check its cable.`,
    );
  }
}
