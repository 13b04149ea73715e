import { extendProfile, x32 } from 'ngx-aux/osc';

export const device = extendProfile(x32(), {
  describe: (path) =>
    path.endsWith('/insert/on') ? { type: 'switch', name: 'Insert' } : undefined,
  poll: (path) => (path.startsWith('/-stat/') ? 500 : undefined),
});
