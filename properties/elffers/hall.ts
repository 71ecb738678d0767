/** The step of Theorem 5.2 that bounds the pebbles: Hall's theorem, on the clauses in memory. */
import fc from "fast-check";
import { upTo } from "../../src/collections/ranges.js";
import { Memory, type Scope } from "../../src/papers/ben-sasson-nordstrom/core.js";
import { type Claim, cover, defineClaim, ensure } from "../claim.js";
import { assignmentsOf } from "../clauses.js";

const VERTICES = upTo(6);
const SETS = assignmentsOf(VERTICES.length)
  .map((truths) => truths.filter((v) => v > 0))
  .sort((a, b) => a.length - b.length);

function coreOf(clauses: readonly Scope[]): Scope {
  const excesses = SETS.map(
    (set) => clauses.filter((clause) => clause.every((v) => set.includes(v))).length - set.length,
  );
  return SETS[excesses.indexOf(Math.max(...excesses))];
}

/** A clause that enters, by its vertices, or which one is erased. */
const changes = fc.oneof(
  { arbitrary: fc.shuffledSubarray(VERTICES, { minLength: 1, maxLength: 3 }), weight: 2 },
  fc.nat(99),
);

export const hall: Claim = defineClaim({
  id: "theorem-5.2-core",
  place: "Theorem 5.2 (the step is ours)",
  statement:
    "as clauses come and go, the core is the least set of vertices that is most outnumbered by the clauses within it",
  instances: fc.noBias(fc.array(changes, { maxLength: 30, size: "max" })),
  runs: 60,
  covers: { "a core that leaves out a clause": 0.15, "a core that shrinks": 0.15 },
  check(history) {
    const memory = new Memory();
    const clauses: Scope[] = [];
    let before = 0;
    for (const change of history) {
      if (typeof change !== "number") {
        clauses.push(change);
        memory.add(change);
      } else for (const clause of clauses.splice(change % clauses.length, 1)) memory.delete(clause);
      const [found, core] = [[...memory.core().keys()].sort(), coreOf(clauses)];
      ensure(`${found}` === `${core}`, `the core is {${core}}, not {${found}}`);
      const isOutside = clauses.flat().some((v) => !core.includes(v));
      cover("a core that leaves out a clause", core.length > 0 && isOutside);
      cover("a core that shrinks", core.length < before);
      before = core.length;
    }
  },
});
