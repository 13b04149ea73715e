import { Texts } from './texts';

/** Meters and lamps. */
export const METERS: Texts = {
  general: {
    background:
      'The colour behind the mask, which shows as the level: one colour, or stops by value.',
    foreground: 'The colour of the mask over the part of the bar that is not lit.',
    gradient: 'The older name of background.',
    paint_mode: 'Whether the foreground covers the unlit part of the bar or paints the lit part.',
    segment: 'The bar grows in blocks of this many px, like a chain of LEDs.',
    format_value: 'A function that turns the reading into the text that is shown.',
    value_label: "The number that is shown as text, which may differ from the bar's.",
    sync_value: "Keeps the number in the text equal to the bar's value.",
    peak_value:
      'How long the text keeps a peak, in ms; -1 keeps it for good, and false not at all.',
    show_hold: 'Shows a mark at the latest peak.',
    hold_size: 'The thickness of the peak mark, in segments.',
    auto_hold:
      'How long the peak mark stays, in ms; -1 keeps it for good, and false leaves it to top.',
    top: 'The value at which the peak mark stands.',
    bottom: 'The value at which the mark for the lowest reading under base stands.',
    show_clip: 'Shows the overload lamp.',
    clipping: 'The level that counts as an overload.',
    auto_clip:
      'How long an overload lights the lamp, in ms; -1 is for good, and false leaves it to clip.',
    falling: 'How far the bar sinks by itself in each falling_duration; 0 turns that off.',
    falling_duration: 'The time in which the bar sinks by the amount of falling, in ms.',
    falling_init: 'How long the bar rests before it begins to sink, in ms.',
    count: 'How many meters stand side by side.',
  },
  special: [
    {
      classes: ['Meter', 'LevelMeter', 'MultiMeter', 'PhaseMeter', 'ProgressBar'],
      options: {
        base: 'The value from which the bar grows; false lets it grow from min.',
      },
    },
    {
      classes: ['Meter', 'LevelMeter', 'PhaseMeter', 'ProgressBar'],
      options: {
        value: 'The reading that the bar shows.',
      },
    },
    {
      classes: ['LevelMeter', 'MultiMeter', 'PhaseMeter'],
      options: {
        clip: 'Whether the overload lamp is lit.',
      },
    },
    {
      classes: ['MultiMeter'],
      options: {
        labels: 'The captions of the meters, in their order.',
        value: 'One reading for all meters, or an array with one for each.',
      },
    },
    {
      classes: ['State'],
      options: {
        color: "The lamp's CSS colour; false leaves it to the theme.",
        state: "The lamp's brightness, from 0 or false to 1 or true.",
      },
    },
  ],
};
