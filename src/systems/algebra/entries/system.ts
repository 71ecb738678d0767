/** What the systems share whose lines are polynomials. */
import { InputError } from "../../../cdcl-model/errors.js";
import { Formula } from "../../../cdcl-model/formula.js";
import { accepted } from "../../../entries/outcome.js";
import type { ProofSystem } from "../../../entries/system.js";
import { ByteWriter, type Output } from "../../../io/byte-writer.js";
import type { Input } from "../../../io/input.js";
import { checkAlgebraic } from "../check.js";
import type { AlgebraicProof } from "../proofs.js";

export interface Stated<Proof extends AlgebraicProof> {
  readonly formula: Formula;
  readonly proof: Proof;
}

interface Description<Proof> {
  readonly summary: string;
  read(formula: Formula, input: Input): Proof;
  linesOf(formula: Formula, proof: Proof): Iterable<string>;
  /** The name of its format, and who reads it. Default: ours, under the name of the system. */
  readonly format?: readonly [name: string, summary: string];
  /** How a file starts. Default: `p SYSTEM`. */
  readonly start?: RegExp;
}

export function polynomialSystem<Proof extends AlgebraicProof>(
  name: Proof["system"],
  description: Description<Proof>,
): ProofSystem<Stated<Proof>> {
  const { summary, format = [name, summary], start = new RegExp(`^p\\s+${name}\\b`) } = description;
  return {
    name,
    summary,
    measures: { size: "monomials", degree: "degree" },
    options: { modulus: { type: "number", least: 2, help: "work modulo this prime" } },
    formats: {
      [format[0]]: {
        summary: format[1],
        write: ({ formula, proof }, output) =>
          writeLines(description.linesOf(formula, proof), output),
      },
    },
    recognises: (line) => start.test(line),
    read: (formula, file) => ({ formula, proof: description.read(formula, file) }),
    expect({ formula, proof }) {
      if (formula instanceof Formula && Object(proof).system === name) return;
      throw new InputError(`the entry must build a formula, and a proof whose system is ${name}`);
    },
    // A format that names its field must name the one over which the proof is checked.
    adopt: (stated, { modulus }) =>
      modulus ? { ...stated, proof: { modulus, ...stated.proof } } : stated,
    check({ formula, proof }, options) {
      const own = "modulus" in proof ? proof.modulus : undefined;
      const modulus = (options.modulus as number | undefined) ?? own;
      if (own && own !== modulus)
        throw new InputError(`the proof is modulo ${own}, not ${modulus}`);
      const { verdict, degree, size } = checkAlgebraic(formula, proof, modulus);
      const headline = verdict
        ? `UNSAT: a valid refutation in ${name}${modulus ? ` modulo ${modulus}` : ""}`
        : `unfinished: every line is valid in ${name}, but the last is no contradiction`;
      const measures = { degree, size };
      return accepted(name, verdict, { headline, measures, rows: Object.entries(measures) });
    },
  };
}

export function writeLines(lines: Iterable<string>, output: Output): void {
  const writer = new ByteWriter(output);
  for (const line of lines) {
    writer.inline(line);
    writer.text("\n");
  }
  writer.flush();
}
