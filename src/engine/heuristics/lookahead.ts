import { InputError } from "../../cdcl-model/errors.js";
import type { ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import { MachineView } from "../../cdcl-model/machine-view.js";
import type { Ints, TraceSink } from "../../cdcl-model/trace.js";
import { BEFORE_LEVEL_0 } from "../../cdcl-model/trail.js";
import { levelOf, type SolverView } from "../../cdcl-model/view.js";
import { Analyser } from "../driver/analysis.js";
import type { Adversary } from "../driver/driver.js";
import { Agenda } from "../driver/order.js";
import { Minimizer } from "./minimizer.js";
import type { Minimization } from "./settings.js";

/**
 * An unchecked copy of the solver's state, on which a decision can be tried and taken back.
 *
 * A solver with a full database would make room at the conflict, but the model deletes in stable
 * states only. So room for a whole run of conflicts must be made before the decision that starts it.
 */
export class Lookahead implements TraceSink {
  readonly borrows = true;
  private readonly machine: MachineView;
  private readonly agenda: Agenda;
  private readonly analyser: Analyser;
  private readonly minimizer: Minimizer;
  private readonly clause = new IntBuffer();

  constructor(formula: Formula, adversary: Adversary, minimization: Minimization) {
    const { learn = "1uip", order = "first" } = adversary;
    const unforeseeable = (): never => {
      throw new InputError(
        "a limit on space needs a learning scheme and order that are not random",
      );
    };
    if (learn.startsWith("random") || order === "random") unforeseeable();
    this.machine = new MachineView(formula);
    this.agenda = new Agenda(order, unforeseeable);
    this.analyser = new Analyser(formula.variables, learn, unforeseeable);
    this.minimizer = new Minimizer(formula.variables, minimization);
  }

  /** How many clauses the solver in `view` would learn from `decision` to its next stable state. */
  conflictsAfter(decision: Literal, view: SolverView): number {
    const { machine, agenda } = this;
    let conflicts = 0;
    agenda.clear();
    this.decide(decision);
    for (let { mode } = machine; mode === "UNIT" || mode === "CONFLICT"; { mode } = machine) {
      if (mode === "CONFLICT") {
        const conflict = agenda.firstOf(machine.watches.falsifiedIds());
        const analysis = this.analyser.analyse(machine, conflict);
        agenda.clear();
        this.learn(view.lastId + ++conflicts, this.minimizer.minimize(machine, analysis).literals);
      } else {
        machine.watches.reportUnits(agenda);
        agenda.take(machine);
        this.propagate(agenda.forced, agenda.reason);
      }
    }
    this.rewind(view, conflicts);
    return conflicts;
  }

  decide(literal: Literal): void {
    this.settled().decide(literal);
  }

  propagate(literal: Literal, reason: ClauseId): void {
    this.settled().propagate(literal, this.machine.arena.addressOf(reason));
  }

  /** For literals in the order of the trail, as an analysis gives them. */
  learn(id: ClauseId, literals: Ints): void {
    const { machine, clause } = this;
    clause.clear();
    for (let i = literals.length - 1; i >= 0; i--) clause.push(literals[i]);
    machine.learn(id, clause, clause.length === 1 ? 0 : levelOf(machine, clause.data[1]));
  }

  delete(id: ClauseId): void {
    this.machine.delete(this.machine.arena.addressOf(id));
  }

  restart(): void {
    this.machine.backjump(BEFORE_LEVEL_0);
  }

  /** Undoes the last level, the only one that differs from `view`, and copies what is missing. */
  private rewind(view: SolverView, learned: number): void {
    this.machine.backjump(this.machine.level - 1);
    for (let count = learned; count > 0; count--) this.delete(view.lastId + count);
    for (let at = this.machine.trailLength + 1; at <= view.trailLength; at++) {
      const reason = view.reasonAt(at);
      if (reason === null) this.decide(view.literalAt(at));
      else this.propagate(view.literalAt(at), reason);
    }
  }

  /** The question settles the watches, which they must be before the trail grows. */
  private settled(): MachineView {
    this.machine.watches.hasFalsified();
    return this.machine;
  }
}
