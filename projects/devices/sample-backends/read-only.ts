import { BackendFactory } from 'ngx-aux/backends';

export function readOnly(create: BackendFactory): BackendFactory {
  return () => ({ ...create(), set: undefined, commands: undefined });
}
