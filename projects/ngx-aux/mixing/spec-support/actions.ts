import fc from 'fast-check';

/** One kind of action in a seeded run, for `fc.oneof`. */
export const of = <Kind extends string, Fields>(
  kind: Kind,
  fields: { [Name in keyof Fields]: fc.Arbitrary<Fields[Name]> },
  weight = 1,
) => ({
  weight,
  arbitrary: fc.record(fields).map((it) => ({ ...it, kind })),
});
