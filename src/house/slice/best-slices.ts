// The order in which samples are tried: by how typical each is, and by the baggage that a copy of it would carry.
import type { ClassIndex } from '../../source/class-index';
import { Habits } from '../compare/habits';
import type { Ranked } from '../compare/rank';
import { baggageOf } from './baggage';
import { sliceSample, type Slice } from './slice';

const SAMPLES_TRIED = 5;
/** A few more are tried if they are nearly as typical. */
const MOST_SAMPLES_TRIED = 8;
const NEARLY_AS_TYPICAL = 0.5;
/** One that is this far out passes the checks only by luck. */
const UNTYPICAL = 1.2;
/** For each piece, on the scale of the ranking. */
const BAGGAGE_COST = 0.04;

interface Sliced {
  slice: Slice;
  cost: number;
}

/** Slicing is slow, so a sample is sliced only once it could beat those before it. */
export function* bestSlices(index: ClassIndex, ranked: Ranked[]): Generator<Slice> {
  const sliced: Sliced[] = [];
  const best = ranked[0]?.cost ?? 0;
  const isWorthTrying = ({ cost }: Ranked, at: number): boolean =>
    cost - best <= (at < SAMPLES_TRIED ? UNTYPICAL : NEARLY_AS_TYPICAL);
  const tried = ranked.slice(0, MOST_SAMPLES_TRIED).filter(isWorthTrying);
  for (const { profile, cost } of tried) {
    while (sliced[0] && sliced[0].cost <= cost) yield (sliced.shift() as Sliced).slice;
    const peers = ranked.map((each) => each.profile).filter((each) => each !== profile);
    const slice = sliceSample(index, new Habits(profile, peers));
    sliced.push({ slice, cost: cost + BAGGAGE_COST * baggageOf(slice) });
    sliced.sort((a, b) => a.cost - b.cost);
  }
  yield* sliced.map(({ slice }) => slice);
}
