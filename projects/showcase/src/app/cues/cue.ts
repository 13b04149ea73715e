import { AuxScene, AuxScope } from 'ngx-aux/mixing';
import { Channel, scopeOf } from './channel';

export interface Cue {
  readonly scene: AuxScene;
  /** The ids of the channels that it was saved from, in their order. Left out, it fits any. */
  readonly channels?: readonly string[];
}

/** By name. */
export type Cues = Readonly<Partial<Record<string, Cue>>>;

/** The channels that are still where the cue had them. Another would get a level that is not its own. */
export function scopeFor(cue: Cue, channels: readonly Channel[]): AuxScope {
  return scopeOf(channels.filter(({ id }, index) => !cue.channels || cue.channels[index] === id));
}
