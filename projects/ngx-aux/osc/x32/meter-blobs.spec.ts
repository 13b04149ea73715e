import { levelsOf } from './meter-blobs';

function blob(count: number, shorts: number[]) {
  const bytes = Buffer.alloc(4 + 2 * shorts.length);
  bytes.writeInt32LE(count);
  shorts.forEach((short, index) => bytes.writeInt16LE(short, 4 + 2 * index));
  return bytes;
}

it("unpacks the gains of an X32's gates, compressors and automixer", () => {
  const shorts = [...Array(87).fill(32_767), 0, -256, ...Array(7).fill(0)];
  expect(levelsOf('/meters/16', blob(48, shorts))).toEqual([
    ...Array(87).fill(1),
    0,
    0.5,
    ...Array(7).fill(1),
  ]);
});

it.each([
  ['an X32', '/meters/15', 50],
  ['an X Air', '/meters/4', 100],
])("unpacks %s's analyser", (_, bank, count) => {
  const shorts = [-32_768, ...Array(99).fill(-8128)];
  expect(levelsOf(bank, blob(count, shorts))).toEqual([-128, ...Array(99).fill(-31.75)]);
});

it('refuses a blob that ends too early', () => {
  expect(() => levelsOf('/meters/16', blob(48, [0]))).toThrow('ends too early');
});
