/** The two views between a schedule and the merged runs: one records its reads, one guards them. */
import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { Measures } from "../../cdcl-model/measures.js";
import type { Scheme } from "../../cdcl-model/rules.js";
import { clauseOf, type SolverView } from "../../cdcl-model/view.js";
import { ScheduleView } from "../../engine/driver/view.js";
import { Detail, type Run } from "./run.js";

export type Question = (view: ScheduleView) => unknown;

/** A view that passes every read to `read`, by its name and as a question. */
export function recordingView(
  state: SolverView,
  read: (name: string, question: Question) => unknown,
): ScheduleView {
  const view = new ScheduleView(state);
  const members = Object.getOwnPropertyDescriptors(ScheduleView.prototype);
  for (const [name, { get }] of Object.entries(members)) {
    if (name === "constructor" || name === "copyClause") continue;
    const member = (each: ScheduleView): unknown => each[name as keyof ScheduleView];
    const method = (argument?: number): unknown =>
      read(`${name}(${argument ?? ""})`, (each) =>
        (member(each) as (argument?: number) => unknown).call(each, argument),
      );
    Object.defineProperty(view, name, get ? { get: () => read(name, member) } : { value: method });
  }
  // A read is recorded by its result, so this one goes through `clause`.
  view.copyClause = (id, into) => {
    into.clear();
    for (const literal of clauseOf(view, id)) into.push(literal);
  };
  return view;
}

/** Looks at one run, and notes each read whose result may differ among the runs that it stands for. */
export class GuardedView extends ScheduleView {
  /** What the runs would have to be kept apart by. */
  missed = Detail.None;
  run: Run;

  constructor(state: SolverView, run: Run) {
    super(state);
    this.run = run;
  }

  override get lastId(): ClauseId {
    this.needs(Detail.Ids);
    return super.lastId;
  }

  override get measures(): Readonly<Measures> {
    this.needs(Detail.Costs);
    return super.measures;
  }

  override get scheme(): Scheme {
    this.needs(Detail.Costs);
    return super.scheme;
  }

  override reasonOf(literal: Literal): ClauseId | null | undefined {
    return this.id(super.reasonOf(literal));
  }

  override isReason(id: ClauseId): boolean {
    return super.isReason(this.id(id));
  }

  override positionOf(literal: Literal): number {
    return this.position(super.positionOf(literal));
  }

  override literalAt(position: number): Literal {
    return super.literalAt(this.position(position));
  }

  override reasonAt(position: number): ClauseId | null {
    return this.id(super.reasonAt(this.position(position)));
  }

  override propagatedBy(id: ClauseId): number {
    return this.position(super.propagatedBy(this.id(id)));
  }

  override clause(id: ClauseId): Literal[] | undefined {
    return super.clause(this.id(id));
  }

  override copyClause(id: ClauseId, into: IntBuffer): void {
    super.copyClause(this.id(id), into);
  }

  override learnedClauses(): ClauseId[] {
    return super.learnedClauses().map(this.id);
  }

  override unitClauses(): ClauseId[] {
    return super.unitClauses().map(this.id);
  }

  override falsifiedClauses(): ClauseId[] {
    return super.falsifiedClauses().map(this.id);
  }

  private readonly id = <Id extends ClauseId | null | undefined>(id: Id): Id => {
    if (id && !this.formula.isAxiom(id)) this.needs(Detail.Ids);
    return id;
  };

  private position(position: number): number {
    if (this.run.trail[Math.abs(position) - 1]?.isVague) this.missed |= Detail.Order;
    return position;
  }

  private needs(detail: Detail): void {
    this.missed |= this.run.vague & detail;
  }
}
