import { useWarnings } from '../../spec-support/desk';
import { microtasks, mount } from '../../spec-support/mount';

const warnings = useWarnings();

test.each([
  ['aux-knob step="10"', 30],
  ['aux-fader [step]="0.1"', 3000],
  ['aux-valueknob [auxAssign]="{ step: 10 }"', 30],
  ['aux-spread step="0.01"', 30_000],
])('<%s> warns once, and says what to write', async (tag, length) => {
  mount(`<${tag} />`);
  await microtasks();
  expect(warnings).toEqual([
    expect.stringMatching(
      `^ngx-aux: <${tag.split(' ')[0]}>: .* about ${length} px .* write snap="`,
    ),
  ]);
});

test.each([
  'aux-knob',
  'aux-fader step="1"',
  'aux-fader step="0.5"',
  'aux-knob [step]="10" [basis]="3000"',
  'aux-equalizer [range_z]="{ step: 0.1 }"',
])('<%s> does not', async (tag) => {
  mount(`<${tag} />`);
  await microtasks();
  expect(warnings).toEqual([]);
});
