import { Signal, computed } from '@angular/core';
import { injectValue } from 'ngx-aux/backends';
import { Cue, Cues } from '../cues/cue';
import { DEFAULT_MIX, Mix } from '../mix';

/** Where earlier versions kept their scenes. It is only read, so those versions still find them. */
const EARLIER_SCENES = 'localStorage:ngx-aux-showcase/scenes';

export const DEFAULT_CUE = cueOf(DEFAULT_MIX);

export function injectEarlierCues(): Signal<Cues> {
  const scenes = injectValue<Record<string, Mix>>(EARLIER_SCENES);
  return computed(() =>
    Object.fromEntries(Object.entries(scenes() ?? {}).map(([name, mix]) => [name, cueOf(mix)])),
  );
}

function cueOf(mix: Mix): Cue {
  const values = Object.entries(mix ?? {})
    .filter(([path]) => !path.endsWith('/name'))
    .map(([path, value]): [string, unknown] => [
      `mixer:${path}`,
      value === Infinity || value === -Infinity ? { $number: `${value}` } : value,
    ]);
  return { scene: { format: 'ngx-aux-scene', version: 1, values: Object.fromEntries(values) } };
}
