/**
 * - `idle`: nobody subscribes.
 * - `waiting`: the backend has not reported yet.
 * - `empty`: the backend reported that there is no value.
 * - `live`: the value is the backend's current one.
 * - `stale`: the link is down, or the value has not been reported since it was.
 * - `error`: the backend cannot read the path.
 */
export type ValueStatus = 'idle' | 'waiting' | 'empty' | 'live' | 'stale' | 'error';
