import { desk } from '../../spec-support/desk';

test('auxConnect on its state is named as a mistake, and no report arms it', () => {
  const { device, errors, widget } = desk(`<aux-confirmbutton [auxConnect]="{ state: 'it:a' }" />`);
  expect(errors).toEqual([
    expect.stringMatching(/^auxConnect "state" on <aux-confirmbutton>: .*\(confirmed\)/),
  ]);
  expect([device.log, widget().get('state')]).toEqual([[], false]);
});

test('one that asks no question may show a state', () => {
  const { device, errors, widget } = desk(
    `<aux-confirmbutton confirm="false" [auxConnect]="{ state: 'it:a' }" />`,
  );
  device.report('a', true);
  expect([errors, widget().get('state')]).toEqual([[], true]);
});
