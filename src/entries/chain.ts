/** Carries a proof into another system, by the fewest simulations, and checks every result. */

import { SIMULATIONS } from "../catalogue/simulations.js";
import { SYSTEMS, systemNamed } from "../catalogue/systems.js";
import { InputError, oneOf } from "../cdcl-model/errors.js";
import { sameClauses } from "../formulas/same-clauses.js";
import { ADVERSARY } from "../systems/cdcl/entries/system.js";
import { InvalidProof, NoRefutation } from "../systems/resolution/invalid-proof.js";
import type { Simulation } from "./entry.js";
import { type Files, filesOf } from "./files.js";
import { type Settings, withDefaults } from "./options.js";
import { formulaIn } from "./product.js";
import { type Judged, judging, refuseStrayOptions } from "./proofs.js";
import type { Makes, Product, ProofSystem } from "./system.js";

/** One step of a chain. Without a simulation, the proof is already one in the system. */
export interface Link {
  readonly to: ProofSystem;
  readonly simulation?: Simulation;
}

/** The simulation of this name in the catalogue. */
export async function simulationNamed(name: string): Promise<Simulation> {
  oneOf("a simulation", name, Object.keys(SIMULATIONS));
  return { ...(await SIMULATIONS[name]()), name };
}

/**
 * The chain that takes a proof through the simulations `via`, and on to the system or format `goal`.
 * @param formatsOf the formats of a system, for a caller that has more of them than the system has
 */
export async function chainTo(
  source: Judged,
  goal: string,
  via: readonly Simulation[] = [],
  formatsOf = (system: ProofSystem): object => system.formats,
): Promise<Link[]> {
  const chain: Link[] = [];
  const extendTo = async (name: string): Promise<void> => {
    const isGoal = (each: ProofSystem): boolean =>
      each.name === name || Object.hasOwn(formatsOf(each), name);
    const last = chain.at(-1)?.to;
    // The outcome names the calculus of a sequent proof, which its system does not.
    const from = last?.name ?? source.outcome.system;
    if (from === name || isGoal(last ?? source.system)) return;
    const links = await shortestChain(from, isGoal);
    if (!links) throw new InputError(`no chain of simulations leads from ${from} to ${name}`);
    chain.push(...links);
  };
  for (const simulation of via) {
    await extendTo(simulation.from);
    chain.push({ to: systemNamed(simulation.to), simulation });
  }
  await extendTo(goal);
  return chain;
}

async function shortestChain(
  start: string,
  isGoal: (system: ProofSystem) => boolean,
): Promise<Link[] | undefined> {
  const all = await Promise.all(Object.keys(SIMULATIONS).map(simulationNamed));
  const usable = all.filter(({ changesFormula }) => !changesFormula);
  const chains = new Map<string, Link[]>([[start, []]]);
  for (const [name, chain] of chains) {
    const links: Link[] = [
      ...usable.flatMap((simulation) => {
        const { narrower, from, to } = simulation;
        if (narrower?.[0] === name) return { to: systemNamed(narrower[1]), simulation };
        return from === name ? { to: systemNamed(to), simulation } : [];
      }),
      ...SYSTEMS.filter((each) => each.includes?.(name)).map((to) => ({ to })),
    ];
    for (const link of links) {
      if (isGoal(link.to)) return [...chain, link];
      if (!chains.has(link.to.name)) chains.set(link.to.name, [...chain, link]);
    }
  }
  return undefined;
}

/** The checkers and simulations of a chain, to which its options go. */
export function takersIn(chain: readonly Link[]): (ProofSystem | Simulation)[] {
  return chain.flatMap(({ to, simulation }) => (simulation ? [simulation, to] : [to]));
}

/** The proof after each link. It stops at the first that its checker does not accept. */
export function along(
  source: Judged,
  chain: readonly Link[],
  options: Settings,
  files: Files,
): Judged[] {
  const results: Judged[] = [];
  let last = source;
  for (const { to, simulation } of chain) {
    const make = (): object => {
      const product = simulation ? resultOf(simulation, last, options, files) : bare(last);
      return to.adopt?.(product, options) ?? product;
    };
    last = judging(to, make, options);
    results.push(last);
    if (!last.outcome.finished) break;
  }
  return results;
}

/** The proof without what was said of the way that it was made. */
function bare({ proof }: Judged): object {
  return { ...proof, notes: undefined, notesOn: undefined, source: undefined };
}

/**
 * Runs one simulation on a proof that has been checked, and checks the result.
 * @param options those of the simulation, and those of the checker
 * @throws InvalidProof if the source is no finished proof
 */
export function simulate(simulation: Simulation, source: Judged, options: Settings = {}): Judged {
  const { from, to } = simulation;
  const inclusion = source.outcome.system === from ? [] : [{ to: systemNamed(from) }];
  if (!inclusion.every((link) => link.to.includes?.(source.outcome.system))) {
    throw new InputError(
      `the simulation starts from ${from}, but the proof is in ${source.outcome.system}`,
    );
  }
  const chain = [...inclusion, { to: systemNamed(to), simulation }];
  return endOf(finished(source), chain, options);
}

/**
 * Carries a proof that has been checked into the system or format `to`, and checks every result.
 * @returns the last result, which is the first that its checker does not accept, if there is one
 * @throws InvalidProof if the source is no finished proof, and InputError if no chain leads there
 */
export async function translate(
  source: Judged,
  to: string,
  options: Settings = {},
): Promise<Judged> {
  return endOf(source, await chainTo(finished(source), to), options);
}

function endOf(source: Judged, chain: readonly Link[], options: Settings): Judged {
  refuseStrayOptions(options, [{ options: ADVERSARY }, ...takersIn(chain)]);
  return along(source, chain, options, filesOf()).at(-1) ?? source;
}

export function finished(source: Judged): Judged {
  const { finished, error, headline } = source.outcome;
  if (finished) return source;
  throw new NoRefutation(error?.rule ?? "unfinished", error?.message ?? headline, error?.line);
}

/** Such as `length 9, width 2, space 4`. */
export function mainMeasuresOf({ system, outcome }: Judged): string {
  return Object.keys(system.measures)
    .map((name) => `${name} ${outcome.measures[name]}`)
    .join(", ");
}

/** What a simulation builds, which is not checked yet. */
export function resultOf(
  simulation: Simulation,
  source: Judged,
  options: Settings,
  files: Files,
): Product<Makes> {
  if (simulation.makesEveryChoice) refuseChoices(simulation, options);
  const settings = withDefaults(simulation.options ?? {}, options) as never;
  const built = Object(simulation.build(bare(source) as never, settings, files));
  const given = formulaIn(source.proof as object);
  const product =
    formulaIn(built) || simulation.changesFormula ? built : { ...built, formula: given };
  systemNamed(simulation.to).expect(product);
  const made = formulaIn(product);
  if (!simulation.changesFormula && given && !(made && sameClauses(given, made))) {
    const message =
      "the result is about another formula than the source: if that is meant, set changesFormula";
    throw new InvalidProof("other-formula", message);
  }
  return product;
}

/** If the run ignored `--order fifo`, its success would be taken for an answer about that order. */
function refuseChoices({ name = "the simulation" }: Simulation, options: Settings): void {
  for (const choice of ["learn", "order"] as const) {
    if ([undefined, ADVERSARY[choice].default].some((usual) => usual === options[choice])) continue;
    throw new InputError(
      `${name} chooses every propagation and learned clause itself, so it cannot run under --${choice} ${options[choice]}`,
    );
  }
}
