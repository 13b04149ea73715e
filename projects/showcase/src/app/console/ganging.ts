import { DestroyRef, Injectable, effect, inject, signal } from '@angular/core';
import { AuxGroup, AuxGroups, AuxLinkOptions } from 'ngx-aux/mixing';
import { GROUP, PAIR, settingsOf } from '../mix';

/** Has the stereo pair and the group move together, while the console is open. */
@Injectable()
export class Ganging {
  /** While this is set, each channel moves alone. */
  readonly isAlone = signal(false);

  private readonly groups = inject(AuxGroups);
  private readonly group = this.link(GROUP, 'gain', { relative: true });
  readonly master = this.group.master;

  constructor() {
    // The pair's faders keep their balance, so that touching one never makes the other jump.
    const pair = settingsOf(`ch/${PAIR[0]}`)
      .filter((setting) => setting !== 'pan')
      .map((setting) => this.link(PAIR, setting, { relative: setting === 'gain' }));
    const all = [this.group, ...pair];
    effect((onCleanup) => {
      if (this.isAlone()) for (const group of all) onCleanup(group.suspend());
    });
    inject(DestroyRef).onDestroy(() => all.forEach((unlink) => unlink()));
  }

  tagOf(channel: number): string {
    if (PAIR.includes(channel)) return 'pair';
    return GROUP.includes(channel) ? 'group' : '';
  }

  private link(channels: number[], setting: string, options: AuxLinkOptions): AuxGroup {
    return this.groups.link(
      channels.map((channel) => `mixer:ch/${channel}/${setting}`),
      options,
    );
  }
}
