import { describe, expect, test } from "vitest";
import { LEDGER } from "../properties/ledger.js";
import { runClaim } from "../properties/run-claim.js";
import { withSaboteur } from "../properties/saboteur.js";

const seeds = Array.from({ length: Number(process.env.SEEDS ?? 1) }, (_, seed) => seed);
const modules = import.meta.glob("../properties/*/saboteurs.ts", { eager: true });
const saboteurs = Object.values(modules).flatMap((module) => module.saboteurs);

describe.each(saboteurs)("$name", (saboteur) => {
  test.each(saboteur.caughtBy)("is caught by %s", (id) => {
    const claim = LEDGER.find((each) => each.id === id);
    expect(claim.recorded ?? "holds").toBe("holds");
    const status = (seed) =>
      withSaboteur(saboteur, () => runClaim(claim, { seed, shrink: false }).status);
    expect(seeds.filter((seed) => status(seed) === "holds")).toEqual([]);
  });
});
