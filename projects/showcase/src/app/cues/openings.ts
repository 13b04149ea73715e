import { Signal, effect, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { AuxParameters } from 'ngx-aux';
import { AuxScenes } from 'ngx-aux/mixing';
import { Subject, auditTime, switchMap } from 'rxjs';
import { Channel, addressesOf, listed } from './channel';
import { Cue, scopeFor } from './cue';

/** Names the channels that a cue would open. A move changes it only if it changes those. */
export function injectOpenings(
  cue: Signal<Cue | undefined>,
  channels: Signal<readonly Channel[]>,
): Signal<string> {
  const [parameters, scenes] = [inject(AuxParameters), inject(AuxScenes)];
  const changes = new Subject<void>();

  // Following also has the values at hand when a cue is saved or recalled, however slow the link.
  effect((onCleanup) => {
    for (const address of addressesOf(channels())) {
      onCleanup(parameters.get(address).follow(() => changes.next()));
    }
  });
  // Another cue or another safe needs another preview too.
  effect(() => {
    cue();
    addressesOf(channels()).forEach((address) => scenes.isSafe(address));
    changes.next();
  });

  const preview = async (next = cue()): Promise<string> => {
    if (!next) return '';
    const { opens } = await scenes.preview(next.scene, { scope: scopeFor(next, channels()) });
    const addresses = opens.map(({ address }) => address);
    return listed('Next opens', addresses, channels());
  };
  const previews = changes.pipe(
    auditTime(150),
    switchMap(() => preview().catch((error: Error) => error.message)),
  );
  return toSignal(previews, { initialValue: '' });
}
