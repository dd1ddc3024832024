const badUtf8 = ["ff", "c080", "eda080", "f4908080", "e282", "efbbbf", "00"];
const extremes = ["00000000", "ffffffff", "7fffffff", "ffffff7f", "80000000", "feffffff", "ffff"];

/** A copy with one change. Half of them fall near an end, where formats keep their headers. */
export function mutateBytes(random, bytes) {
  const reach = random.below(Math.min(bytes.length, 200) + 1);
  const at = random.chance(0.5)
    ? random.below(bytes.length + 1)
    : random.pick([reach, bytes.length - reach]);
  const splice = (removed, added) =>
    Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
  const overwrite = (added) => splice(added.length, added);
  return random.pick([
    () => overwrite(Buffer.of(bytes[at] ^ (1 << random.below(8)))),
    () => overwrite(Buffer.of(random.below(256))),
    () => overwrite(Buffer.from(random.pick(extremes), "hex")),
    () => overwrite(Buffer.from(random.pick(extremes), "hex")),
    () => splice(0, Buffer.from(random.pick(badUtf8), "hex")),
    () => splice(1 + random.below(16), Buffer.alloc(0)),
    () => splice(0, bytes.subarray(at, at + random.below(200))),
    () => bytes.subarray(0, at),
  ])();
}
