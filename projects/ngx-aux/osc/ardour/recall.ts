import { OscRequest } from '../packets';
import { isMeter, isToggle } from './addresses';
import { AT_REST } from './levels';
import { Surface } from './surface';
import { Values } from './values';

/** Its answer shows that Ardour is there, and that its earlier reports have arrived. */
const RECALL: OscRequest = ['/master/name/recall'];

/** The rest of what Ardour reports of every session, and cannot be asked for. */
const OF_SESSION =
  /^\/(session_name|record_tally|cancel_all_solos|click\/level|marker|group\/list|jog\/mode(\/name)?)$/;

/** The same of a strip, if it has that. */
const OF_STRIP = /^\/strip\/(group|hide|select|expand|pan_type|\w+\/automation(_name)?)\/\d+$/;

/** How often a session has all values reported because one that must be among them is missing. */
const MAX_TRIES = 3;

/** Reads the values that Ardour has no query for, from what it has reported. */
export class Recall {
  private readonly asked = new Set<string>();
  private tries = 0;

  constructor(
    private readonly values: Values,
    private readonly surface: Surface,
  ) {}

  ask(path: string): OscRequest {
    this.asked.add(path);
    return RECALL;
  }

  receive(address: string): boolean {
    if (address === RECALL[0]) this.answer();
    return address === RECALL[0];
  }

  answer(): void {
    const { asked, surface, values } = this;
    for (const path of asked) {
      if (values.get(path) === undefined && !this.isRightlyMissing(path)) continue;
      asked.delete(path);
      // A meter is reported only when it changes, so one at rest may never be.
      values.report(path, values.get(path) ?? (isMeter(path) ? AT_REST : undefined));
    }
    // The profile itself reports the count.
    asked.delete('/strip/count');
    if (asked.size === 0 || surface.state !== 'ready') return;
    if (!surface.hasReported || this.tries++ < MAX_TRIES) surface.reportAll();
  }

  private isRightlyMissing(path: string): boolean {
    if (path === '/strip/count' || isToggle(path) || OF_SESSION.test(path)) return false;
    if (!isMeter(path) && !OF_STRIP.test(path)) return true;
    return this.surface.state === 'ready' && this.surface.hasReported;
  }
}
