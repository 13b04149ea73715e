import { Signal, computed } from '@angular/core';
import { injectValue } from 'ngx-aux/backends';
import { Channel } from '../cues/channel';
import { CHANNELS, settingsOf } from '../mix';

/** The master and the channels of the mixer, by the names that it gives them. */
export function injectChannels(): Signal<Channel[]> {
  const names = CHANNELS.map((number) => injectValue<string>(`mixer:ch/${number}/name`));
  return computed(() => [
    channelAt('master', 'Master'),
    ...CHANNELS.map((number, index) => channelAt(`ch/${number}`, names[index]() ?? `${number}`)),
  ]);
}

function channelAt(id: string, name: string): Channel {
  return { id, name, addresses: settingsOf(id).map((setting) => `mixer:${id}/${setting}`) };
}
