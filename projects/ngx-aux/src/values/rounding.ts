export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/**
 * Cuts the tail that binary arithmetic leaves, as in 20.200000000000003. A third stays as it is.
 * @param from The largest number that went into it, whose noise a result near 0 still has.
 */
export function withoutTail(value: number, from: number): number {
  const whole = Math.log10(Math.abs(value) + Math.abs(from));
  const [short, long] = [11, 14].map((digits) => +value.toFixed(clamp(digits - whole, 0, 100)));
  // The sum makes 0 of -0.
  return short === long ? short + 0 : value;
}
