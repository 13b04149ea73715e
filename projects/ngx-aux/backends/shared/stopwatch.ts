/** Gives the ms since now. The steady clock may stand still while the computer sleeps, and the other may be set back. */
export function stopwatch(): () => number {
  const [steady, wall] = [performance.now(), Date.now()];
  return () => Math.max(performance.now() - steady, Date.now() - wall);
}
