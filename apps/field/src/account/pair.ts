import { ClientError, type Session } from "@fieldcase/client";
import { client } from "../device/client.ts";
import { readPairing } from "./pairing-link.ts";

export async function pair(text: string): Promise<Session> {
  const pairing = readPairing(text, location.origin);
  if ("fault" in pairing) throw new Error(pairing.fault);
  try {
    return await client.pair(pairing.code);
  } catch (cause) {
    if (!(cause instanceof ClientError && cause.code === "invalid_grant")) throw cause;
    throw new Error("This code has expired or was used. Ask for a new one.", { cause });
  }
}
