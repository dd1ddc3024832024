/** Asymmetric ones only (RFC 9449 section 4.2). */
export const proofAlgorithms = ["ES256", "ES384", "Ed25519", "EdDSA", "PS256", "RS256"];
