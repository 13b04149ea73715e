import { DynamicValue } from 'ngx-aux';
import { BehaviorSubject } from 'rxjs';

/** A parameter that reports what it `keeps` of each write, one round trip later. */
export function slowDevice(initial: unknown, roundTrip: number, keeps = (value: any) => value) {
  const reports = new BehaviorSubject(initial);
  const written: unknown[] = [];
  const write = (value: unknown) => {
    written.push(value);
    setTimeout(() => reports.next(keeps(value)), roundTrip);
  };
  return Object.assign(DynamicValue.from(reports, write), { reports, written });
}

/** Collects every value that a widget takes, and those that did not come from the user. */
export function watch(widget: any, option = 'value') {
  const seen = { values: [] as unknown[], jumps: [] as unknown[] };
  let [byUser, last] = [false, widget.get(option)];
  widget.on('userset', () => void (byUser = true));
  widget.on('useraction', () => void (byUser = false));
  widget.on(`set_${option}`, (value: unknown) => {
    if (value === last) return;
    seen.values.push((last = value));
    if (!byUser) seen.jumps.push(value);
  });
  return seen;
}
