/**
 * A formula and its trace pass from the scanner to the replay as blocks of integers. Each record is
 * its code, then its numbers. A list has its length first.
 */
export const enum Code {
  /** The numbers of variables and of clauses. */
  Header,
  /** A list of distinct literals of the formula. */
  Axiom,
  Decide,
  Propagate,
  Learn,
  Delete,
  Restart,
  Sat,
  Unsat,
}
