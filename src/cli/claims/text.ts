/** The results of claims, for people. */

import { type ClaimResult, isAsRecorded } from "../../../properties/claim-result.js";
import { tightness } from "../../../properties/runner/attempt.js";
import { counted } from "../../io/counted.js";
import type { Shard } from "../../sweep/sweep.js";

const SHOWN_BOUNDS = 12;
const SHOWN_CHARACTERS = 60;

/** What stands beside the status. */
export function noteOf(result: ClaimResult, shard?: Shard): string {
  const surprise = isAsRecorded(result) ? undefined : `NOT AS RECORDED (${result.recorded})`;
  return [result.kind, extentOf(result, shard), surprise].filter(Boolean).join(", ");
}

function extentOf(result: ClaimResult, shard?: Shard): string {
  const { status, recorded, runs, exhaustive } = result;
  if (!exhaustive) return sampleOf(result);
  const { size, scope, proved, digest } = exhaustive;
  const isPart = shard !== undefined && shard.count > 1;
  const ofShard = isPart ? `shard ${shard.index}/${shard.count} of ` : "";
  if (status === "refuted") return `at size ${size}, the least in ${ofShard}the enumeration`;
  const record = recorded === "refuted" ? "; recorded as refuted" : "";
  return `${proved ? "proved for" : "in"} ${ofShard}${scope} (${counted(runs, "instance")}${record}${digest ? `; enumeration ${digest}` : ""})`;
}

function sampleOf({ runs, edits, grown = [], probability }: ClaimResult): string {
  if (probability) {
    const { passed, least, error } = probability;
    return `${passed} of ${counted(runs, "run")} pass, tested against probability ${least} at error ${error}`;
  }
  const sizes = grown.map(({ family, size, refuted }) => {
    return `${family ? `${family} ` : ""}${refuted ? "at" : "up to"} size ${size}`;
  });
  return [counted(runs, "run"), edits && counted(edits, "edit"), ...sizes]
    .filter(Boolean)
    .join(", ");
}

/** What left the claim open, and for each bound the instance that came closest. */
export function linesUnder({ status, coverage, bounds, grown = [] }: ClaimResult): string[] {
  if (status === "refuted") return [];
  const crossings = grown.flatMap(({ family, crossing }) => {
    if (!crossing) return [];
    const near = Number(crossing.size.toPrecision(2));
    const place = `near size ${near < 1e7 ? near : near.toExponential()}${family ? ` of ${family}` : ""}`;
    return `out of reach: ${crossing.name} gains on its bound, and would pass it ${place}; --work goes further`;
  });
  const stalled = grown.flatMap(({ family = "the family", size, sameAt }) =>
    sameAt ? `does not grow: ${family} gives the same instance at sizes ${sameAt} and ${size}` : [],
  );
  const limits = grown.flatMap(({ limit }) => (limit ? `past a limit at ${limit}` : []));
  const missed = coverage
    .filter(({ share, least }) => share < least)
    .map(({ name, share, least }) => {
      return `too rare: ${name}, in ${percent(share)} of the runs where ${percent(least)} must be`;
    });
  const closest = bounds.slice(0, SHOWN_BOUNDS).map(({ name, value, bound, instance }) => {
    return `${name}: ${rounded(value)} of ${rounded(bound)}, on ${shortened(instance, SHOWN_CHARACTERS)}`;
  });
  const hidden = bounds.length - closest.length;
  const more = hidden > 0 ? [`and ${counted(hidden, "more bound")}, in --json`] : [];
  return [...crossings, ...stalled, ...limits, ...missed, ...closest, ...more].map(
    (line) => `    ${line}`,
  );
}

export function summaryOf(results: readonly ClaimResult[]): string {
  const recorded = `${results.filter(isAsRecorded).length} of ${results.length} as recorded`;
  const bounds = results.flatMap((each) => (each.status === "holds" ? each.bounds : []));
  if (results.length === 1 || bounds.length === 0) return recorded;
  const met = bounds.filter((each) => tightness(each) >= 1 / 4).length;
  return `${met} of ${counted(bounds.length, "bound")} met to a quarter or better\n${recorded}`;
}

/** Rounded down, so that a share which falls short never reads as enough. */
function percent(share: number): string {
  return `${Math.floor(1000 * share + 1e-9) / 10}%`;
}

function rounded(value: number): number {
  return Math.round(100 * value) / 100;
}

export function shortened(text: string, most: number): string {
  const line = text.replace(/\s+/g, " ");
  return line.length > most ? `${line.slice(0, most - 1)}…` : line;
}
