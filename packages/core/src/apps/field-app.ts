/** The phone app that every server has built in. A migration registers it. */
export const fieldApp = {
  clientId: "fieldcase-field",
  path: "/field",
  /** Where OAuth sends its user back to, on whichever origin serves it. */
  callbackPath: "/field/callback",
} as const;
