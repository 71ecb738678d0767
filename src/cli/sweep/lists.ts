/** Parsers for the options of `sweep`. A list is separated by commas, and a repeated option adds to it. */
import { InvalidArgumentError } from "commander";
import { expandRanges } from "../../sweep/ranges.js";
import type { Shard } from "../../sweep/sweep.js";

type Lists = Record<string, string[]>;
type ListParser<T> = (text: string, earlier?: T[]) => T[];

export function listOf<T>(parse: (item: string) => T): ListParser<T> {
  return (text, earlier = []) => {
    const items = text.split(",").flatMap((item) => expandRanges(item.trim()));
    return [...new Set([...earlier, ...items.map((item) => parse(item))])];
  };
}

/** `as-printed=false,true`. The values stay text, for each method to read as its own option's. */
export function optionLists(text: string, earlier: Lists = {}): Lists {
  const [, flag, list = "true"] = /^-*([a-z][\w-]*)(?:=(.+))?$/i.exec(text) ?? [];
  if (!flag) throw new InvalidArgumentError("It must be NAME=LIST, such as k=2..4.");
  const name = flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return {
    ...earlier,
    [name]: listOf(String)(list, Object.hasOwn(earlier, name) ? earlier[name] : []),
  };
}

/** For an option that is repeated for each file. */
export function filesLike(name: RegExp, advice: string): ListParser<string> {
  return (path, earlier = []) => {
    if (name.test(path)) return [...earlier, path];
    throw new InvalidArgumentError(advice);
  };
}

export function shard(text: string): Shard {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  if (index === undefined) throw new InvalidArgumentError("It must be i/n, such as 2/8.");
  return { index: Number(index), count: Number(count) };
}
