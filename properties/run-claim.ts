import fc from "fast-check";
import { InputError } from "../src/cdcl-model/errors.js";
import { checkParameter } from "../src/pebbling/dag.js";
import type { Claim, Status } from "./claim.js";
import type { ClaimResult } from "./claim-result.js";
import { attempt } from "./runner/attempt.js";
import { binomialTest } from "./runner/binomial.js";
import { climb } from "./runner/climb.js";
import { counterexampleOf, isRefuting, type Refutation } from "./runner/counterexample.js";
import { exhaustPart, type Findings, resultOf } from "./runner/exhaust.js";
import { Ascent, familiesOf, type Growth } from "./runner/growth.js";
import { Tally } from "./runner/tally.js";

/** How `runClaim` searches. */
export interface ClaimOptions {
  /** The most random instances to try. Default: the claim's own number. */
  readonly runs?: number;
  /** The work for each family of `grown`. Default: the claim's own. */
  readonly work?: number;
  /** For a quick test: start with this share of the runs, and draw more only if they do not decide. */
  readonly share?: number;
  /** Default: 0. */
  readonly seed?: number;
  /** `false` reports the first counterexample as it is. */
  readonly shrink?: boolean;
  /** In place of a sample: every instance up to this size, from the claim's enumerator. */
  readonly exhaustive?: number;
}

type Verdict = Pick<ClaimResult, "status" | "runs"> & Partial<ClaimResult>;

/** A sample may be undecided by chance, so a claim draws up to this many times its own number. */
const PATIENCE = 4;
const SEEDS_APART = 1_000_003;
const DEFAULT_WORK = 200_000;
const DEFAULT_ERROR = 0.001;

/** A record, so that the compiler holds it to the parts of `Claim`. */
const PARTS: Record<keyof Claim, true> = {
  id: true,
  place: true,
  statement: true,
  recorded: true,
  kind: true,
  runs: true,
  instances: true,
  covers: true,
  grown: true,
  work: true,
  edit: true,
  probability: true,
  error: true,
  exhaustive: true,
  check: true,
  witness: true,
};

/**
 * Searches for a counterexample: among random instances, then by the claim's edits, and then up its
 * families. It shrinks the one that it finds.
 * @throws InputError if the claim has an unknown part, or its check crashes or gives no verdict
 */
export function runClaim<Instance>(
  claim: Claim<Instance>,
  options: ClaimOptions = {},
): ClaimResult {
  refuseUnknownParts(claim);
  if (options.exhaustive !== undefined) return exhaust(claim, options.exhaustive);
  const { id, recorded = "holds", probability } = claim;
  const search = new Search(claim, options);
  const verdict = probability === undefined ? search.forAll() : search.forMost(probability);
  const { seed, tally } = search;
  const kind = verdict.status === "refuted" ? claim.kind : undefined;
  return { id, recorded, seed, ...verdict, kind, ...tally.summary() };
}

/** A misspelt `grown` or `covers` would leave a weaker test, which the claim might pass. */
function refuseUnknownParts(claim: Pick<Claim, "id">): void {
  const unknown = Object.keys(claim).find((part) => !Object.hasOwn(PARTS, part));
  if (unknown === undefined) return;
  const known = Object.keys(PARTS).join(", ");
  throw new InputError(`the claim ${claim.id} has "${unknown}", which is none of ${known}`);
}

class Search<Instance> {
  readonly seed: number;
  readonly tally: Tally<Instance>;
  private readonly claim: Claim<Instance>;
  private readonly options: ClaimOptions;
  /** The instances of a round, after which the search looks whether it can stop. */
  private readonly numRuns: number;
  private readonly rounds: number;

  constructor(claim: Claim<Instance>, options: ClaimOptions) {
    const { seed = 0, share = 1, runs } = options;
    const own = claim.runs ?? (claim.recorded === "refuted" ? 5000 : 100);
    this.claim = claim;
    this.options = options;
    this.seed = seed;
    this.tally = new Tally(claim);
    this.numRuns = runs ?? Math.ceil(share * own);
    checkParameter(`the runs of ${claim.id}`, this.numRuns, 1);
    this.rounds = runs === undefined ? Math.ceil((PATIENCE * own) / this.numRuns) : 1;
  }

