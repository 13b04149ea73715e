import '../../spec-support/aux';
import { microtasks, useClock } from '../../spec-support/mount';
import { connect } from '../values/connect';
import { DynamicValue } from '../values/dynamic-value';
import { bindingFromComponent, bindingFromWidget } from './binding-from';
import { BindingOptions } from './binding-options';

useClock();

describe.each([
  [
    'bindingFromWidget',
    (it: any, options: any) => bindingFromWidget(it.auxWidget, 'value', options),
  ],
  ['bindingFromComponent', (it: any, options: any) => bindingFromComponent(it, 'value', options)],
])('%s', (_, bind) => {
  function setUp(options?: BindingOptions) {
    const element: any = new (customElements.get('aux-knob')!)();
    const knob = element.auxWidget;
    knob.set('max', 100);
    const binding = bind(element, options);
    const heard: unknown[] = [];
    binding.subscribe((value) => heard.push(value));
    return { knob, binding, heard };
  }

  it("emits the user's changes alone, and sets the option", () => {
    const { knob, binding, heard } = setUp();
    binding.set(1);
    expect([knob.get('value'), binding.value]).toEqual([1, 1]);
    knob.set('value', 2);
    knob.userset('value', 3);
    expect(heard).toEqual([3]);
  });

  it.each([
    [undefined, 250],
    [{ receiveDelay: 1000 }, 1000],
  ])('holds a value until after the interaction: %j', (options, delay) => {
    const { knob, binding } = setUp(options);
    knob.set('interacting', true);
    binding.set(1);
    jest.advanceTimersByTime(5000);
    knob.set('interacting', false);
    jest.advanceTimersByTime(delay - 1);
    expect(knob.get('value')).toBe(0);
    jest.advanceTimersByTime(1);
    expect(knob.get('value')).toBe(1);
  });

  it('ignoreInteraction', () => {
    const { knob, binding } = setUp({ ignoreInteraction: true });
    knob.set('interacting', true);
    binding.set(1);
    expect(knob.get('value')).toBe(1);
  });

  it.each(['preventDefault', 'preventChange'])('%s', (name) => {
    const { knob, heard } = setUp({ [name]: true });
    knob.userset('value', 3);
    expect([heard, knob.get('value')]).toEqual([[3], 0]);
  });

  it('sync', () => {
    const { knob, binding, heard } = setUp({ sync: true });
    knob.set('value', 1);
    binding.set(2);
    knob.userset('value', 3);
    expect(heard).toEqual([0, 1, 3]);
  });

  it('readonly and writeonly', () => {
    const [reader, writer] = [setUp({ readonly: true }), setUp({ writeonly: true })];
    expect(() => reader.binding.set(1)).toThrow('read-only');
    writer.binding.set(1);
    expect(writer.knob.get('value')).toBe(1);
    [reader, writer].forEach(({ knob }) => knob.userset('value', 3));
    expect([reader.heard, writer.heard]).toEqual([[3], []]);
  });

  it('connects to another dynamic value', () => {
    const { knob, binding } = setUp();
    const device = new DynamicValue<unknown>(7);
    connect(device, true, null, binding, false);
    expect(knob.get('value')).toBe(7);
    knob.userset('value', 8);
    expect(device.value).toBe(8);
  });

  it.each([
    [{ readonly: true, writeonly: true }, '"readonly" contradicts "writeonly"'],
    [{ sync: true, preventChange: true }, '"sync" contradicts "preventChange"'],
    [{ ignoreInteraction: true, receiveDelay: 5 }, 'contradicts "receiveDelay"'],
    [{ preventChange: true, preventDefault: false }, 'implies'],
    [{ receiveDelay: -1 }, '"receiveDelay" must be'],
    [{ readOnly: true }, 'Did you mean "readonly"?'],
  ])('refuses %j', (options, message) => expect(() => setUp(options as any)).toThrow(message));
});

it('binds an ordinary element, and waits for one that is not defined', async () => {
  const element = document.body.appendChild(document.createElement('late-dial'));
  const binding = bindingFromComponent(element, 'level');
  [1, 2, 3].forEach((value) => binding.set(value));
  const set = jest.fn();
  class Dial extends HTMLElement {}
  Object.defineProperty(Dial.prototype, 'level', { set });
  customElements.define('late-dial', Dial);
  await microtasks();
  expect(set.mock.calls).toEqual([[3]]);
});

it('tells a widget from an element', () => {
  expect(() => bindingFromWidget(document.body as any, 'value')).toThrow('bindingFromComponent');
  expect(() => bindingFromComponent(null as any, 'value')).toThrow('takes an element, not null');
});
