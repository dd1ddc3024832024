/** A run that never reached one of these proves less than it claims. */
export const mustHappen = [
  ...["late", "lost", "overtaken", "doubled"].map((fault) => `request ${fault}`),
  ...["lost", "overtaken"].map((fault) => `response ${fault}`),
  ...["created", "updated", "merged", "resolved", "discarded", "repeat answered", "replaces"],
  ...["newer_version_exists", "case_under_review", "case_deleted", "not_found"].map(
    (code) => `held: ${code}`,
  ),
  ...["token renewed", "device revoked", "invalid_user_token", "user_token_expired"],
  ...["feed page with more", "removed in the feed", "commit overtaken"],
  ...["submit", "publish", "return", "resolve", "discard"].map((action) => `staff: ${action}`),
  ...["delete", "restore", "add person", "remove person", "hand over"].map(
    (action) => `staff: ${action}`,
  ),
  ...["edit applied", "edit held and declined", "edit retyped on its device"],
];
