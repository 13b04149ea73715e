import { AuxParameter } from 'ngx-aux';
import { take } from 'rxjs';
import { errorOf } from '../shared/checks';
import { checkFit, whyUnwritable } from './fit';
import { AuxScene, encode, sceneOf } from './scene-format';

/** The scene of these parameters, which all have addresses. */
export async function capture(parameters: readonly AuxParameter[]): Promise<AuxScene> {
  const settled = await Promise.allSettled(parameters.map(valueOf));
  const values: [string, unknown][] = [];
  const missing: [string, string][] = [];
  settled.forEach((it, index) => {
    const address = parameters[index].address!;
    if (it.status === 'fulfilled') values.push([address, it.value]);
    else missing.push([address, errorOf(it.reason).message]);
  });
  return sceneOf(values, missing);
}

async function valueOf(parameter: AuxParameter): Promise<unknown> {
  checkWritable(parameter);
  // What this page writes after the call is not part of the scene.
  let before: unknown;
  const writes = parameter.writes.pipe(take(1)).subscribe((it) => (before = it.deviceValueBefore));
  await parameter.read().finally(() => writes.unsubscribe());
  const value = before ?? parameter.deviceValue();
  if (value === undefined) throw new Error('It has no value.');
  checkWritable(parameter);
  checkFit(parameter, value);
  return encode(value);
}

function checkWritable(parameter: AuxParameter): void {
  const reason = whyUnwritable(parameter);
  if (reason) throw new TypeError(reason);
}
