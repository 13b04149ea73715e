import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { BehaviorSubject, Subject } from 'rxjs';
import { compound } from '../spec-support/manifests';
import { mountPanels } from '../spec-support/panel';

const KNOB = 'aux-knob min="-60" max="12"';
const init = (slot: string, value = '6') =>
  `<cubx-core-init><cubx-core-slot-init slot="${slot}" [value]="${value}" /></cubx-core-init>`;
const link = (destination: string) =>
  `<cubx-core-connections><cubx-core-connection connection-id="c" source="value" destination="${destination}" /></cubx-core-connections>`;

describe('a bound value wins over an init', () => {
  it.each(['auxConnect', 'auxBind', 'auxAssign'])(
    'of %s, and passes on in its place',
    async (it) => {
      const first = signal(6);
      const { widget, settle, errors } = await mountPanels(
        `<${KNOB} [${it}]="{ value: device }">${init('value', 'first()')} ${link('b:value')}</aux-knob>
       <${KNOB} id="b" />`,
        { device: new BehaviorSubject(-20), first },
      );
      const shown = () => [widget('aux-knob').get('value'), widget('#b').get('value')];
      expect(shown()).toEqual([-20, -20]);
      first.set(7);
      await settle();
      expect([shown(), errors]).toEqual([[-20, -20], []]);
    },
  );

  it('but the init shows while there is none', async () => {
    const [device, target] = [new Subject<number>(), signal<unknown>(null)];
    target.set(device);
    const { widget, settle } = await mountPanels(
      `<${KNOB} [auxConnect]="{ value: target() }">${init('value')}</aux-knob>`,
      { target },
    );
    expect(widget().get('value')).toBe(6);
    device.next(-20);
    expect(widget().get('value')).toBe(-20);
    target.set(new Subject());
    await settle();
    expect(widget().get('value')).toBe(6);
  });

  it('that comes along a connection, at once or late', async () => {
    const isShown = signal(false);
    const { widget, settle } = await mountPanels(
      `<${KNOB} id="a">${init('value')} ${link('b:value')}</aux-knob>
       <${KNOB}>${init('value')} ${link('c:value')}</aux-knob>
       <${KNOB} id="b" [auxConnect]="{ value: device }" />
       @if (isShown()) { <${KNOB} id="c" [auxConnect]="{ value: device }" /> }`,
      { device: new BehaviorSubject(-20), isShown },
    );
    isShown.set(true);
    await settle();
    expect([widget('#b').get('value'), widget('#c').get('value')]).toEqual([-20, -20]);
    // Any other value passes, even the init's.
    widget('#a').set('value', 6);
    expect(widget('#b').get('value')).toBe(6);
  });

  it.each(['gain', 'preset'])('that comes late for the slot %s of a compound', async (slot) => {
    const [device, isShown] = [new BehaviorSubject(0.2), signal(false)];
    const { member, settle, errors } = await mountPanels(
      `<aux-panel [manifest]="manifest" [auxConnect]="{ gain: device }">
         @if (isShown()) { ${init(slot, '0.6')} }
       </aux-panel>`,
      { device, isShown },
      compound('x-strip', {
        slots: ['gain', 'preset'],
        members: { a: 'aux-knob' },
        connections: ['gain > a:value', 'preset > a:value', 'a:value > gain'],
        inits: { gain: 0.9 },
      }),
    );
    isShown.set(true);
    await settle();
    expect([member('a').get('value'), device.value, errors]).toEqual([0.2, 0.2, []]);
    member('a').userset('value', 0.3);
    expect(device.value).toBe(0.3);
  });

  it('of a form control, with the value that the user has given it', async () => {
    const [control, first] = [new FormControl(-20), signal(6)];
    const { widget, settle } = await mountPanels(
      `<${KNOB} [formControl]="control">${init('value', 'first()')}</aux-knob>`,
      { control, first },
    );
    expect(widget().get('value')).toBe(-20);
    widget().userset('value', -10);
    first.set(7);
    await settle();
    expect([widget().get('value'), control.value]).toEqual([-10, -10]);
  });
});
