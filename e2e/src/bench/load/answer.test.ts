import { expect, test } from "vitest";
import { answerReader, expectAnswer } from "./answer.ts";

const body = '{"a":"0\r\n\r\n","outcome":"merged"}';
const chunks = [body.slice(0, 6), body.slice(6)].map(
  (text) => `${text.length.toString(16)}\r\n${text}\r\n`,
);

test.each([
  ["with a length", `HTTP/1.1 200 OK\r\ncontent-length: ${body.length}\r\n\r\n${body}`],
  ["in chunks", `HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n${chunks.join("")}0\r\n\r\n`],
])("an answer %s ends with its last byte, however the network cuts it", (_, text) => {
  const bytes = Buffer.from(text);
  for (let size = 1; size <= bytes.length; size++) {
    const read = answerReader();
    const answers = [];
    for (let at = 0; at < bytes.length; at += size)
      answers.push(read(bytes.subarray(at, at + size)));
    expect(answers.pop()).toEqual({ status: 200, body: Buffer.from(body) });
    expect(answers.filter(Boolean)).toEqual([]);
  }
});

test("another status or outcome than the row claims is a wrong answer", () => {
  const answer = { status: 200, body: Buffer.from(body) };
  expectAnswer(answer, 200, '"outcome":"merged"');
  expect(() => expectAnswer(answer, 201)).toThrow("Expected 201, but got 200");
  expect(() => expectAnswer(answer, 200, '"outcome":"updated"')).toThrow('"outcome":"merged"');
});
