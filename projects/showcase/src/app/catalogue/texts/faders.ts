import { Texts } from './texts';

/** Controls that are dragged along a line. */
export const FADERS: Texts = {
  general: {
    bind_click: 'Lets a click on the track send the handle there.',
    bind_dblclick: 'Lets a double click restore the reset value.',
    reset:
      'What a double click on the handle restores, by default the initial value. If it is given, a double tap does too.',
    direction: 'The way in which the pointer has to move to change the value.',
    rotation: 'The heading in which a polar drag raises the value, in degrees clockwise from up.',
    blind_angle:
      'The width of the dead sector between raising and lowering in a polar drag, in degrees.',
    absolute:
      'After a polar drag has overshot an end, the pointer must come back before the value moves.',
    limit: 'Stops a drag at min and max.',
    cursor: "Meant to switch the page's mouse cursor during a drag; AUX 1.5.0 ignores it.",
    classes: 'The element that has the class aux-dragging during a drag.',
    dragging: 'True during a drag; for reading.',
    events: 'A function that returns the object on which drag events are emitted.',
    get: 'A function from which a drag learns its starting value.',
    set: 'A function that a drag calls with each new value.',
    range: 'A function that returns the range within which a drag moves.',
    node: 'The element on which a drag can begin.',
    state: 'True while the pointer is captured for a drag; for reading.',
    show_value: 'Shows the value as text.',
    show_values: 'Shows both values as text.',
    show_valuelower: 'Shows the lower value as text.',
    show_valueupper: 'Shows the upper value as text.',
    lower: 'The value at the lower handle.',
    upper: 'The value at the upper handle.',
    image: 'The URL of a filmstrip with one picture for each position; false leaves it to the CSS.',
    frames: 'How many pictures the filmstrip has.',
    alignment: "Whether the filmstrip's pictures run across or down.",
  },
  special: [
    {
      classes: ['Fader', 'Spread'],
      options: {
        cursor: 'The CSS cursor for the whole page during a drag; false leaves it alone.',
      },
    },
    {
      classes: ['Spread'],
      options: {
        bind_click: 'Declared as on a fader, but without effect.',
        bind_dblclick: 'Lets a double click restore both initial values.',
        reset:
          'Declared but unused: a double click on a handle restores reset_lower or reset_upper.',
      },
    },
    {
      classes: ['Knob', 'ValueKnob', 'ValueButton', 'Slider'],
      options: {
        basis: 'How far the pointer travels for the whole range, in px.',
      },
    },
    {
      classes: ['Knob', 'Slider', 'ScrollBar', 'DragValue'],
      options: {
        focus: 'An element that is given the focus when a drag begins.',
      },
    },
    {
      classes: ['DragValue'],
      options: {
        active: 'While false, dragging does nothing.',
        reverse: 'Inverts a horizontal or vertical drag.',
      },
    },
  ],
};
