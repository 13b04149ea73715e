import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRIES } from './entries';
import { TAG_CLASSES } from './generated/option-tables';
import { sectionsOf } from './option-sections';

const SAMPLES = join(__dirname, 'samples');

describe('the catalogue', () => {
  it('has one entry and one sample for each tag', () => {
    expect(ENTRIES.map(({ tag }) => tag).sort()).toEqual(Object.keys(TAG_CLASSES).sort());
    expect(ENTRIES.map(({ name }) => `${name}.ts`).sort()).toEqual(readdirSync(SAMPLES).sort());
  });

  // The showcase's build compiles each sample, so one that needs nothing else compiles anywhere.
  it.each(ENTRIES)('has a sample of $tag that stands alone, and binds what it should', (entry) => {
    const sample = readFileSync(join(SAMPLES, `${entry.name}.ts`), 'utf8');
    const element = new RegExp(`<${entry.tag}(\\s[^>]*)?>`, 'g');
    const written = sample.match(element)?.join();
    expect(written).toBeDefined();
    expect(entry.toBind.filter((option) => !written?.includes(option))).toEqual([]);
    expect(sample).not.toMatch(
      /from '(?!@angular\/core'|ngx-aux|rxjs'|@deutschesoft\/aux-widgets)/,
    );
  });

  it.each(ENTRIES)('lists each option of $tag once, with its description', (entry) => {
    const options = sectionsOf(entry).flatMap((section) => section.options);
    const names = options.map(({ name }) => name);
    expect(new Set(names).size).toBe(names.length);
    expect(names).toEqual(expect.arrayContaining([...entry.toBind, 'disabled']));
    expect(options.filter(({ description }) => !description)).toEqual([]);
  });
});
