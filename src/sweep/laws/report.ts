/** What is said of the laws of a sweep, in words and in JSON. */
import { counted } from "../../io/counted.js";
import { type Curve, type Growth, growthsOf } from "../growth.js";
import type { Row } from "../rows.js";
import { type Law, LEAST_SIZES } from "./fit.js";
import { formulaOfLaw, rounded } from "./formula.js";

export const NO_PROOF = "Each law is a fit to these runs, and no proof.";
const NO_FAMILY =
  "No law is fitted to an instance that has no other size. Give a range, such as pyramid:2..8.";

export async function lawsOf(
  rows: readonly Row[],
  measures?: readonly string[],
): Promise<{ text: string; json: object }> {
  const growths = await growthsOf(rows, measures);
  return { text: lawsAsText(growths), json: lawsAsJson(growths) };
}

/** How far the curve's law goes, or why it has none. */
export function scopeOf(curve: Curve, variable: string): string {
  const { law, samples, unfinished } = curve;
  const sizes = sizesOf(curve);
  const clauses: string[] = [];
  if (!law) {
    const has = sizes.length < LEAST_SIZES ? `, and has ${sizes.length}` : " with values above 0";
    clauses.push(`too few sizes: a fit needs ${LEAST_SIZES}${has}`);
  } else {
    const range = `for ${variable} = ${law.from} to ${sizes.at(-1)}`;
    if (law.kind === "polynomial") {
      // A law for every third size need not hold for those between.
      const given = sizes.filter((size) => size >= law.from);
      const hasGaps = given[given.length - 1] - law.from >= given.length;
      clauses.push(`exact ${range}${hasGaps ? `, at ${given.length} sizes` : ""}`);
    } else {
      const [least, most] = law.spread.map((rate) => rounded(rate, law));
      const rate = law.kind === "power" ? "exponent" : "base";
      const medians = samples.length > sizes.length ? "medians " : "";
      clauses.push(medians + range, `${rate} ${least} to ${most}`);
      if (law.looksLogarithmic) clauses.push("a logarithm fits better");
    }
  }
  if (unfinished.length > 0) clauses.push(`${counted(unfinished.length, "size")} unfinished`);
  return clauses.join("; ");
}

function sizesOf({ samples }: Curve): number[] {
  return [...new Set(samples.map(([size]) => size))].sort((a, b) => a - b);
}

function lawsAsText(growths: readonly Growth[]): string {
  const blocks = growths.map(({ title, family, curves }) => {
    if (!family) return NO_FAMILY;
    const { variable } = family;
    const formulas = curves.map(({ measure, law }) => {
      const sign = law?.kind === "polynomial" ? "= " : "";
      return law ? `${measure} ${sign}${formulaOfLaw(law, variable)}` : measure;
    });
    const width = formulas.reduce((most, { length }) => Math.max(most, length), 0);
    const lines = curves.flatMap((curve, at) => [
      ...(curve.label === curves[at - 1]?.label ? [] : [`${curve.label} on ${title}`]),
      `  ${formulas[at].padEnd(width)}   ${scopeOf(curve, variable)}`,
    ]);
    return lines.join("\n") || `No run on ${title} has measures.`;
  });
  const hasLaw = growths.some(({ curves }) => curves.some(({ law }) => law));
  return [...blocks, ...(hasLaw ? [NO_PROOF] : [])].join("\n\n");
}

/** `fits` has the laws, and `unfitted` the measures that have none, each with the reason. */
function lawsAsJson(growths: readonly Growth[]): { fits: object[]; unfitted: object[] } {
  const [fits, unfitted]: object[][] = [[], []];
  for (const { title, family, against, curves } of growths) {
    for (const curve of curves) {
      const { label: series, measure, rows, law, unfinished } = curve;
      const about = { method: rows[0].method, measure, series, family: family && title, against };
      if (law && family) {
        const formula = formulaOfLaw(law, family.variable);
        const scope = { from: law.from, to: sizesOf(curve).at(-1), unfinished };
        fits.push({ ...about, ...jsonOf(law), formula, ...scope });
      } else {
        unfitted.push({ ...about, reason: family ? scopeOf(curve, family.variable) : NO_FAMILY });
      }
    }
  }
  return { fits, unfitted };
}

function jsonOf(law: Law): object {
  if (law.kind === "polynomial") {
    const { numerators, denominator, predicted } = law;
    const coefficients = numerators.map((each) => Number(each) / Number(denominator));
    return { exact: true, coefficients, exponent: numerators.length - 1, predicted };
  }
  const { kind, rate, factor, spread, looksLogarithmic } = law;
  const [exponent, base] = kind === "power" ? [rate, null] : [null, rate];
  return { exact: false, coefficients: [], exponent, base, factor, spread, looksLogarithmic };
}
