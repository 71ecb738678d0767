import { claims as atserias } from "./atserias/claims.js";
import { claims as beame } from "./beame/clause-learning.js";
import { claims as restarts } from "./beame-sabharwal/claims.js";
import { claims as bell } from "./bell/claims.js";
import { claims as anyCut } from "./beyond/any-cut.js";
import { claims as following } from "./beyond/following.js";
import { claims as anyPebble } from "./beyond/pebble.js";
import { claims as pebblings } from "./beyond/pebblings.js";
import { claims as guarded } from "./bonet-buss-johannsen/claims.js";
import { claims as buss } from "./buss/claims.js";
import { claims as bussDasKnop } from "./buss-das-knop/claims.js";
import { claims as stones } from "./buss-kolodziejczyk/claims.js";
import type { Claim } from "./claim.js";
import { claims as binaryPebble } from "./elffers/binary-pebble.js";
import { claims as extraction } from "./elffers/extraction.js";
import { claims as graphs } from "./elffers/graphs.js";
import { claims as laws } from "./elffers/laws.js";
import { claims as pebble } from "./elffers/pebble.js";
import { claims as resolution } from "./elffers/resolution.js";
import { claims as tradeOffs } from "./elffers/trade-offs.js";
import { claims as treePebblings } from "./elffers/tree-pebblings.js";
import { claims as tseitin } from "./elffers/tseitin.js";
import { claims as border } from "./elffers/tseitin-border.js";
import { claims as worstCase } from "./elffers/worst-case.js";
import { claims as formulas } from "./formulas/claims.js";
import { claims as hertel } from "./hertel/claims.js";
import { claims as jia } from "./jia/claims.js";
import { claims as johannsen } from "./johannsen/claims.js";
import { claims as absorption } from "./pipatsrisawat/absorption.js";
import { claims as separations } from "./separations/claims.js";
import { claims as pruning } from "./separations/pruning.js";
import { claims as vanGelder } from "./van-gelder/claims.js";

const MAIN_PAPER = [
  ...from(
    "Elffers et al.",
    resolution,
    worstCase,
    pebble,
    treePebblings,
    binaryPebble,
    tradeOffs,
    graphs,
    tseitin,
    border,
    anyCut,
    extraction,
  ),
  ...formulas,
];

/** Every claim of the papers that a run can test. The main paper's come first, in its order. */
export const LEDGER: readonly Claim[] = [
  ...MAIN_PAPER.sort((a, b) => numberOf(a) - numberOf(b)),
  ...anyPebble,
  ...from("Ours", pebblings),
  ...laws,
  ...from("Ours", following),
  ...separations,
  ...pruning,
  ...from("Pipatsrisawat and Darwiche", absorption),
  ...from("Atserias, Fichte and Thurley", atserias),
  ...from("Johannsen", johannsen),
  ...from("Van Gelder", vanGelder),
  ...from("Hertel et al.", hertel),
  ...from("Beame, Kautz and Sabharwal, in Sabharwal's thesis", beame),
  ...buss,
  ...from("Buss, Das and Knop", bussDasKnop),
  ...from("Beame and Sabharwal, in Buss's slides", restarts),
  ...from("Jia et al.", jia),
  ...from("Bell", bell),
  ...guarded,
  ...from("Buss and Kołodziejczyk", stones),
];

/** Puts the source before each claim's place in it. Without a place, `lemma-5.3` is at Lemma 5.3. */
function from(source: string, ...lists: (readonly Claim[])[]): Claim[] {
  return lists.flat().map((claim) => {
    const [, word, number] = /([a-z]+)-(\d[\d.]*)/.exec(claim.id) ?? [];
    const place = claim.place ?? (word && `${word[0].toUpperCase()}${word.slice(1)} ${number}`);
    return { ...claim, place: place ? `${source}, ${place}` : source };
  });
}

/** 514 for `lemma-5.14`. Claims without a number come last. */
function numberOf({ id }: Claim): number {
  const [, section = 9, item = 0] = /(\d+)\.(\d+)/.exec(id) ?? [];
  return 100 * Number(section) + Number(item);
}
