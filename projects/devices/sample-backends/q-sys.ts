import { BackendFactory, socketBackend } from 'ngx-aux/backends';

type Poll = Record<'Changes', { Name: string; Value: unknown }[]>;

// A path is the name of a named control.
export function qsysBackend(url: string, User: string, Password: string): BackendFactory {
  return socketBackend({ url, confirm: 'report' }, ({ call, every, report }) => ({
    async greet() {
      await call('Logon', { User, Password });
      await call('ChangeGroup.AddControl', { Id: 'desk', Controls: ['gain', 'mute'] });
      every(350, async () => {
        const { Changes } = await call<Poll>('ChangeGroup.Poll', { Id: 'desk' });
        for (const { Name, Value } of Changes) report(Name, Value);
      });
    },
    write: (Name, Value) => call('Control.Set', { Name, Value }),
    ping: () => call('NoOp', {}),
  }));
}
