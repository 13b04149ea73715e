import '../../../spec-support/aux';
import { mount } from '../../../spec-support/mount';

const ORDERS = [
  ['min', 'max', 'base', 'snap', 'value'],
  ['snap', 'value', 'min', 'max', 'base'],
  ['base', 'max', 'snap', 'min', 'value'],
];

describe.each(['fader', 'knob', 'slider', 'valuebutton', 'valueknob'])('a %s', (name) => {
  test.each([{ min: 200 }, { min: 205 }, { min: 200, base: 303 }])(
    'snaps as it does with static attributes, in any order: %j',
    (limits) => {
      const options: Record<string, number> = { max: 5000, snap: 10, value: 800, ...limits };
      const tag = (order: string[], write: (option: string) => string) =>
        `<aux-${name} ${order
          .filter((it) => it in options)
          .map((it) => `${write(it)}="${options[it]}"`)
          .join(' ')} />`;
      const bound = ORDERS.map((order) => tag(order, (it) => `[${it}]`));
      const { fixture } = mount(tag(ORDERS[0], String) + bound.join(''));
      const [usual, ...values] = [...fixture.nativeElement.children].map(({ auxWidget }) => {
        auxWidget.userset('value', 906.5);
        return auxWidget.get('value');
      });
      expect(usual).not.toBe(906.5);
      expect(values).toEqual(ORDERS.map(() => usual));
    },
  );
});
