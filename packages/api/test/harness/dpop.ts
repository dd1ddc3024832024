import { hash, randomUUID } from "node:crypto";
import { calculateJwkThumbprint, exportJWK, generateKeyPair, SignJWT } from "jose";
import { send } from "./http.ts";

/** A device's key. Its proofs tell the real time, which is years from the test server's. */
export async function createKey(origin) {
  const { publicKey, privateKey } = await generateKeyPair("ES256", { extractable: true });
  const jwk = await exportJWK(publicKey);
  const key = {
    nonce: undefined,
    thumbprint: await calculateJwkThumbprint(jwk),
    privateJwk: await exportJWK(privateKey),
    jwk,
    proof: (htm, path, claims = {}, header = {}, signer = privateKey) =>
      new SignJWT({
        jti: randomUUID(),
        iat: Date.now() / 1_000,
        htm,
        htu: origin + path,
        nonce: key.nonce,
        ...claims,
      })
        .setProtectedHeader({ typ: "dpop+jwt", alg: "ES256", jwk, ...header })
        .sign(signer),
    /** Makes a call with a proof, and once more if the server asks for its nonce. */
    async signed(method, path, call, claims = {}) {
      const attempt = async () => {
        const answer = await call({ DPoP: await key.proof(method, path, claims) });
        key.nonce = answer.headers.get("DPoP-Nonce") ?? key.nonce;
        return answer;
      };
      const answer = await attempt();
      return answer.body?.code === "use_dpop_nonce" ? attempt() : answer;
    },
    atTokenEndpoint: (call) => key.signed("POST", "/oauth/token", call),
    me(token, headers = {}) {
      const own = { Authorization: `DPoP ${token}`, ...headers };
      const call = (proof) => send(`${origin}/api/v1/me`, "GET", { ...proof, ...own });
      return key.signed("GET", "/api/v1/me", call, { ath: hash("sha256", token, "base64url") });
    },
  };
  return key;
}
