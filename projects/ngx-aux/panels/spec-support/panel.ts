import { ReactiveFormsModule } from '@angular/forms';
import { AuxFormsModule } from 'ngx-aux/forms';
import '../../spec-support/aux';
import { mount } from '../../spec-support/mount';
import { AuxPanelsModule, provideAuxPanels } from '../public-api';
import { manifest } from './manifests';

export const pause = (time = 0) => new Promise((resolve) => setTimeout(resolve, time));

const hooks = {
  half: (value: number, next: (it: number) => void) => next(value / 2),
  halfLater: (value: number, next: (it: number) => void) => setTimeout(() => next(value / 2)),
  slowly: (value: number, next: (it: number) => void) => setTimeout(() => next(value), 200),
};

/** Shows a template with real widgets. Its field `manifest` holds these compounds. */
export async function mountPanels<Fields extends object>(
  template: string,
  fields: Fields,
  ...compoundComponents: object[]
) {
  const mounted = mount(
    template,
    { ...fields, manifest: manifest('own@1', { compoundComponents }) },
    {
      imports: [AuxPanelsModule, AuxFormsModule, ReactiveFormsModule],
      providers: [provideAuxPanels({ hooks, allowInlineHooks: true })],
    },
  );
  const settle = async () => {
    await mounted.fixture.whenStable();
    await pause();
  };
  await settle();
  /** A member's widget, by the ids that lead to it. */
  const member = (...ids: string[]) =>
    mounted.widget(ids.map((id) => `[member-id-ref="${id}"]`).join(' '));
  return { ...mounted, settle, member };
}
