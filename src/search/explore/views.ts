/** The two views between a schedule and the merged runs: one records its reads, one guards them. */
import type { Formula } from "../../cdcl-model/formula.js";
import { clauseOf, type SolverView } from "../../cdcl-model/view.js";
import { ScheduleView } from "../../engine/driver/view.js";
import { Detail, type Run } from "./run.js";

export type Question = (view: ScheduleView) => unknown;

type Member = keyof ScheduleView;

/** A view that passes every read to `read`: its member, its argument if any, and itself as a question. */
export function interceptedView(
  state: SolverView,
  read: (member: Member, question: Question, args?: [number?]) => unknown,
): ScheduleView {
  const view = new ScheduleView(state);
  // A read is known by its result, so this one goes through `clause`.
  view.copyClause = (id, into) => {
    into.clear();
    for (const literal of clauseOf(view, id)) into.push(literal);
  };
  const members = Object.getOwnPropertyDescriptors(ScheduleView.prototype);
  for (const [name, { get }] of Object.entries(members)) {
    if (name === "constructor" || name === "copyClause") continue;
    const member = name as Member;
    const getter = (): unknown => read(member, (each) => each[member]);
    const method = (argument?: number): unknown =>
      read(member, (each) => Reflect.apply(each[member] as () => unknown, each, [argument]), [
        argument,
      ]);
    Object.defineProperty(view, name, get ? { get: getter } : { value: method });
  }
  return view;
}

/** The details in which the runs that one stands for may differ, as far as a value shows them. */
type Leak = (run: Run, value: unknown, formula: Formula) => Detail;

const ids: Leak = ({ vague }) => vague & Detail.Ids;
const costs: Leak = ({ vague }) => vague & Detail.Costs;
const learnedIds: Leak = (run, value, formula) =>
  [value].flat().some((id) => id && !formula.isAxiom(id as number))
    ? run.vague & Detail.Ids
    : Detail.None;
const position: Leak = ({ trail }, value) =>
  trail[Math.abs(value as number) - 1]?.isVague ? Detail.Order : Detail.None;

const LEAKS: Partial<Record<Member, { argument?: Leak; result?: Leak }>> = {
  lastId: { result: ids },
  measures: { result: costs },
  scheme: { result: costs },
  reasonOf: { result: learnedIds },
  isReason: { argument: learnedIds },
  positionOf: { result: position },
  literalAt: { argument: position },
  reasonAt: { argument: position, result: learnedIds },
  propagatedBy: { argument: learnedIds, result: position },
  clause: { argument: learnedIds },
  learnedClauses: { result: learnedIds },
  unitClauses: { result: learnedIds },
  falsifiedClauses: { result: learnedIds },
};

/** Looks at one run, and notes each read whose result may differ among the runs that it stands for. */
export class GuardedView {
  readonly view: ScheduleView;
  /** What the runs would have to be kept apart by. */
  missed = Detail.None;
  run: Run;

  constructor(state: SolverView, run: Run) {
    const plain = new ScheduleView(state);
    this.run = run;
    this.view = interceptedView(state, (member, question, args) => {
      const result = question(plain);
      const leaks = LEAKS[member];
      this.missed |= leaks?.argument?.(this.run, args?.[0], state.formula) ?? Detail.None;
      this.missed |= leaks?.result?.(this.run, result, state.formula) ?? Detail.None;
      return result;
    });
  }
}
