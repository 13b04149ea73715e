import { OscDevice, OscProfile } from './osc-profile';
import { perSession, pollOf, profileOf } from './profiles';

type Question =
  | 'read'
  | 'subscribe'
  | 'write'
  | 'types'
  | 'took'
  | 'refusal'
  | 'describe'
  | 'isAction'
  | 'isToggle'
  | 'isStream'
  | 'unsupported';

/**
 * Adds to a profile. Each function of `more` is asked first, and where it gives `undefined` that of
 * `base` is. Its lists of messages follow those of `base`.
 */
export function extendProfile(base: OscDevice, more: OscDevice): OscDevice {
  return perSession(() => {
    const [usual, own] = [profileOf(base), profileOf(more)];
    const ask = <Name extends Question>(name: Name): OscProfile[Name] => {
      if (!own[name] && !usual[name]) return undefined;
      const answerOf = (profile: OscProfile, given: unknown[]): unknown =>
        profile[name] && Reflect.apply(profile[name], profile, given);
      return ((...given: unknown[]) =>
        answerOf(own, given) ?? answerOf(usual, given)) as OscProfile[Name];
    };
    const join = (name: 'greeting' | 'renewal' | 'readAll'): OscProfile['greeting'] =>
      (usual[name] ?? own[name]) && [...(usual[name] ?? []), ...(own[name] ?? [])];
    return {
      open(link) {
        usual.open?.(link);
        own.open?.(link);
      },
      greeting: join('greeting'),
      renewal: join('renewal'),
      readAll: join('readAll'),
      lease: own.lease ?? usual.lease,
      ping: own.ping ?? usual.ping,
      reportsAll: own.reportsAll ?? usual.reportsAll,
      poll: (path) => pollOf(own, path) ?? pollOf(usual, path),
      read: ask('read'),
      subscribe: ask('subscribe'),
      write: ask('write'),
      types: ask('types'),
      took: ask('took'),
      refusal: ask('refusal'),
      describe: ask('describe'),
      isAction: ask('isAction'),
      isToggle: ask('isToggle'),
      isStream: ask('isStream'),
      unsupported: ask('unsupported'),
      receive: (message, report) =>
        own.receive?.(message, report) || usual.receive?.(message, report),
    };
  });
}
