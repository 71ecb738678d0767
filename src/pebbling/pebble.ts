/** Pebble: a black pebbling as a CDCL refutation with restarts (Section 5.1). */
import { InputError } from "../cdcl-model/errors.js";
import {
  decide,
  forgetSpent,
  learn,
  procedure,
  propagated,
  refuted,
  release,
  restart,
  type Schedule,
} from "../engine/driver/commands.js";
import type { Construction } from "../engine/driver/construction.js";
import { dagAnnotation } from "./annotation.js";
import type { AnyDag } from "./dag.js";
import { defaultPebbling } from "./default-pebbling.js";
import { isPaperCase, pebblingFormula } from "./formula.js";
import { checkPebbling, type Pebbling } from "./game.js";
import { generalPebble } from "./general-pebble.js";
import { type Substitution, XOR } from "./substitution.js";
import { type Bit, XorVertex } from "./xor-vertex.js";

export interface PebbleOptions {
  /** Default: `defaultPebbling(dag)`. Moves after a sink is first pebbled are left out. */
  readonly pebbling?: Pebbling;
  /** Default: XOR of two. */
  readonly substitution?: Substitution;
  /** Runs the paper's procedure, without the repair of PebbleSink. */
  readonly asPrinted?: boolean;
}

/**
 * Refutes Peb_G^⊕ in space at most 2s + 3, for a pebbling of space s (Lemma 5.3). Above in-degree 2,
 * or with another substitution, it runs a procedure of ours: see docs/pebbling.md for its bounds.
 * @throws IllegalMove if the pebbling is not legal
 */
export function pebble(dag: AnyDag, options: PebbleOptions = {}): Construction {
  const { pebbling = defaultPebbling(dag), substitution = XOR, asPrinted = false } = options;
  checkPebbling(dag, pebbling);
  const isGeneral = !isPaperCase(dag, substitution);
  if (isGeneral && asPrinted) {
    throw new InputError("the paper prints Pebble only for XOR of two and in-degree at most 2");
  }
  return {
    formula: pebblingFormula(dag, substitution),
    forgetsEagerly: isGeneral,
    annotations: () => [dagAnnotation(dag, substitution)],
    schedule: () =>
      isGeneral ? generalPebble(dag, substitution, pebbling) : follow(dag, pebbling, asPrinted),
  };
}

function* follow(dag: AnyDag, pebbling: Pebbling, asPrinted: boolean): Schedule {
  for (const move of pebbling) {
    const v = new XorVertex(dag, Math.abs(move));
    if (dag.isSink(v.vertex)) {
      yield pebbleSink(v, { asPrinted });
      return;
    }
    if (dag.isSource(v.vertex)) continue;
    if (move > 0) {
      yield halfPebble(v, 0);
      yield halfPebble(v, 1);
    } else {
      yield release(v.vertex);
      yield forgetSpent();
    }
  }
}

const halfPebble = procedure("HalfPebble", function* (v: XorVertex, b: Bit): Schedule {
  yield decide(v.first(b));
  yield decide(v.second(b));
  yield findConflicts(v, b);
  yield learn({ clause: v.pebbleClause(b), asserts: -v.second(b), keepAs: v.vertex });
  yield restart();
  yield forgetSpent();
});

const findConflicts = procedure("FindConflicts", (w: XorVertex, b: Bit): Schedule => {
  const [u, v] = w.predecessors();
  return v ? conflictsWithTwo(w, b, u, v) : conflictWithOne(w, b, u);
});

function* conflictWithOne(w: XorVertex, b: Bit, u: XorVertex | undefined): Schedule {
  // The sink of the one-vertex graph has no predecessor: its own axioms conflict.
  if (!u) return;
  yield decide(u.first(0));
  yield learn({ clause: [...w.pebbleClause(b), u.first(1)], asserts: u.first(1) });
}

/** With w even and both of its predecessors pebbled. It is also Case 1 of QuickVisit. */
export function* conflictsWithTwo(w: XorVertex, b: Bit, u: XorVertex, v: XorVertex): Schedule {
  const [w1, w2] = w.pebbleClause(b);
  const [u1, u2, v1] = [u.first(1), u.second(1), v.first(1)];
  yield decide(-u1);
  yield propagated(u2);
  yield decide(-v1);
  yield learn({ clause: [w1, w2, u1, -u2, v1], asserts: v1 });
  yield learn({ clause: [w1, w2, u1], asserts: u1 });
  yield propagated(-u2);
  yield decide(-v1);
  yield learn({ clause: [w1, w2, -u1, u2, v1], asserts: v1 });
}

const pebbleSink = procedure(
  "PebbleSink",
  function* (z: XorVertex, { asPrinted }: PebbleOptions): Schedule {
    const isSource = z.dag.isSource(z.vertex);
    yield decide(z.first(0));
    if (!isSource) yield propagated(z.second(0));
    yield findConflicts(z, 0);
    yield learn({ clause: [z.first(1)], asserts: z.first(1) });
    if (!isSource) yield propagated(z.second(1));
    // The repair. The paper keeps the three clauses of the first half through the second.
    if (!isSource && !asPrinted) yield forgetSpent();
    yield findConflicts(z, 1);
    yield refuted();
  },
);
