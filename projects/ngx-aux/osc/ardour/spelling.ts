// Ardour ignores an address that it does not know. This is for development only.
import { controlAt, isUnknownControl, pathOf } from './addresses';

const CONTROLS =
  'gain fader trimdB pan_stereo_position pan_stereo_width mute solo solo_iso solo_safe recenable record_safe monitor_input monitor_disk polarity name meter';

/** No other address of Ardour's is within two letters of one of these. */
const OTHERS = `/transport_play /transport_stop /transport_speed /transport_frame /set_transport_speed
  /rec_enable_toggle /loop_toggle /toggle_click /toggle_roll /toggle_punch_in /toggle_punch_out
  /goto_start /goto_end /rewind /add_marker /next_marker /prev_marker /save_state /session_name
  /cancel_all_solos /click/level /access_action`;

/** Warns of a write to an address that Ardour seems not to have, once for each. */
export function checkSpelling(path: string, warned: Set<string>): void {
  if (warned.has(path)) return;
  const meant = likelyMeant(path);
  if (meant === path || (!meant && !isUnknownControl(path))) return;
  warned.add(path);
  const advice = meant ? `Did you mean "${meant}"?` : 'Check its spelling.';
  console.warn(`ngx-aux: Ardour is not known to have "${path}", though it was sent. ${advice}`);
}

function likelyMeant(path: string): string | undefined {
  const control = controlAt(path);
  if (control) {
    const name = isUnknownControl(path) && nearest(control.name, CONTROLS);
    return name ? pathOf(control.owner, name) : undefined;
  }
  const [, first, rest] = /^(\/\w+)(\/.+)$/.exec(path) ?? [];
  const owner = first && nearest(first, '/strip /master /monitor /select /marker');
  return owner ? owner + rest : nearest(path, OTHERS);
}

function nearest(word: string, list: string): string | undefined {
  const words = list.split(/\s+/);
  for (let edits = 0; edits <= 2; edits++) {
    const found = words.find((other) => isWithin(edits, word, other));
    if (found) return found;
  }
  return undefined;
}

/** Whether that many letters added, dropped or changed make one text of the other. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (!a || !b) return a.length + b.length <= edits;
  const [restOfA, restOfB] = [a.slice(1), b.slice(1)];
  if (a[0] === b[0]) return isWithin(edits, restOfA, restOfB);
  return (
    edits > 0 &&
    (isWithin(edits - 1, restOfA, b) ||
      isWithin(edits - 1, a, restOfB) ||
      isWithin(edits - 1, restOfA, restOfB))
  );
}
