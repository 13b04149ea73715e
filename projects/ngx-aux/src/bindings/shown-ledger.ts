import { Observable, combineLatest, map, of } from 'rxjs';
import { AddressLedger } from '../hold/address-ledger';
import { Display } from '../hold/display';
import { Follower } from '../hold/ledger';
import { widgetOf } from '../widgets/aux-widget';
import { Area } from './area';

/** The ledger of an address, with what only the page knows of its controls. */
export class ShownLedger<F extends Follower = Follower> extends AddressLedger<F> {
  /** Whether the user has one of its present controls before them. A hand from code counts as one. */
  isInView(): Observable<boolean> {
    const sights = this.followers.all.flatMap((follower) => {
      if (!(follower instanceof Display)) return [];
      const element = follower.ends.author?.element;
      if (!element) return of(true);
      // The tag of an equalizer's band has no box, but its handle has.
      return (this.journal.view ??= new Area('0px')).has(widgetOf(element)?.element ?? element);
    });
    return combineLatest([of(false), ...sights]).pipe(map((all) => all.includes(true)));
  }
}
