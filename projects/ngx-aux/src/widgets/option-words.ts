/** An option's words on some widgets, named as tags or as parts. With none named, on all others. */
type WordSet = readonly [option: string, words: string, widgets?: string];

/** A function, so that production builds can drop it. The typed tags are generated from it too. */
function wordSets(): WordSet[] {
  const axes = 'horizontal vertical';
  const sides = 'left right top bottom';
  const rim = `${sides} top-left top-right bottom-left bottom-right`;
  const filters =
    'parametric notch low-shelf high-shelf lowpass1 lowpass2 lowpass3 lowpass4 highpass1 highpass2 highpass3 highpass4 null';
  const grips =
    'circular line-vertical line-horizontal block block-left block-right block-top block-bottom';
  const graphs = 'chart-graph crossover equalizer response steady';
  return [
    ['alignment', axes],
    ['anchor', `${rim} center`],
    ['animation', axes],
    ['direction', `polar ${axes}`],
    ['direction', axes, 'bitstring buttons navigation'],
    ['direction', 'forward backward', 'pager pages'],
    ['editmode', 'onenter immediate'],
    ['label_position', `${rim} center`],
    ['layout', sides],
    ['layout', axes, 'button confirmbutton fileselect select select-entry toggle'],
    ['layout', `${axes} left right`, 'colorpicker colorpickerdialog valueknob'],
    ['layout', `${sides} ${axes}`, 'valuebutton'],
    ['lower', filters, 'crossover-band'],
    ['mode', grips, 'chart-handle crossover-band equalizer-band handle ratio'],
    ['mode', 'line bottom top center base fill', graphs],
    ['mode', 'panorama balance surround', 'panorama'],
    ['paint_mode', 'inverse value'],
    ['position', sides],
    ['scale', 'linear decibel log2 frequency frequency-reverse'],
    ['signal_flow', 'left-top top-left'],
    ['stack', 'start end'],
    ['type', 'L T Q C S H', graphs],
    ['type', 'compressor expander gate limiter', 'compressor dynamics expander gate limiter'],
    ['type', filters, 'crossover-band equalizer-band'],
    ['upper', filters, 'crossover-band'],
    ['z_handle', `${rim} center`],
  ];
}

/** The words that an option, such as `layout` or `scale.layout`, knows. None if it takes any text. */
export function wordsOf(tag: string, option: string): string[] {
  const [name, widget] = [tag.replace(/^aux-/, ''), ...option.split('.')].reverse();
  const sets = wordSets().filter((set) => set[0] === name);
  const own = sets.find(([, , widgets]) => widgets?.split(' ').includes(widget));
  const usual = sets.find(([, , widgets]) => !widgets);
  // A part's name need not tell what kind of widget it is, nor does a `div`.
  const isUnknown = !own && usual && (option.includes('.') || !tag.startsWith('aux-'));
  const found = isUnknown ? sets : [own ?? usual];
  return [...new Set(found.flatMap((set) => set?.[1].split(' ') ?? []))];
}