  /** Every instance must pass. */
  forAll(): Verdict {
    const { claim, tally, options } = this;
    const families = familiesOf(claim);
    let runs = 0;
    for (let round = 0; round < this.rounds && (round === 0 || !tally.isCovered); round++) {
      const drawn = this.draw(round, (instance) => tally.count(instance));
      runs += drawn.runs;
      if (drawn.counterexample) return { status: "refuted", ...drawn, runs };
    }

    const { edits, failure } = climb(tally, this.numRuns, this.seed);
    const tried = { runs, edits: edits || undefined };
    if (failure) return { status: "refuted", ...tried, counterexample: this.shrunk(failure) };

    const grown: Growth[] = [];
    const work = options.work ?? claim.work ?? DEFAULT_WORK;
    checkParameter(`the work of ${claim.id}`, work, 1);
    for (const [name, family] of families) {
      const ascent = new Ascent(tally, name, family);
      grown.push(ascent.follow(work, options.shrink !== false));
      const { counterexample } = ascent;
      if (counterexample) return { status: "refuted", ...tried, grown, counterexample };
    }
    const holds = tally.isCovered && !grown.some(({ crossing, sameAt }) => crossing || sameAt);
    const status = holds ? "holds" : "inconclusive";
    return { status, ...tried, grown: grown.length > 0 ? grown : undefined };
  }

  /** At least this share of the instances must pass. */
  forMost(least: number): Verdict {
    const { claim, tally, rounds } = this;
    const { id, error = DEFAULT_ERROR } = claim;
    if (![least, error].every((each) => typeof each === "number" && each > 0 && each < 1)) {
      throw new InputError(`the probability and the error of ${id} must lie between 0 and 1`);
    }
    if (claim.grown || claim.edit) {
      throw new InputError(
        `${id} has a probability, so no one instance of grown or edit refutes it`,
      );
    }
    let [runs, status]: [number, Status] = [0, "inconclusive"];
    let example: Refutation | undefined;
    const count = (instance: Instance): void => {
      try {
        tally.count(instance);
      } catch (thrown) {
        if (!isRefuting(thrown)) throw thrown;
        example ??= counterexampleOf(claim, instance, thrown);
      }
    };
    for (let round = 0; round < rounds && status === "inconclusive"; round++) {
      // By default fast-check favours small and extreme values, which would skew the share.
      runs += this.draw(round, count, { unbiased: true, endOnFailure: true }).runs;
      // Each look at the sample may err, so the looks share the error.
      status = binomialTest(tally.passed, runs, least, error / rounds);
      if (status === "holds" && !tally.isCovered) status = "inconclusive";
    }
    const counterexample = status === "refuted" ? example : undefined;
    return { status, runs, probability: { passed: tally.passed, least, error }, counterexample };
  }

  /** Runs `check` on random instances until it throws. */
  private draw(
    round: number,
    check: (instance: Instance) => void,
    parameters: fc.Parameters<[Instance]> = {},
  ): { runs: number; counterexample?: Refutation } {
    const { claim, numRuns } = this;
    const details = fc.check(fc.property(claim.instances, check), {
      seed: this.seed + round * SEEDS_APART,
      numRuns,
      endOnFailure: this.options.shrink === false,
      ...parameters,
    });
    const { failed, numRuns: runs, errorInstance: error, counterexample: found } = details;
    if (!failed) return { runs };
    if (!found) throw new InputError(`${claim.id}: too many instances miss its precondition`);
    return { runs, counterexample: counterexampleOf(claim, found[0], error) };
  }

  /** An instance that was not drawn shrinks too, if the claim's arbitrary knows its kind. */
  private shrunk({ instance, error }: { instance: Instance; error: unknown }): Refutation {
    const found = counterexampleOf(this.claim, instance, error);
    const check = (each: Instance): void => void attempt(this.claim, each);
    return this.draw(0, check, { examples: [[instance]], numRuns: 1 }).counterexample ?? found;
  }
}

function exhaust<Instance>(claim: Claim<Instance>, largest: number): ClaimResult {
  checkParameter("the size", largest, 1);
  const parts: Findings[] = [];
  while (parts.length < largest && !parts.at(-1)?.counterexample) {
    parts.push(exhaustPart(claim, { size: parts.length + 1, first: 0, stride: 1 }));
  }
  return resultOf(claim, parts);
}
