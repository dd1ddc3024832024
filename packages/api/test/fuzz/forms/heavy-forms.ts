import { expression } from "../../harness/workbook.ts";

const room = 20 * 2 ** 20 - 200;

/** Items with commas between them: as many as fit into a form, and no more than `most`. */
function filling(item, { most = Infinity } = {}) {
  const items = [];
  for (let used = 0; items.length < most; ) {
    const next = item(items.length.toString(36));
    used += next.length + 1;
    if (used > room) break;
    items.push(next);
  }
  return items.join();
}

const form = (settings) => `{"code":"heavy","edition":"1",${settings}}`;
const fields = (item, limits = {}) => form(`"fields":[${filling(item, limits)}]`);
const options = (list) => form(`"fields":[{"key":"a","type":"choice","options":[${list}]}]`);
const rule = (key, text) => `{"key":"${key}","type":"text","constraint":"${expression(text)}"}`;
const zeros = () => "0,".repeat(room / 2 - 1).concat("0");
const members = () => filling((key) => `"_${key}":0`, { most: 200_000 });
const many = { most: 990_000 };
const [invalid, tooLarge] = ["422 invalid_configuration", "413 too_large"];

/** JSON forms of up to 20 MiB that cost the most in one way each, and how their import ends. */
// biome-ignore format: a row stays on one line
export const heavyForms = [
  ["ten million numbers as fields", invalid, () => form(`"fields":[${zeros()}]`)],
  ["ten million numbers as options", invalid, () => options(zeros())],
  ["seven million empty objects", tooLarge, () => form(`"fields":[${"{},".repeat(room / 3)}0]`)],
  ["twenty million open brackets", tooLarge, () => "[".repeat(room)],
  ["a title in 200,000 languages, all numbers", invalid, () => form(`"title":{${members()}}`)],
  ["200,000 attributes, all numbers", invalid, () => options(`{"value":1,"attributes":{${members()}}}`)],
  ["200,000 lists, all numbers", invalid, () => form(`"lists":{${members()}}`)],
  ["200,000 unknown settings", "accepted", () => form(members())],
  ["one option a million times", invalid, () => options(filling(() => '{"value":1}', many))],
  ["half a million options", "accepted", () => options(filling((key) => `{"value":"${key}","label":"Village ${key}"}`))],
  ["a hundred thousand questions", "accepted", () => fields((key) => rule(key, ". > 0"), { most: 100_000 })],
  ["half a million questions", invalid, () => fields((key) => `{"key":"${key}","type":"text","default":""}`)],
  ["two thousand of the longest expressions", invalid, () => fields((key) => rule(key, `${"1+".repeat(4_999)}1`))],
  ["patterns that repeat", invalid, () => fields((key) => rule(key, `regex(., '${key}${".{999}".repeat(160)}')`))],
  ["thirty thousand namesakes, each named by its neighbour", "accepted", () => fields((key) => `{"key":"g${key}","type":"group","fields":[{"key":"a","type":"text"},${rule("b", "@a")}]}`, { most: 30_000 })],
];
