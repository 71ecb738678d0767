/** What a tree with lemmas can be held to, and the proof systems that these restrictions define. */
import { InvalidProof } from "../resolution/invalid-proof.js";

export const STEP_RULES = ["standard", "w-resolution", "degenerate"] as const;
export type StepRule = (typeof STEP_RULES)[number];

/** With none of these, a step may follow any of the three rules, and any kept clause is a lemma. */
export interface LemmaTreeRestrictions {
  /** Every step follows this rule. A standard step follows all three. */
  readonly steps?: StepRule;
  /** No variable is eliminated twice on a path of the tree. Paths do not go on through lemmas. */
  readonly regularTree?: boolean;
  /** No lemma has more literals. */
  readonly lemmaWidth?: number;
  /** Every step in the subtree of a lemma has a leaf as a premise. */
  readonly inputLemmas?: boolean;
  /** The pivots on the path to a leaf falsify its clause. Implies `regularTree`. */
  readonly withinPool?: boolean;
  /** A path ends as soon as it falsifies an axiom or a kept clause. Implies `withinPool`. */
  readonly greedy?: boolean;
  /** Where a path leaves unit clauses, the pivot is the literal of one. Implies `withinPool`. */
  readonly unitPropagation?: boolean;
}

export type LemmaTreeSystem = "rtl" | "wrti" | "pool" | "cl";

/** RTL(k) is `rtl` with a `lemmaWidth`. */
export const LEMMA_TREE_SYSTEMS: Readonly<Record<LemmaTreeSystem, LemmaTreeRestrictions>> = {
  rtl: { steps: "standard" },
  wrti: { steps: "w-resolution", regularTree: true, inputLemmas: true },
  pool: { steps: "degenerate", withinPool: true },
  cl: { steps: "degenerate", greedy: true, unitPropagation: true },
};

/** The restrictions as options of the command. */
export const LEMMA_TREE_OPTIONS = {
  system: {
    type: "choice",
    help: "hold it to a proof system",
    choices: Object.keys(LEMMA_TREE_SYSTEMS),
  },
  steps: { type: "choice", help: "every step follows this rule", choices: STEP_RULES },
  regularTree: { type: "flag", help: "no path of the tree eliminates a variable twice" },
  lemmaWidth: { type: "number", help: "no lemma has more literals" },
  inputLemmas: { type: "flag", help: "lemmas are derived by input resolution" },
  withinPool: { type: "flag", help: "each leaf is falsified by the pivots on its path" },
  greedy: { type: "flag", help: "a path ends at its first falsified clause" },
  unitPropagation: { type: "flag", help: "unit clauses are branched on first" },
} as const;

export type Restriction =
  | `${StepRule}-steps`
  | "regular-tree"
  | "lemma-width"
  | "input-lemmas"
  | "within-pool"
  | "greedy"
  | "unit-propagation";

/** A rule is broken at a node. */
export class InvalidNode extends InvalidProof {
  readonly index: number;

  constructor(index: number, rule: string, message: string) {
    super(rule, message);
    this.index = index;
  }
}

/** Notes the restrictions that a tree breaks, and stops at one that it is held to. */
export class Breaches {
  private readonly demanded: ReadonlySet<Restriction>;
  private readonly broken = new Set<Restriction>();

  constructor(restrictions: readonly LemmaTreeRestrictions[]) {
    this.demanded = new Set(restrictions.flatMap(namesOf));
  }

  note(restriction: Restriction, index: number, explain: () => string): void {
    if (this.demanded.has(restriction)) throw new InvalidNode(index, restriction, explain());
    this.broken.add(restriction);
  }

  has(restriction: Restriction): boolean {
    return this.broken.has(restriction);
  }

  /** Whether one of these is demanded, or the tree may still keep them all. */
  matter(...restrictions: Restriction[]): boolean {
    const { demanded, broken } = this;
    return restrictions.some((r) => demanded.has(r)) || !restrictions.some((r) => broken.has(r));
  }

  systems(): LemmaTreeSystem[] {
    const all = Object.keys(LEMMA_TREE_SYSTEMS) as LemmaTreeSystem[];
    return all.filter((system) => !namesOf(LEMMA_TREE_SYSTEMS[system]).some((r) => this.has(r)));
  }
}

function namesOf(restrictions: LemmaTreeRestrictions): Restriction[] {
  const { steps, regularTree, lemmaWidth, inputLemmas, greedy, unitPropagation } = restrictions;
  const withinPool = restrictions.withinPool || greedy || unitPropagation;
  const names: (Restriction | false | undefined)[] = [
    steps && `${steps}-steps`,
    (regularTree || withinPool) && "regular-tree",
    lemmaWidth !== undefined && "lemma-width",
    inputLemmas && "input-lemmas",
    withinPool && "within-pool",
    greedy && "greedy",
    unitPropagation && "unit-propagation",
  ];
  return names.filter((name) => typeof name === "string");
}
