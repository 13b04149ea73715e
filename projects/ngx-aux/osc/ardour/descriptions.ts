import { AuxDescription } from 'ngx-aux';
import { controlAt, isMeter, sendAt, settingAt } from './addresses';
import { AT_REST, DOUBLE, SILENCE } from './levels';

/** What one of Ardour's addresses means. */
export function describeArdour(path: string): AuxDescription | undefined {
  const send = sendAt(path);
  if (send) {
    const description = ofControl(send.name);
    const name = `Strip ${send.strip} send ${send.send} ${description?.name}`;
    return { ...description, name, strip: `${send.strip}` };
  }
  const control = isMeter(path) ? controlAt(path) : settingAt(path);
  const description = control && ofControl(control.name);
  if (!description) return ofSession(path);
  const strip = `${control.strip ?? control.owner.slice(1)}`;
  const title = { master: 'Master', monitor: 'Monitor', select: 'Selected' }[strip];
  return { ...description, name: `${title ?? `Strip ${strip}`} ${description.name}`, strip };
}

function switchNamed(name: string): AuxDescription {
  return { name, type: 'switch', device: 'position' };
}

// prettier-ignore
function ofControl(name: string): AuxDescription | undefined {
  // Ardour counts its travel in doublings: 32 below unity, and one above.
  const travel = { min: -32 * DOUBLE, max: DOUBLE, unit: 'dB', law: { power: 1 / 8 } };
  const percent = { min: -100, max: 100, unit: '%' };
  switch (name) {
    case 'gain': return { name, ...travel, default: 0, silent: SILENCE };
    case 'fader': return { name, min: 0, max: 1 };
    case 'meter': return { name: 'level', ...travel, silent: AT_REST, readonly: true };
    case 'trimdB': return { name: 'trim', min: -20, max: 20, unit: 'dB', default: 0 };
    // Over OSC, 1 is left.
    case 'pan_stereo_position': return { name: 'pan', ...percent, default: 0, device: 'inverted' };
    case 'pan_stereo_width': return { name: 'width', ...percent, default: 100, device: 'position' };
    case 'mute': return { ...switchNamed(name), silent: 1 };
    case 'solo_iso': return switchNamed('solo isolate');
    case 'recenable': return switchNamed('record');
    case 'name': case 'comment': return { name, type: 'text' };
    default: return switchNamed(name.replace('_', ' '));
  }
}

// prettier-ignore
function ofSession(path: string): AuxDescription | undefined {
  switch (path) {
    case '/transport_play': return switchNamed('Play');
    case '/transport_stop': return { name: 'Stop', type: 'action' };
    case '/transport_speed': return { name: 'Speed', min: -8, max: 8, default: 0 };
    case '/transport_frame': return { name: 'Position', unit: 'samples', readonly: true };
    case '/rec_enable_toggle': return switchNamed('Record');
    case '/record_tally': return { ...switchNamed('Armed'), readonly: true };
    case '/loop_toggle': return switchNamed('Loop');
    case '/toggle_click': return switchNamed('Click');
    case '/toggle_punch_in': return switchNamed('Punch in');
    case '/toggle_punch_out': return switchNamed('Punch out');
    case '/click/level': return { name: 'Click level', min: 0, max: 1 };
    case '/goto_start': return { name: 'Go to start', type: 'action' };
    case '/goto_end': return { name: 'Go to end', type: 'action' };
    case '/rewind': return { name: 'Rewind', type: 'action' };
    case '/ffwd': return { name: 'Fast forward', type: 'action' };
    case '/session_name': return { name: 'Session', type: 'text' };
    case '/strip/count': return { name: 'Strips', min: 0, step: 1, readonly: true };
    default: return undefined;
  }
}
