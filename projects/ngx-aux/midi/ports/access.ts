import { messageOf } from '../shared/surroundings';

/** How MIDI stands. It is `off` until it is enabled, and `asking` while the browser's question is open. */
export type AuxMidiStatus =
  'off' | 'asking' | 'ready' | 'unsupported' | 'insecure' | 'refused' | 'failed';

/** A status, and what the user can do about it. */
export interface Standing {
  readonly status: AuxMidiStatus;
  readonly advice: string;
  readonly access?: MIDIAccess;
}

export const OFF: Standing = { status: 'off', advice: 'Turn MIDI on to use a controller.' };
export const ASKING: Standing = { status: 'asking', advice: 'Allow MIDI when the browser asks.' };

const UNSUPPORTED: Standing = {
  status: 'unsupported',
  advice:
    'This browser has no Web MIDI. Use Chrome, Edge or Firefox, and not on an iPad or iPhone.',
};

const INSECURE: Standing = {
  status: 'insecure',
  advice: 'Browsers keep MIDI from insecure pages. Open this one with https, or on localhost.',
};

/**
 * Never rejects.
 * @param own The application's, in place of the browser's.
 */
export async function requestAccess(
  sysex: boolean,
  own?: MIDIAccess | PromiseLike<MIDIAccess>,
): Promise<Standing> {
  const { navigator, isSecureContext } = globalThis;
  if (!own && !navigator?.requestMIDIAccess)
    return isSecureContext === false ? INSECURE : UNSUPPORTED;
  try {
    const access = await (own ?? navigator.requestMIDIAccess({ sysex }));
    return { status: 'ready', advice: '', access };
  } catch (error) {
    const { name } = Object(error) as Partial<Error>;
    if (name === 'NotSupportedError') return UNSUPPORTED;
    if (name === 'NotAllowedError' || name === 'SecurityError') {
      const advice = `MIDI${sysex ? ' with SysEx' : ''} was refused. Plug the controller in, allow that in the browser's settings for this site, and try again.`;
      return { status: 'refused', advice };
    }
    const advice = `The system's MIDI could not be started. Check its drivers, and restart the browser. (${messageOf(error)})`;
    return { status: 'failed', advice };
  }
}

/** Listens until this is undone. It leaves the application's own handler alone, where it can. */
export function listen<E extends Event>(
  target: EventTarget,
  type: 'statechange' | 'midimessage',
  listener: (event: E) => void,
): () => void {
  // Polyfills often have only the handler properties.
  if (!target.addEventListener) {
    Reflect.set(target, `on${type}`, listener);
    return () => void Reflect.set(target, `on${type}`, null);
  }
  target.addEventListener(type, listener as EventListener);
  return () => target.removeEventListener(type, listener as EventListener);
}
