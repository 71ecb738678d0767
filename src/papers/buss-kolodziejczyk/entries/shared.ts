export const STONES = {
  stones: { type: "number", help: "the number of stones (default: one for each vertex)", least: 1 },
} as const;
