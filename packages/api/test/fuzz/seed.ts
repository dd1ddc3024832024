import { crc32 } from "node:zlib";
import { createRandom } from "../simulation/random.ts";

export const seed = Number(process.env.FUZZ_SEED || 1);
const scale = Number(process.env.FUZZ_SCALE || 1);

export const scaled = (rounds) => Math.ceil(rounds * scale);

export const isChosen = (target) => (process.env.FUZZ_ONLY || target) === target;

/** Each round has numbers of its own, so a target replays alone and a longer run only adds rounds. */
export const randomFor = (target, round) => createRandom(crc32(`${seed} ${target} ${round}`));

export const howToReplay = (target, round) =>
  `Round ${round} of FUZZ_SEED=${seed} FUZZ_SCALE=${scale} FUZZ_ONLY='${target}' npm test -- fuzz`;

/** Readable in a terminal, whatever it holds and however long it is. */
export function shown(text) {
  const escaped = JSON.stringify(
    String(text)
      .slice(0, 200_000)
      .replace(/(.)\1{40,}/gs, asRun),
  ).slice(1, -1);
  const whole = escaped.replaceAll('\\"', '"');
  return whole.length > 1_500 ? `${whole.slice(0, 1_500)}… (${text.length} long)` : whole;
}

const asRun = (run, character) => `‹${character}×${run.length}›`;
