export interface Uncheckable {
  readonly id: string;
  readonly statement: string;
  readonly reason: string;
}

/** The numbered statements that no claim covers, each with the reason. */
export const NOT_CHECKABLE: readonly Uncheckable[] = [
  ...listed("an informal summary", {
    "theorem-3.1": "Theorem 5.22 for 1UIP; theorem-5.22 checks its upper bounds",
    "theorem-3.2": "Corollary 5.27 for 1UIP; corollary-5.27 checks its upper bounds",
    "theorem-3.3": "Theorem 6.3 without restarts; theorem-6.3 checks its upper bounds",
  }),
  // It speaks of all proofs, and a run is only one.
  ...listed("a lower bound", {
    "theorem-5.22-lower-bound": "the trade-off for stacks of superconcentrators",
    "theorem-5.26-lower-bound": "the trade-off for Carlson–Savage graphs",
    "corollary-5.27-lower-bound": "the same, exponential for g(n) = n^(1/8)",
    "theorem-5.32": "the time of every black-white pebbling of a bit reversal graph, with n = 2^k",
    "theorem-5.33-lower-bound": "the trade-off for bit reversal graphs",
    "theorem-6.2-lower-bound": "the trade-off for Tseitin grids in resolution",
    "theorem-6.3-lower-bound": "the trade-off for Tseitin grids in CDCL",
    "johannsen-lower-bounds":
      "the pebbling number of Theorem 4, and Theorems 5, 6 and 2 for all refutations",
    "van-gelder-lower-bounds": "Theorem 5.7, and so the bound of Theorem 5.8",
    "hertel-lower-bounds":
      "Corollary 2, which rests on lower bounds for the refinements; hertel-theorem-3 runs the restriction in its proof",
    "beame-lower-bounds":
      "Proposition 4.2, and so Corollary 4.2 and the lower halves of Theorem 4.1 and Corollary 4.1",
  }),
];

function listed(reason: string, statements: Record<string, string>): Uncheckable[] {
  return Object.entries(statements).map(([id, statement]) => ({ id, statement, reason }));
}
