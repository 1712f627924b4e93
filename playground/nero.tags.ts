const SECONDS: Record<string, number> = { seconds: 1, minutes: 60, hours: 3600, days: 86_400 };

export default {
  /** `!duration [2, hours]`, in seconds. */
  duration([amount, unit]: [number, string]): number {
    const seconds = SECONDS[unit];
    if (!seconds) throw new Error(`the unit must be one of ${Object.keys(SECONDS).join(", ")}`);
    return amount * seconds;
  },
};
