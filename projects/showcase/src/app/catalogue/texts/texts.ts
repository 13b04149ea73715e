/** One sentence for each option, by its name. */
export type Sentences = Readonly<Record<string, string>>;

/** What the options of one family of widgets do. */
export interface Texts {
  /** These hold for any class. Each name is in one family only. */
  readonly general: Sentences;
  /** These win in the classes in which a name means something else. */
  readonly special: readonly { readonly classes: readonly string[]; readonly options: Sentences }[];
}
