import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { get } from "node:https";
import { join } from "node:path";
import { generate } from "selfsigned";
import { expect, test } from "vitest";
import { Site } from "./program.ts";

test("with a certificate the server speaks HTTPS", async () => {
  const site = new Site();
  const extensions = [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }];
  const pem = await generate([{ name: "commonName", value: "test" }], {
    algorithm: "sha256",
    extensions,
  });
  const [cert, key] = [join(site.folder, "cert.pem"), join(site.folder, "key.pem")];
  writeFileSync(cert, pem.cert);
  writeFileSync(key, pem.private);

  const { url } = await site.serve(["--port", "0", "--tls-cert", cert, "--tls-key", key]);
  const [page] = await once(get(`${url}/sign-in`, { ca: pem.cert, agent: false }), "response");
  page.resume();
  expect(page.statusCode).toBe(200);
  expect(page.headers).toMatchObject({
    "strict-transport-security": "max-age=31536000",
    "x-content-type-options": "nosniff",
    "content-security-policy": expect.stringMatching(/^default-src 'self'; script-src 'self'/),
  });
});

test.each([
  [["--tls-cert", "package.json"], {}, /--tls-cert .* and --tls-key .* go together/],
  [["--tls-cert", "package.json", "--tls-key", "package.json"], {}, /a pair of PEM files/],
  [[], { FIELDCASE_TRUSTED_PROXIES: "nginx" }, /FIELDCASE_TRUSTED_PROXIES must list addresses/],
  [[], { FIELDCASE_PUBLIC_URL: "https://a.example/b" }, /FIELDCASE_PUBLIC_URL must look like/],
])("%j with %j is refused by name", async (flags, env, message) => {
  const { code, stderr } = await new Site().run(["serve", "--port", "0", ...flags], { env });
  expect(code).toBe(1);
  expect(stderr).toMatch(message);
});
