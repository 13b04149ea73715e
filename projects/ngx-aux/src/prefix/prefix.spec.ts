import {
  collectPrefix,
  registerPrefixTagName,
  removePrefix,
  setPrefix,
  triggerUpdatePrefix,
} from './prefix';

function nest(...prefixes: string[]) {
  let parent: Element = document.createElement('div');
  return prefixes.map((prefix) => {
    parent = parent.appendChild(document.createElement('div'));
    if (prefix) setPrefix(parent, prefix);
    return parent;
  });
}

it.each([
  [['test:', '1/', '', '2/'], 'test:1/2/'],
  [['a:', 'b:1/', '2/'], 'b:1/2/'],
  [['a:', ':noprefix:', '2/'], ''],
  [[':noprefix:', 'b:', '2/'], 'b:2/'],
  [['1/', '2/'], '1/2/'],
])('collects %j as "%s"', (prefixes, expected) => {
  expect(collectPrefix(nest(...prefixes).at(-1)!)).toBe(expected);
});

it('keeps handles apart, and looks out of shadow roots', () => {
  const [outer, host] = nest('a:', '1/');
  const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('p'));
  setPrefix(outer, 'b:', 'meters');
  expect([collectPrefix(inner), collectPrefix(inner, 'meters')]).toEqual(['a:1/', 'b:']);
  expect(outer.getAttribute('prefix-meters')).toBe('b:');
  removePrefix(outer, 'meters');
  expect([collectPrefix(inner, null), collectPrefix(inner, 'meters')]).toEqual(['a:1/', '']);
});

it('tells registered tags of each change', () => {
  const [outer] = nest('a:');
  const [known, unknown] = ['my-meter', 'my-label'].map((tag) =>
    Object.assign(outer.appendChild(document.createElement(tag)), { _updatePrefix: jest.fn() }),
  );
  registerPrefixTagName('MY-METER');
  setPrefix(outer, 'a:');
  setPrefix(outer, 'b:');
  triggerUpdatePrefix(outer, 'meters');
  expect(known._updatePrefix.mock.calls).toEqual([[null], ['meters']]);
  expect(unknown._updatePrefix).not.toHaveBeenCalled();
});

it('refuses a prefix or a handle of the wrong kind', () => {
  const [node] = nest('a:');
  expect(() => setPrefix(node, 3 as any)).toThrow('A prefix is a string');
  expect(() => setPrefix(node, 'b:', 'two words')).toThrow('"two words"');
  expect(collectPrefix(node)).toBe('a:');
});
