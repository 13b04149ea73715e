import { Texts } from './texts';

/** Text fields, lists, and the choosers of files and colours. */
export const INPUTS: Texts = {
  general: {
    auto_select: 'Selects all of the text when the field is clicked.',
    autocomplete: "The input's autocomplete attribute; false turns the browser's suggestions off.",
    editmode: 'Whether typing takes effect at each key or only with Enter.',
    maxlength: 'The most characters that can be typed.',
    placeholder: 'The text shown while there is no value.',
    readonly: 'Shows the value, but allows no typing.',
    tab_to_set: 'Lets the Tab key accept what was typed, as Enter does.',
    type: "The input's type attribute, with which a password can be masked.",
    entries: 'The choices, each a text or an object with label and value.',
    selected: 'The index of the chosen entry.',
    selected_entry: 'The chosen entry as a widget object.',
    sort: 'A function that compares two entries, to order the list.',
    show_list: 'Whether the list is open.',
    list_class: 'A CSS class for the list, read once when the widget is created.',
    auto_size: 'Makes the button wide enough for its longest entry.',
    typing_delay: 'Keys that follow within this many ms add to the search for an entry.',
    arrow: 'The icon that shows whether the list is open.',
    show_arrow: 'Shows the arrow beside the caption.',
    show_select: 'Shows the button that opens the list.',
    accept: 'The kinds of file on offer, as in the accept attribute of a file input.',
    multiple: 'Lets the user choose several files.',
    files: 'The files that the user chose.',
    filename: "The chosen file's name; for reading.",
    filesize: 'The size of what was chosen, in bytes; for reading.',
    format_size: 'A function that turns a number of bytes into text.',
    format_multiple: 'A function that words the number of files when several are chosen.',
    show_name: "Shows the file's name.",
    show_size: "Shows the file's size.",
    show_input: "Keeps the native file input, which opens the browser's dialog.",
    foobar: 'A dummy that AUX uses to keep the button in place; not for setting.',
    hex: 'The colour as six hexadecimal digits.',
    rgb: 'The colour as an object with r, g and b, each from 0 to 255.',
    hsl: 'The colour as an object with h, s and l, each from 0 to 1.',
    red: 'The red part of the colour, from 0 to 255.',
    green: 'The green part of the colour, from 0 to 255.',
    blue: 'The blue part of the colour, from 0 to 255.',
    hue: 'The place on the colour wheel, from 0 to 1.',
    saturation: 'How vivid the colour is, from 0 to 1.',
    lightness: 'How light the colour is, from 0 to 1.',
    show_rgb: 'Shows the knobs for red, green and blue.',
    show_hsl: 'Shows the knobs for hue and lightness.',
    show_saturation: 'Shows the knob for saturation.',
    show_hex: 'Shows the field for the hexadecimal code.',
    show_canvas: 'Shows the area in which a colour is picked.',
    show_grayscale: 'Shows the grey layer that fades the picking area with the saturation.',
    show_indicator: 'Shows the mark at the picked colour.',
    show_apply: 'Shows the Apply button.',
    show_cancel: 'Shows the Cancel button.',
    show_colorpicker: 'Shows the picker inside the dialog.',
  },
  special: [
    {
      classes: ['Value', 'ValueKnob', 'ColorPicker', 'ColorPickerDialog'],
      options: {
        format: "A function that turns the value into the field's text.",
      },
    },
    {
      classes: ['Value'],
      options: {
        set: 'A function that turns what the user typed into a value.',
        size: "The field's width, in characters.",
      },
    },
    {
      classes: ['ValueKnob'],
      options: {
        size: 'Inherited in AUX 1.2.1 from the knob and the text field; use knob.size or value.size.',
      },
    },
    {
      classes: ['ColorPicker', 'ColorPickerDialog'],
      options: {
        size: "Inherited from the text field and the knobs inside; CSS sets the picker's size.",
      },
    },
    {
      classes: ['Select'],
      options: {
        placeholder: 'The caption while no entry is chosen.',
        value: "The chosen entry's value.",
      },
    },
    {
      classes: ['SelectEntry'],
      options: {
        selected: 'Whether this is the chosen entry.',
        value: "What the select's value becomes when this entry is chosen.",
      },
    },
    {
      classes: ['ComboBox'],
      options: {
        show_value: 'Shows the text field.',
        value: "The text that was typed, or the chosen entry's value.",
      },
    },
    {
      classes: ['FileSelect'],
      options: {
        placeholder: "Stands in for the file's name until one is chosen.",
      },
    },
  ],
};
