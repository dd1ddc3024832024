import { functions } from "@fieldcase/core/testing/functions";
import { expression } from "../../harness/workbook.ts";
import { editText, instants, numberTexts, oddKeys, oddText } from "../mutation/texts.ts";

const operators = ["+", "-", "*", "div", "mod", "=", "!=", "<", "<=", ">", ">=", "and", "or"];

const references = [
  ..."name story sign n span open day hour moment one many site outline photo".split(" "),
  ..."group inner rows x parts y total due".split(" "),
].map((key) => expression(`@${key}`));

const paths = [
  ...[".", "..", "../..", "../n", "/data", "/data/rows/x", "current()", "current()/.."],
  ...["position(..)", "instance('kinds')/root/item", "instance('kinds')/root/item/label"],
];

const decimals = [
  ...numberTexts.filter((text) => !text.includes("e")),
  ...["(1 div 0)", "(-1 div 0)", "(0 div 0)", "pow(10, 308)", "pow(10, -320)", "100000000", "101"],
];

const meaningful = [
  ...["kinds", "name", "kind", "label", "a", "a b", "%Y%y%m%n%b%d%e%a%H%h%M%S%3", "%", "%Q"],
  ...["1 2;3 4;5 6;1 2", "91 181 0 0;x", "1e308 1e308;0 0", "(a*)*$", "(", "\\", "\\p{Han}"],
  ...["(?=a)", "(a{1000}){1000}", "[z-a]", "(".repeat(499) + ")".repeat(499), "a?".repeat(500)],
  ...[expression("@one"), "/data/one"],
];

const quoted = (text) => `'${text.replaceAll("'", "").slice(0, 3_000)}'`;

function leaf(random) {
  return random.pick([
    () => random.pick(references),
    () => random.pick(references),
    () => random.pick(paths),
    () => random.pick(decimals),
    () => quoted(random.pick(random.pick([meaningful, meaningful, instants, oddKeys]))),
    () => quoted(oddText(random)),
  ])();
}

/** Sound in its syntax, with no regard for what suits where. */
function generate(random, depth) {
  if (depth === 0) return leaf(random);
  const inner = () => generate(random, random.below(depth));
  const call = () => {
    const [name, { takes }] = random.pick([...functions]);
    const [least, most = least + 4] = takes;
    const count = random.chance(0.03)
      ? random.below(9)
      : least + random.below(Math.min(most - least, 4) + 1);
    return `${name}(${Array.from({ length: count }, inner).join(", ")})`;
  };
  const step = () => random.pick(["", "/x", "/parts/y", "/..", "/name", "[1]", "[last()]"]);
  return random.pick([
    ...Array(6).fill(call),
    () => `(${inner()} ${random.pick(operators)} ${inner()})`,
    () => `-${inner()}`,
    () => `${random.pick([...references, ...paths])}[${inner()}]${step()}`,
    () => `${expression("@rows")}[${random.pick(["x", "."])} = ${inner()}]${step()}`,
  ])();
}

/** Near the limits of 10,000 characters and 100 levels, on either side. */
function stretch(random, text) {
  const levels = 95 + random.below(8);
  const around = ([open, close]) => open.repeat(levels) + text + close.repeat(levels);
  const along = (joint) =>
    Array(Math.ceil(9_800 / (text.length + joint.length)))
      .fill(text)
      .join(joint);
  return random.pick([
    () =>
      around(
        random.pick([
          ["(", ")"],
          ["-", ""],
          ["string(", ")"],
          [".[", "]"],
        ]),
      ),
    () => around([expression("@rows["), "]"]),
    () => around(["join(", expression(", @x)")]),
    () => along(` ${random.pick(operators)} `),
    () => `concat(${along(",")})`,
    () => text + random.pick(["/..", "[1]", "/."]).repeat(3_000),
  ])();
}

export function anyExpression(random) {
  const text = generate(random, 1 + random.below(3));
  if (random.chance(0.05)) return stretch(random, text);
  return random.chance(0.2) ? editText(random, text) : text;
}
