/** Every instance of a claim, size by size, in parts that can run side by side. */
import fc from "fast-check";
import { InputError } from "../../src/cdcl-model/errors.js";
import type { Shard } from "../../src/sweep/sweep.js";
import type { Claim, Enumerator } from "../claim.js";
import type { ClaimResult } from "../claim-result.js";
import { keepCloser } from "./attempt.js";
import { counterexampleOf, printed } from "./counterexample.js";
import { type Closest, type Coverage, Tally } from "./tally.js";

/** Of the instances of one size, those whose position is `first` modulo `stride`. */
export interface Part {
  readonly size: number;
  readonly first: number;
  readonly stride: number;
}

export interface Findings extends Pick<ClaimResult, "bounds" | "coverage" | "counterexample"> {
  readonly size: number;
  readonly passed: number;
  /** Of the counterexample. */
  readonly position: number;
  /** Of all the instances of this size in their order, if this part takes only some. */
  readonly digest: number;
}

const WHOLE: Shard = { index: 1, count: 1 };

export function enumeratorOf<Instance>(claim: Claim<Instance>): Enumerator<Instance> {
  const { id, exhaustive, probability } = claim;
  if (probability !== undefined) {
    throw new InputError(`${id} has a probability, which only its random instances can test`);
  }
  if (typeof exhaustive?.instances === "function" && typeof exhaustive.scope === "function") {
    return exhaustive;
  }
  throw new InputError(`${id} has no enumerator: exhaustive, with instances(size) and scope(size)`);
}

/** Shards take the instances in turn, and so do the jobs within a shard. */
export function partsOf(size: number, jobs: number, { index, count }: Shard = WHOLE): Part[] {
  if (index < 1 || index > count) {
    throw new InputError(`a shard is i/n with i from 1 to n, not ${index}/${count}`);
  }
  const stride = jobs * count;
  return Array.from({ length: jobs }, (_, job) => ({
    size,
    first: job * count + index - 1,
    stride,
  }));
}

/** Stops at the first counterexample. */
export function exhaustPart<Instance>(claim: Claim<Instance>, part: Part): Findings {
  const enumerator = enumeratorOf(claim);
  const tally = new Tally(enumerator.check ? { ...claim, check: enumerator.check } : claim);
  let [position, digest] = [-1, 0];
  let counterexample: ClaimResult["counterexample"];
  for (const instance of enumerator.instances(part.size)) {
    if (part.stride > 1) digest = mixed(digest, printed(instance));
    if (++position % part.stride !== part.first) continue;
    try {
      tally.count(instance);
    } catch (error) {
      if (fc.PreconditionFailure.isFailure(error)) continue;
      counterexample = counterexampleOf(claim, instance, error);
      break;
    }
  }
  const { passed } = tally;
  return { size: part.size, passed, ...tally.summary(), position, digest, counterexample };
}

/** FNV-1a. */
function mixed(digest: number, text: string): number {
  for (const character of `${text}\n`)
    digest = Math.imul(digest ^ character.charCodeAt(0), 16_777_619);
  return digest >>> 0;
}

/** Parts go by position, so they would miss instances if each met them in an order of its own. */
function digestOf(id: string, parts: readonly Findings[]): string {
  const digests = new Map(parts.map(({ size, digest }) => [size, digest]));
  if (parts.some(({ size, digest }) => digests.get(size) !== digest)) {
    throw new InputError(`the enumerator of ${id} does not give the same instances each time`);
  }
  return mixed(0, `${[...digests.values()]}`)
    .toString(16)
    .padStart(8, "0");
}

/** @param parts all those of each size, up to the last size or to the first with a counterexample */
export function resultOf<Instance>(
  claim: Claim<Instance>,
  parts: readonly Findings[],
  shard: Shard = WHOLE,
): ClaimResult {
  const { id, recorded = "holds" } = claim;
  const { size } = parts[parts.length - 1];
  const failures = parts.filter((each) => each.counterexample);
  const [failure] = failures.sort((a, b) => a.position - b.position);
  const passed = parts.reduce((sum, each) => sum + each.passed, 0);
  const isWhole = shard.count === 1;
  const proved = !failure && isWhole && passed > 0;
  const digest = failure ? undefined : digestOf(id, parts);
  const result = {
    id,
    recorded,
    runs: passed + (failure ? 1 : 0),
    seed: 0,
    bounds: closestOf(parts),
    coverage: coverageOf(parts, passed),
    exhaustive: {
      size,
      scope: enumeratorOf(claim).scope(size),
      proved,
      digest: isWhole ? undefined : digest,
    },
  };
  if (!failure) return { ...result, status: proved || !isWhole ? "holds" : "inconclusive" };
  return { ...result, status: "refuted", kind: claim.kind, counterexample: failure.counterexample };
}

function closestOf(parts: readonly Findings[]): Closest[] {
  const closest = new Map<string, Closest>();
  for (const each of parts.flatMap(({ bounds }) => bounds)) keepCloser(closest, each.name, each);
  return [...closest.values()];
}

/** Where every instance is tried, no case needs a share. */
function coverageOf(parts: readonly Findings[], total: number): Coverage[] {
  const counts = new Map<string, number>();
  for (const { coverage, passed } of parts) {
    for (const { name, share } of coverage) {
      counts.set(name, (counts.get(name) ?? 0) + Math.round(share * passed));
    }
  }
  return [...counts].map(([name, count]) => ({ name, share: count / (total || 1), least: 0 }));
}
