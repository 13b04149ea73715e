// Programs that gave a right result before values were checked. No check may refuse them.
import { signal } from '@angular/core';
import { provideAuxBackends } from 'ngx-aux/backends';
import { BehaviorSubject, Subject, of } from 'rxjs';
import { manualBackend } from '../backends/spec-support/test-store';
import '../spec-support/aux';
import { mount } from '../spec-support/mount';

/** Each way in which an option gets the value of `given`. */
const WAYS = [
  (option: string) => `[${option}]="given()"`,
  (option: string) => `[auxAssign]="{ ${option}: source }"`,
  (option: string) => `[auxBind]="{ ${option}: source }"`,
  (option: string) => `[auxConnect]="{ ${option}: 'it:x' }"`,
];

function feed(tag: string, binding: string) {
  const [given, source, device] = [signal<unknown>(undefined), new Subject(), manualBackend()];
  const providers = [provideAuxBackends({ it: device.backend })];
  const world = mount(`<${tag} ${binding} />`, { given, source }, { providers });
  const give = (value: unknown) => {
    given.set(value);
    source.next(value);
    device.observers.get('x')?.next(value);
    world.fixture.detectChanges();
  };
  return { ...world, give, device };
}

class Decimal {
  valueOf = () => '-3.5';
}

describe.each(WAYS.map((way) => [way('option'), way] as const))('by %s', (_, way) => {
  it.each(['disabled', 'show_value'])('any condition sets %s', (option) => {
    const { give, widget, errors } = feed('aux-fader', way(option));
    const conditions = ['locked', '', { by: 'desk' }, 0, ['a'], NaN, new Error('No.'), null];
    const seen = conditions.map((it) => (give(it), Boolean(widget().get(option))));
    expect([seen, errors]).toEqual([conditions.map(Boolean), []]);
  });

  it('"off" is a reason to disable', () => {
    const { give, widget } = feed('aux-fader', way('disabled'));
    give('off');
    expect(widget().get('disabled')).toBeTruthy();
  });

  it('a label is anything that has text', () => {
    const { give, widget, errors } = feed('aux-label', way('label'));
    const labels = [['L', 'R'], { toString: () => 'Kick' }, new URL('a:b'), [], 5];
    const seen = labels.map((it) => (give(it), String(widget().get('label'))));
    expect([seen, errors]).toEqual([['L,R', 'Kick', 'a:b', '', '5'], []]);
  });

  it('a number is anything that tells one', () => {
    const { give, widget, errors } = feed('aux-fader min="-60" max="12"', way('value'));
    const seen = [new Decimal(), Object(6)].map((it) => (give(it), Number(widget().get('value'))));
    expect([seen, errors]).toEqual([[-3.5, 6], []]);
  });

  it.each(['snap', 'step', 'gap_labels'])('null gives %s its default back', (option) => {
    const { give, widget, errors } = feed('aux-fader', way(option));
    [7, null].forEach(give);
    expect([widget().get(option), errors]).toEqual([widget().getDefault(option), []]);
  });

  it.each(['aux-meter', 'aux-levelmeter'])('the label of <%s> tells of infinity', (tag) => {
    const { give, widget } = feed(`${tag} min="-60" max="12" show_value="true"`, way('value'));
    widget().set('format_value', (it: number) => (it === -Infinity ? 'silent' : String(it)));
    const seen = [-10, -Infinity, -60, Infinity].map(
      (it) => (give(it), widget().value.get('label')),
    );
    expect(seen).toEqual(['-10', 'silent', '-60', 'Infinity']);
  });
});

it.each(['on', { name: 'Kick' }])("the application's own state may be %j", (condition) => {
  const { give, widget, errors } = feed('aux-toggle', '[state]="given()"');
  give(condition);
  expect([Boolean(widget().get('state')), errors]).toEqual([true, []]);
});

it('a peak gives way to infinity', () => {
  const { give, widget } = feed(
    'aux-levelmeter min="-60" max="12" show_value="true" [peak_value]="500"',
    '[value]="given()"',
  );
  [6, -Infinity].forEach(give);
  const peak = widget().get('value_label');
  widget().resetValue();
  expect([peak, widget().get('value_label')]).toEqual([6, -Infinity]);
});

describe('on other elements', () => {
  customElements.define(
    'loose-panel',
    class extends HTMLElement {
      width: unknown = 0;
      problem: unknown = false;
      item: unknown = '';
      feed: unknown = null;
    },
  );

  it.each(
    [
      ['loose-panel', 'width', 'auto'],
      ['loose-panel', 'problem', 'No signal'],
      ['loose-panel', 'item', { id: 1 }],
      ['loose-panel', 'feed', of(1)],
      ['loose-panel', 'feed', Promise.resolve()],
      ['button', 'disabled', 'locked', true],
      ['p', 'hidden', { by: 'desk' }, true],
      ['p', 'textContent', { toString: () => 'Kick' }, 'Kick'],
    ].map(([tag, name, value, shown = value]) => [tag, name, value, shown] as any[]),
  )('<%s> takes as its %s %p', (tag, name, value, shown) => {
    const source = new BehaviorSubject(value);
    const { find, errors } = mount(`<${tag} [auxBind]="{ ${name}: source }"></${tag}>`, { source });
    expect([find(tag)[name], errors]).toEqual([shown, []]);
  });

  it('a select takes what has the text of an entry', () => {
    const { find } = mount(
      '<select [auxBind]="{ value: source }"><option>a</option><option>b</option></select>',
      { source: of({ toString: () => 'b' }) },
    );
    expect(find('select').value).toBe('b');
  });
});

describe('on an address that never reports', () => {
  it('a toggle writes at once', () => {
    const { widget, device } = feed('aux-toggle', WAYS[3]('state'));
    widget().userset('state', true);
    expect(device.log).toContain('set x true');
  });

  it.each([
    ['input type="checkbox"', 'checked', true],
    ['input', 'value', 'Kick'],
  ])('<%s> writes at once', (tag, property, value) => {
    const { find, device } = feed(tag, WAYS[3](property));
    find('input')[property] = value;
    ['input', 'change'].forEach((type) => find('input').dispatchEvent(new Event(type)));
    expect(device.log).toContain(`set x ${value}`);
  });
});
