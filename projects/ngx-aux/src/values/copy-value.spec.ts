import { copyOf } from './copy-value';

describe('copyOf', () => {
  it('copies data in depth, with its cycles and infinities', () => {
    const value: any = { levels: [-Infinity, { peak: NaN }] };
    value.self = value;
    const copy: any = copyOf(value);
    expect(copy).toEqual(value);
    expect(copy.levels[1]).not.toBe(value.levels[1]);
    expect(copy.self).toBe(copy);
  });

  it('leaves functions and elements as they are', () => {
    const value = { format: String, element: document.body };
    expect((copyOf(value) as typeof value).element).toBe(document.body);
    expect((copyOf(value) as typeof value).format).toBe(String);
  });

  it('treats __proto__ as any other key', () => {
    const copy = copyOf(JSON.parse('{"__proto__": {"gain": 1}}')) as { gain?: number };
    expect([Object.keys(copy), copy.gain]).toEqual([['__proto__'], undefined]);
  });
});
