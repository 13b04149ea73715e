import { simulatedLink } from '../../backends/spec-support/simulated-link';
import { OscProfile } from '../osc-profile';
import { OscMessage, OscRequest, decodePacket, encodeMessage } from '../packets';

export const OSC_FRAMES = {
  decode: (frame: any) =>
    decodePacket(new Uint8Array(frame.buffer ?? frame), (problem) => {
      throw new Error(problem);
    }),
  encode: (request: OscRequest) => encodeMessage(request).buffer,
};

/** For `simulatedDesk`. */
export const DESK: OscProfile = {
  greeting: [['/xremote']],
  renewal: [['/xremote']],
  lease: 10_000,
  ping: ['/ping'],
  read: (path) => [path],
};

/**
 * A simulated desk in simulated time, with the X32's manners: an address alone reads, a writer gets no
 * echo, and `/xremote` lasts 10 s. It ignores what it lacks, and a write of another type than it has.
 * An address that ends in `/on` or `/count` has an integer.
 */
export function simulatedDesk(values: Record<string, number>) {
  let leaseEnd = 0;
  const typeOf = (path: string) => (/\/(on|count)$/.test(path) ? 'i' : 'f');
  const tell = (path: string) => link.send([path, typeOf(path), values[path]]);
  const link = simulatedLink(OSC_FRAMES, (message) => {
    const { address, types, args } = message;
    desk.heard.push({ ...message, at: Date.now() });
    if (desk.intercept(message)) return;
    if (address === '/xremote') leaseEnd = Date.now() + 10_000;
    if (address === '/ping') link.send(['/ping']);
    if (!(address in values)) return;
    if (types === '') tell(address);
    else if (types === typeOf(address)) values[address] = desk.round(args[0] as number);
    if (types !== '' && desk.echoes) tell(address);
  });
  const desk = {
    link,
    values,
    echoes: false,
    heard: [] as (OscMessage & { at: number })[],
    round: (value: number) => value,
    /** Returns true for a message that it has dealt with. */
    intercept: (() => false) as (message: OscMessage) => unknown,
    writesTo: (path: string) =>
      desk.heard.filter(({ address }) => address === path).flatMap(({ args }) => args),
    /** As another client does. */
    change(path: string, value: number) {
      values[path] = value;
      if (Date.now() < leaseEnd) tell(path);
    },
  };
  return desk;
}
