/** A template's `check`, which refuses an upper price that is below the lower one. */
export function checkPriceRange({ min, max }: { min: number; max: number }): { max: string } | undefined {
  return max < min ? { max: 'a price that is not below “From”' } : undefined;
}
