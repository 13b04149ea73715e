import { SocketCodec } from 'ngx-aux/backends';
import { checkMessage } from './arguments';
import {
  MAX_PACKET,
  OscMessage,
  OscRequest,
  decodePacket,
  encodeBundle,
  encodeMessage,
} from './packets';

/** One packet in each binary frame. */
export const OSC_CODEC: SocketCodec<OscMessage> = {
  encode(request: OscRequest) {
    checkMessage(request);
    const packet = encodeMessage(request);
    if (packet.byteLength <= MAX_PACKET) return packet;
    throw new RangeError(
      `The message has ${packet.byteLength} bytes, and UDP carries ${MAX_PACKET} at most.`,
    );
  },
  join: (messages) => encodeBundle(messages as DataView[]),
  decode(frame, drop) {
    if (typeof frame === 'string')
      throw new TypeError('It is text, and OSC travels in binary frames.');
    return decodePacket(new Uint8Array(frame), drop);
  },
};
