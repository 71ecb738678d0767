import { SYSTEMS } from "../catalogue/systems.js";
import { InputError, oneOf } from "../cdcl-model/errors.js";
import type { Entry, Simulation } from "./entry.js";
import { KINDS } from "./kinds.js";
import { entryOfSimulation } from "./simulation-entry.js";
import { SYSTEM_OF } from "./system.js";

const TYPES = ["flag", "number", "choice", "text", "file", "list", "words"];

/** An entry from a construction, a function from an instance's text to one, an entry or a simulation. */
export function asEntry(value: unknown): Entry {
  if (typeof value === "function") return { takes: "text", build: (text) => value(text) };
  const { schedule, build, takes, makes = "trace", from, to, options = {} } = Object(value);
  if (typeof schedule === "function") return { takes: "nothing", build: () => value as never };
  if (typeof build !== "function") {
    throw new InputError(
      "the default export must be a construction, a function that gives one, or an entry made by defineConstruction or defineSimulation",
    );
  }
  const systems = SYSTEMS.map(({ name }) => name);
  const simulates = from !== undefined || to !== undefined;
  if (simulates) {
    oneOf("from", from, systems);
    oneOf("to", to, systems);
  } else if (!Array.isArray(takes)) oneOf("takes", takes, KINDS);
  oneOf("makes", makes, [...Object.keys(SYSTEM_OF), ...systems]);
  for (const [name, spec] of Object.entries(options)) {
    const { type, choices } = Object(spec);
    if (!/^[a-z][a-zA-Z\d]*$/.test(name)) {
      throw new InputError(`an option has a name in camel case, such as asPrinted, not ${name}`);
    }
    oneOf(`the type of the option ${name}`, type, TYPES);
    if (type === "choice" && !Array.isArray(choices)) {
      throw new InputError(`the option ${name} needs a list of choices`);
    }
  }
  if (simulates) return entryOfSimulation(value as Simulation);
  const entry = value as Entry;
  return { ...entry, build: entry.build.bind(entry) };
}
