const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/**
 * Measures the peers in turns, after a round to warm up. A shared machine may halve its speed from
 * one second to the next, so each sample counts relative to the first peer's of the same round.
 */
export async function medians(peers, rounds, measure) {
  const samples = Object.fromEntries(peers.map((peer) => [peer, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const peer of round % 2 ? peers : peers.toReversed()) {
      const sample = await measure(peer);
      if (round > 0) samples[peer].push(sample);
    }
  }
  const first = samples[peers[0]];
  const ratioOf = (peer) => median(samples[peer].map((sample, round) => sample / first[round]));
  return Object.fromEntries(peers.map((peer) => [peer, ratioOf(peer) * median(first)]));
}
