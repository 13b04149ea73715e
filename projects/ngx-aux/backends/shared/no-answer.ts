/** A request has timed out, which unlike a refusal may mean that the other end is gone. */
export class NoAnswer extends Error {
  constructor(timeout: number) {
    super(`There was no answer in ${timeout} ms.`);
  }
}
