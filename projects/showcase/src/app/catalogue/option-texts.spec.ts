import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describeOption } from './option-texts';
import { ALL_TEXTS } from './texts/all';

interface Version {
  classes: Record<string, { own: Record<string, string> }>;
}

const folder = join(__dirname, '../../../../tools/aux-versions');
const options = readdirSync(folder)
  .filter((file) => file.endsWith('.json'))
  .map((file): Version => JSON.parse(readFileSync(join(folder, file), 'utf8')))
  .flatMap(({ classes }) => Object.entries(classes))
  .flatMap(([className, { own }]) => Object.keys(own).map((option) => ({ className, option })));

const general = ALL_TEXTS.flatMap((texts) => Object.keys(texts.general));
const special = ALL_TEXTS.flatMap((texts) => texts.special).flatMap((it) =>
  it.classes.flatMap((name) => Object.keys(it.options).map((option) => `${name}.${option}`)),
);

describe('describeOption', () => {
  it('has a text for every option of every class, in each version of AUX', () => {
    expect(options.length).toBeGreaterThan(0);
    expect(options.filter((it) => !describeOption(it.className, it.option))).toEqual([]);
  });

  it('has no text for an option that does not exist', () => {
    const names = new Set(options.map(({ option }) => option.split('.').at(-1)));
    const ofClasses = new Set(
      options.map((it) =>
        `${it.className}.${it.option}`.replace('Matrix.indicators', 'Indicators'),
      ),
    );
    expect(general.filter((name) => !names.has(name))).toEqual([]);
    expect(special.filter((name) => !ofClasses.has(name))).toEqual([]);
  });

  it('has no text that hides another', () => {
    const all = [...general, ...special];
    expect(all.filter((name, index) => all.indexOf(name) !== index)).toEqual([]);
  });

  it("prefers a class's own meaning of a name", () => {
    expect(describeOption('Fader', 'clip')).toContain('min and max');
    expect(describeOption('LevelMeter', 'clip')).toContain('lamp');
  });

  it("describes a part of the matrix as the part's class", () => {
    expect(describeOption('Matrix', 'indicators.deselect_all.state')).toBe(
      describeOption('ConfirmButton', 'state'),
    );
  });

  it.each(['nothing', 'constructor', 'nothing.min', ''])('is empty for "%s"', (option) => {
    expect(describeOption('Fader', option)).toBe('');
  });
});
