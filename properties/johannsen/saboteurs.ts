import { upTo } from "../../src/collections/ranges.js";
import { xorPebblingRtl } from "../../src/papers/johannsen/refutation.js";
import { restrict } from "../../src/papers/johannsen/restriction.js";
import { xorify } from "../../src/papers/johannsen/xorify.js";
import { Dag } from "../../src/pebbling/dag.js";
import { paulTarjanCeloniParts } from "../../src/pebbling/families/paul-tarjan-celoni.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import { plainPebblingFormula } from "../../src/pebbling/formula.js";
import { blindTree } from "../faults.js";
import { type Saboteur, sabotage } from "../saboteur.js";

const RESTRICTING = [
  "johannsen-proposition-1",
  "beame-proposition-4.1",
  "beame-lemma-4.2",
  "hertel-theorem-3",
  "van-gelder-theorem-5.8",
];
const XORIFYING = [
  "johannsen-xorification",
  "johannsen-theorem-5",
  "johannsen-theorem-6-restriction",
];

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(restrict, RESTRICTING, {
    "a restriction sets nothing": (proof, _, goal) => restrict(proof, [], goal),
  }),
  ...sabotage(restrict, ["johannsen-proposition-1"], {
    "a restriction ignores its goal": (proof, rho) => restrict(proof, rho),
  }),
  ...sabotage(paulTarjanCeloniParts, ["johannsen-theorem-4"], {
    "a pyramid stands in for the graph of Paul, Tarjan and Celoni"(k) {
      const dag = pyramid(2 ** k - 1);
      return { dag, sources: upTo(2 ** k), sinks: upTo(2 ** k).map((j) => dag.size + 1 - j) };
    },
  }),
  ...sabotage(xorify, XORIFYING, {
    "xorification ignores β": (formula, k) => xorify(formula, k),
    "xorification keeps only the first row": (formula, k, beta) =>
      xorify(formula, k, { ...beta, single: upTo(formula.variables) }),
  }),
  ...sabotage(xorify, ["johannsen-theorem-5", "johannsen-theorem-6-restriction"], {
    "xorification ignores β above 8 variables": (formula, k, beta) =>
      xorify(formula, k, formula.variables > 8 ? {} : beta),
  }),
  ...sabotage(xorPebblingRtl, ["johannsen-theorem-7"], {
    "the RTL refutation ignores its graph": (_, k) => xorPebblingRtl(new Dag([[]]), k),
    "the RTL refutation is a blind search": (dag, k) =>
      blindTree(xorify(plainPebblingFormula(dag), k)),
  }),
];
