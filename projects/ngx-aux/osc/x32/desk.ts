import { AuxDescription, AuxScale, scaleOf } from 'ngx-aux';

/** Parameters by their paths within a unit. Each `name` and `strip` continues that of the unit. */
export type Fields = Readonly<Record<string, AuxDescription>>;

/** Something that has parameters: a strip, a head amp, or a bank of meters. */
export interface Unit {
  /** Of one or two parts, as `/lr` and `/ch/01` are. */
  readonly path: string;
  readonly name: string;
  readonly fields: Fields;
  readonly isStrip?: boolean;
}

/** The parameters of one model. They are thousands, so each is worked out when it is first asked for. */
export class Desk {
  private readonly units: ReadonlyMap<string, Unit>;
  /** Only addresses that the desk has get in here. */
  private readonly scales = new Map<string, AuxScale>();

  constructor(units: readonly Unit[]) {
    this.units = new Map(units.map((unit) => [unit.path, unit]));
  }

  scaleAt(path: string): AuxScale | undefined {
    if (!this.scales.has(path)) {
      const description = this.describe(path);
      if (description) this.scales.set(path, scaleOf(description));
    }
    return this.scales.get(path);
  }

  /** The addresses right below a node such as `/ch/01/eq/1`, in the order in which it takes their values. */
  fieldsOf(node: string): string[] {
    const unit = this.unitOf(node);
    if (!unit || this.scaleAt(node)) return [];
    return Object.keys(unit.fields)
      .map((field) => `${unit.path}/${field}`)
      .filter((path) => path.slice(0, path.lastIndexOf('/')) === node);
  }

  private describe(path: string): AuxDescription | undefined {
    const unit = this.unitOf(path);
    const field = path.slice((unit?.path.length ?? 0) + 1);
    if (!unit || !Object.hasOwn(unit.fields, field)) return undefined;
    const { name, strip, ...form } = unit.fields[field];
    return {
      ...form,
      name: `${unit.name} ${name}`.trim(),
      ...(unit.isStrip && { strip: strip ? `${unit.path}/${strip}` : unit.path }),
    };
  }

  private unitOf(path: string): Unit | undefined {
    const start = (parts: number): string => path.split('/', parts + 1).join('/');
    return this.units.get(start(2)) ?? this.units.get(start(1));
  }
}

export function strip(path: string, name: string, fields: Fields): Unit {
  return { path, name, fields, isStrip: true };
}

/** @param last The path of the last one, such as `/mtx/06`. The others are numbered from 1, with as many digits. */
export function strips(last: string, name: string, fields: Fields): Unit[] {
  const [, kind, count] = last.split('/');
  return Array.from({ length: Number(count) }, (_, index) => {
    const number = String(index + 1);
    return strip(`/${kind}/${number.padStart(count.length, '0')}`, `${name} ${number}`, fields);
  });
}
