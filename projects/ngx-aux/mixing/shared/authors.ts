import { AuxAuthor } from 'ngx-aux';

/** What mixing's own authors call themselves. */
export type AuthorName = 'fade' | 'recall' | 'undo' | 'redo' | 'group';

/** A chain of causes is followed no further, in case it is a circle. */
const MAX_CAUSES = 16;

export function authorNamed(name: AuthorName, cause?: AuxAuthor): AuxAuthor {
  return cause ? { kind: 'code', name, cause } : { kind: 'code', name };
}

export function isNamed(author: AuxAuthor, ...names: AuthorName[]): boolean {
  return author.kind === 'code' && names.includes(author.name as AuthorName);
}

/** The author, its cause, and so on to the first. */
export function chainOf(author: AuxAuthor): AuxAuthor[] {
  const chain = [author];
  for (let { cause } = author; cause && chain.length < MAX_CAUSES; { cause } = cause)
    chain.push(cause);
  return chain;
}

export function rootOf(author: AuxAuthor): AuxAuthor {
  return author.cause ? chainOf(author).at(-1)! : author;
}
