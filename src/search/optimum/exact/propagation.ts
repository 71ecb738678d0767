/** Every way in which unit propagation can go on from a trail, up to a stable state or a conflict. */
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import type { Scheme } from "../../../cdcl-model/rules.js";
import { atMostOne, lowest, type Mask, negated, POSITIVE, within } from "../masks/masks.js";
import { TooLarge } from "../race.js";
import { eachLesson, type Lesson } from "./lessons.js";
import { EMPTY, extended, type Trail } from "./trail.js";

/** The ways on from one state can be exponentially many, and nothing else runs meanwhile. */
const MAX_TRAILS_FROM_A_STATE = 1 << 21;

export type Finish = (trail: Trail, time: number, mode: "DEFAULT" | "UNSAT") => void;

export class Propagation {
  /** Counts the trails that are met. */
  trails = 0;
  /** Collects the learned clauses without which there would be other ways. */
  obstacles: Mask[] = [];
  private readonly scheme: Scheme;
  private readonly oneOrder: boolean;
  private readonly cheapest: boolean;
  private readonly axioms: number;
  /** By the leading zeros of a literal, the axioms that it shortens. */
  private readonly shortened: readonly (readonly Mask[])[];
  /** A stack: all axioms, and then the unit clauses of each trail on the way. */
  private readonly units = new IntBuffer();
  private readonly passed: Mask[] = [];
  // The call at hand.
  private learned: readonly Mask[] = [];
  private finish: Finish = () => {};
  private lessons: Lesson[] = [];

  constructor(axioms: readonly Mask[], scheme: Scheme, without: readonly string[]) {
    this.scheme = scheme;
    this.oneOrder = !without.includes("oneOrder");
    this.cheapest = !without.includes("cheapest");
    this.axioms = axioms.length;
    this.shortened = Array.from({ length: 33 }, (_, zeros) =>
      axioms.filter((axiom) => axiom & negated(2 ** (31 - zeros))),
    );
    this.units.append(Int32Array.from(axioms));
  }

  /**
   * Calls `finish` with each stable state and refutation, and returns the lessons of the conflicts.
   * @param falsified comes with the trail of a prefix. On any other, no axiom may have been unit
   * before the last assignment.
   */
  follow(
    trail: Trail,
    learned: readonly Mask[],
    time: number,
    finish: Finish,
    falsified?: readonly Mask[],
  ): Lesson[] {
    this.learned = learned;
    this.finish = finish;
    this.lessons = [];
    if (falsified?.length) for (const conflict of falsified) this.analyse(trail, conflict, time);
    else this.explore(trail, time, 0, falsified || trail === EMPTY ? this.axioms : 0);
    return this.lessons;
  }

  /** Some trail that makes just these literals false. They must be those of a stable state. */
  trailTo(falses: Mask, learned: readonly Mask[]): Trail {
    let trail = EMPTY;
    for (;;) {
      this.follow(trail, learned, 0, (stable) => (trail = stable));
      if (trail.falses === falses) return trail;
      trail = extended(trail, negated(lowest(falses & ~trail.falses)), 0);
    }
  }

  /** The axioms that may have been unit before the last assignment are on the stack, up to `to`. */
  private explore(trail: Trail, time: number, from: number, to: number): void {
    if (++this.trails > MAX_TRAILS_FROM_A_STATE) throw new TooLarge();
    const { units, passed, learned } = this;
    const { falses } = trail;
    const shortened = this.shortened[Math.clz32(trail.literal)];
    const first = units.length;
    let byAxioms = 0;
    for (let i = from; i < to; i++) byAxioms |= this.collect(units.data[i], falses);
    for (let i = 0; i < shortened.length; i++) byAxioms |= this.collect(shortened[i], falses);
    const firstLearned = units.length;
    let forced = byAxioms;
    for (let i = 0; i < learned.length; i++) forced |= this.collect(learned[i], falses);
    if (forced === 0) this.finish(trail, time, "DEFAULT");

    const end = units.length;
    const passedBefore = passed.length;
    for (let i = first; i < end; i++) {
      const unit = units.data[i];
      const literal = unit & ~falses;
      const clashes = (forced & negated(literal)) !== 0;
      // Where the axioms alone would allow a stable state, or the opposite literal.
      if (i >= firstLearned && (byAxioms === 0 || (clashes && !(byAxioms & literal)))) {
        this.obstacles.push(unit);
      }
      // One order. Of two clauses that clash, either may be the reason: the first resolvent is the
      // same. Other propagations commute, so a reason that was passed over is not taken later.
      if (this.oneOrder && (clashes ? !(literal & POSITIVE) : passed.includes(unit))) continue;
      const longer = extended(trail, literal, unit);
      if (!clashes) {
        this.explore(longer, time + 1, first, firstLearned);
        passed.push(unit);
      }
      for (let j = first; clashes && j < end; j++) {
        if (within(units.data[j], longer.falses)) this.analyse(longer, units.data[j], time + 1);
      }
    }
    while (passed.length > passedBefore) passed.pop();
    units.length = first;
  }

  /** If the clause is unit, stacks it and returns the literal that it forces. */
  private collect(clause: Mask, falses: Mask): Mask {
    const open = clause & ~falses;
    if (!atMostOne(open) || negated(open) & falses) return 0;
    this.units.push(clause);
    return open;
  }

  private analyse(trail: Trail, conflict: Mask, time: number): void {
    if (trail.level === 0) this.finish(trail, time, "UNSAT");
    else eachLesson(this.scheme, trail, conflict, time, this.note);
  }

  /** The cheapest way to each clause is enough: the backjump erases all else that the ways differ in. */
  private readonly note = (lesson: Lesson): void => {
    const { lessons } = this;
    const rival = this.cheapest ? lessons.findIndex(({ clause }) => clause === lesson.clause) : -1;
    if (rival < 0) lessons.push(lesson);
    else if (lesson.time < lessons[rival].time) lessons[rival] = lesson;
  };
}
