import { provideAux } from 'ngx-aux';
import '../../spec-support/aux';
import { mount } from '../../spec-support/mount';

test('a directive that is not imported is named as one', () => {
  const { errors } = mount(
    '<aux-fader [auxBind]="{ value: 1 }" />',
    {},
    { imports: [], providers: [provideAux()] },
  );
  expect(errors).toEqual([expect.stringMatching(/"auxBind".*import AuxDirectivesModule/)]);
});
