import { Texts } from './texts';

/** How a value maps to a position, and the ticks and numbers beside it. */
export const RANGES: Texts = {
  general: {
    min: 'The lowest value.',
    max: 'The highest value.',
    base: 'The value that counts as the origin, such as 0 dB on a fader.',
    basis:
      'The length that the whole range is mapped to, in px; most widgets measure it themselves.',
    clip: 'Keeps the value between min and max.',
    scale: 'The law by which values are spread along the travel.',
    log_factor: 'Bends a logarithmic scale further the more it exceeds 1.',
    reverse: 'Swaps the ends at which min and max lie.',
    snap: 'The interval that values are rounded to, or an array of the allowed values; 0 rounds nothing.',
    step: 'Rarely wanted: the step of an arrow key, which also multiplies each drag. For whole numbers, use snap.',
    shift_up: 'How many times faster the value moves while Shift is held.',
    shift_down: 'The factor for fine adjustment, as when Ctrl and Shift are held.',
    format_ariavalue: 'A function that words the value for screen readers.',
    set_ariavalue: 'Publishes the value and its limits as ARIA attributes.',
    snap_module: 'The object that does the rounding, which AUX derives from snap; not for setting.',
    transformation:
      'The object that converts between values and px, which AUX derives; not for setting.',
    round: 'Declared by AUX 1.2.1 for snapping, but without effect.',
    trafo_reverse: 'Mirrors the curve of a logarithmic scale; AUX derives it from scale.',
    show_warning: 'Flashes the class aux-warn when a value beyond min or max arrives.',
    layout: 'Whether the widget stands or lies, and on which side its scale is.',
    labels: 'A function that turns a value into the text beside its tick.',
    levels: 'The intervals at which ticks and numbers may be placed, from fine to coarse.',
    levels_labels: 'Intervals for the numbers alone, where they are to differ from levels.',
    division: "The finest interval between ticks, in the value's unit.",
    gap_dots: 'Ticks keep at least this far apart, in px.',
    gap_labels: "The scale's numbers keep at least this far apart, in px.",
    fixed_dots: 'The exact values that get a tick; false leaves the choice to the scale.',
    fixed_labels: 'The exact values that get a number; false leaves the choice to the scale.',
    avoid_collisions: "Measures the scale's numbers, and drops those that would overlap.",
    show_scale: 'Shows the ticks and numbers.',
    show_labels: 'Shows the numbers of the scale.',
    show_markers: 'Emphasizes the ticks that have a number.',
    show_base: 'Gives the base value a tick and a number.',
    show_min: 'Gives the lowest value a tick and a number.',
    show_max: 'Gives the highest value a tick and a number.',
    pointer: 'A value to mark on the scale with a pointer; false shows none.',
    bar: 'A value up to which a bar runs along the scale; false shows none.',
  },
  special: [
    {
      classes: ['Scale'],
      options: {
        layout: 'Whether the scale stands or lies, and on which side its numbers are.',
      },
    },
  ],
};
