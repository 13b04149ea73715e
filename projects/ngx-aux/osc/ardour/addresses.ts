// The kinds of Ardour's addresses.

/** One control of a strip, as `/strip/gain/1`, or of a strip with no number, as `/master/gain`. */
export interface Control {
  /** How an address begins that has the strip first: `/strip/1`, `/master`, `/monitor` or `/select`. */
  readonly owner: string;
  readonly name: string;
  readonly strip?: number;
}

/** One setting of a send, as `/strip/send/gain/1/2`. */
export interface SendControl {
  readonly name: string;
  readonly strip: number;
  readonly send: number;
}

/** The controls that hold a value, can be asked for it, and may be told twice. */
const SETTING =
  /^(gain|fader|trimdB|pan_stereo_(position|width)|mute|solo(_iso|_safe)?|recenable|record_safe|monitor_(input|disk)|polarity|name|comment)$/;

/** A strip's other controls, in Ardour 7 to 9. */
const OTHER =
  /^(meter|group|hide|select|gui_select|expand|pan_type|db_delta|vcas?|spill|sends|plugin|custom|listen|ignore|list|count)$/;

/** The control that a path names, whether Ardour has one of that name or not. */
export function controlAt(path: string): Control | undefined {
  const [, name, strip] = /^\/strip\/([a-z]\w*)\/([1-9]\d*)$/i.exec(path) ?? [];
  if (name) return { owner: `/strip/${strip}`, name, strip: Number(strip) };
  const [, owner, itsName] = /^(\/master|\/monitor|\/select)\/(\w+)$/.exec(path) ?? [];
  return owner ? { owner, name: itsName } : undefined;
}

export function pathOf(owner: string, name: string): string {
  return owner.startsWith('/strip/') ? `/strip/${name}/${owner.slice(7)}` : `${owner}/${name}`;
}

export function settingAt(path: string): Control | undefined {
  const control = controlAt(path);
  return control && isSetting(control) ? control : undefined;
}

export function isText(path: string): boolean {
  return path === '/session_name' || /^(name|comment)$/.test(settingAt(path)?.name ?? '');
}

function isSetting({ owner, name }: Control): boolean {
  return SETTING.test(name) || (owner === '/monitor' && (name === 'dim' || name === 'mono'));
}

/** Whether a path has the form of a strip's control, though Ardour has none of that name. */
export function isUnknownControl(path: string): boolean {
  const control = controlAt(path);
  return (
    !!control && control.owner !== '/select' && !isSetting(control) && !OTHER.test(control.name)
  );
}

export function sendAt(path: string): SendControl | undefined {
  const [, name, strip, send] =
    /^\/strip\/send\/(gain|fader|enable)\/([1-9]\d*)\/([1-9]\d*)$/.exec(path) ?? [];
  return name ? { name, strip: Number(strip), send: Number(send) } : undefined;
}

/** The number of the strip that an address belongs to, or 0. */
export function stripOf(address: string): number {
  return Number(/^\/strip(?:\/\D+)?\/(\d+)/.exec(address)?.[1] ?? 0);
}

export function isMeter(path: string): boolean {
  return /^\/(strip\/meter\/\d+|master\/meter)$/.test(path);
}

/** Whether Ardour flips the value at each 1, and ignores 0. */
export function isToggle(path: string): boolean {
  return /^\/(rec_enable_toggle|loop_toggle|toggle_(click|punch_in|punch_out))$/.test(path);
}

/** Whether the value follows from the transport's speed. */
export function isMotion(path: string): boolean {
  return /^\/(transport_(play|stop)|toggle_roll|rewind|ffwd)$/.test(path);
}

/** Whether Ardour keeps a change of the value to itself until it is asked. */
export function isUntold(path: string): boolean {
  return /^\/(select\/|strip\/send\/|transport_(speed|frame)$|master\/pan_stereo_width$|\w+\/(fader|polarity|comment)\b)/.test(
    path,
  );
}

export function isReadonly(path: string): boolean {
  return isMeter(path) || /^\/(strip\/(count|sends\/\d+)|transport_frame|record_tally)$/.test(path);
}

/**
 * Whether a second write of the same value does no harm. One to `/select` might find another strip,
 * and a speed might start a transport that has been stopped since.
 */
export function isRepeatable(path: string): boolean {
  if (path.startsWith('/select/')) return false;
  return !!(settingAt(path) ?? sendAt(path)) || isToggle(path) || path === '/click/level';
}

/** Why an address cannot work, and what to use in its place. */
export function whyUnsupported(path: string): string | undefined {
  if (path.startsWith('/position/'))
    return 'Ardour is not set up to report that. "/transport_frame" has the position in samples.';
  if (/^\/(select\/meter|(strip|master|select)\/signal(\/\d+)?)$/.test(path))
    return 'Ardour is not set up to report that. Use a meter, such as "/strip/meter/1".';
  if (/^\/set_surface(\/(\d.*|feedback|bank_size|gainmode|strip_types|port))?$/.test(path))
    return 'The profile sets the surface up, and would undo that. Other settings need a profile of your own.';
  if (/^\/strip\/(\w+\/0|0\/\w+)$/.test(path)) return 'Strips are counted from 1.';
  if (/^\/strip\/(send\/\w+|receives)\//.test(path) && !sendAt(path))
    return 'A send is at "/strip/send/gain/STRIP/SEND" and "/strip/send/enable/STRIP/SEND", both counted from 1.';
  return undefined;
}
