// Who is served, written from the docs and not from the code.
//
//   nobody         a browser that is not signed in
//   app            an app token alone
//   lost           an admin's revoked device
//   other          the device of a member who has no part in the case or device at hand
//   mem, rev, adm  the devices of the member who has, of a reviewer and of an admin
//   *              the same person in a browser, whose cookie the bridged REST routes ignore
//   read, write    an admin's devices, in apps with these scopes
//   oauth          an admin's access token, granted `write` in an app that may review
const grid = `
              nobody app lost other mem mem* rev rev* adm adm* read write oauth
  anyone      ok     ok  ok   ok    ok  ok   ok  ok   ok  ok   ok   ok    ok
  noClient    401    401 401  401   401 401  401 401  401 401  401  401   401
  ownPages    ok     403 403  403   403 ok   403 ok   403 ok   403  403   403
  appToken    401    ok  ok   ok    ok  401  ok  401  ok  401  ok   ok    401
  appOrUser   401    ok  ok   ok    ok  ok   ok  ok   ok  ok   ok   ok    ok
  readers     401    401 401  ok    ok  ok   ok  ok   ok  ok   ok   ok    ok
  writers     401    401 401  ok    ok  ok   ok  ok   ok  ok   403  ok    ok
  devices     401    401 401  ok    ok  400  ok  400  ok  400  ok   ok    ok
  browsers    401    401 401  403   403 ok   403 ok   403 ok   403  403   403
  itsReaders  401    401 401  404   ok  ok   ok  ok   ok  ok   ok   ok    ok
  itsWriters  401    401 401  404   ok  ok   ok  ok   ok  ok   403  ok    ok
  asksCreator 401    401 401  404   ok  ok   404 404  404 404  404  404   404
  itsCreator  401    401 401  404   ok  ok   404 404  404 404  403  404   404
  itsOwner    401    401 401  404   ok  ok   ok  ok   ok  ok   403  403   403
  itsReviewer 401    401 401  404   403 403  ok  ok   ok  ok   403  403   403
  itsAdmin    401    401 401  404   404 404  404 404  ok  ok   403  ok    ok
  staff       401    401 401  403   403 403  ok  ok   ok  ok   ok   ok    ok
  reviewers   401    401 401  403   403 403  ok  ok   ok  ok   403  403   403
  admins      401    401 401  403   403 403  403 403  403 ok   403  403   403
`;

const [callers, ...lines] = grid
  .trim()
  .split("\n")
  .map((line) => line.trim().split(/ +/));

/** For each audience, the status that each caller gets. */
export const audiences = Object.fromEntries(
  lines.map(([name, ...cells]) => [
    name,
    Object.fromEntries(callers.map((caller, at) => [caller, cells[at]])),
  ]),
);
