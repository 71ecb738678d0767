/** What every pane of a run shows, and how it gets to another place. */
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Place } from "../address.js";
import type { Action, Solver } from "../hand/move.js";
import type { Now } from "../instance-scenes.js";

export interface Steering extends Now {
  readonly place: Place;
  readonly solver: Solver;
  /** The slot whose figure has the whole page, whichever figure that is at the moment. */
  readonly enlarged: string | undefined;
  enlarge(slot: string | undefined): void;
  change(to: Partial<Place>): void;
  goTo(moment: number): void;
  /** Makes them in turn, and stops at one that is illegal. False if it does. */
  make(...actions: Action[]): boolean;
}

export const NowContext = createContext<Steering | undefined>(undefined);

export function useNow(): Steering {
  return useContext(NowContext) as Steering;
}

export function toggled<T>(list: readonly T[], item: T): T[] {
  return list.includes(item) ? list.filter((each) => each !== item) : [...list, item];
}
