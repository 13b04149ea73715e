import { parseAttribute } from './attribute-value';

it.each([
  ['-3.5', 'number', -3.5],
  ['-Infinity', 'number', -Infinity],
  ['', 'boolean', true],
  ['false', 'boolean', false],
  ['[1,2]', 'number|array', [1, 2]],
  ['json:{"a":1}', 'mixed', { a: 1 }],
  ['json:1', 'string', 'json:1'],
  ['js:alert(1)', 'string', 'js:alert(1)'],
])('reads "%s" as %s', (text, type, expected) => {
  expect(parseAttribute(text, type)).toEqual(expected);
});

it('refuses what it could only run', () => {
  expect(() => parseAttribute('js:() => 1', 'function')).toThrow('never run as code');
});
