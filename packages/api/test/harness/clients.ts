import { callTrpc, send, succeeded } from "./http.ts";

export function casePath({ configuration, id }, rest = "") {
  return `/cases/${configuration}/${id}${rest}`;
}

/** A device. It sends whatever `appToken` and `userToken` hold, and stores a renewed token. */
export function createPhone(url, credentials) {
  const phone = {
    url,
    ...credentials,

    /** `path` is under /api/v1, unless it starts with /api or /oauth. */
    async request(method, path, body = undefined, headers = {}) {
      const tokens = {
        "App-Token": phone.appToken,
        Authorization: phone.userToken && `Bearer ${phone.userToken}`,
      };
      const prefix = /^\/(api|oauth)\//.test(path) ? "" : "/api/v1";
      const answer = await send(phone.url + prefix + path, method, { ...tokens, ...headers }, body);
      phone.userToken = answer.headers.get("User-Token") ?? phone.userToken;
      return answer;
    },
    get: (path, headers = {}) => phone.request("GET", path, undefined, headers),
    post: (path, body = undefined, headers = {}) => phone.request("POST", path, body, headers),
    put: (path, body = undefined, headers = {}) => phone.request("PUT", path, body, headers),
    delete: (path, headers = {}) => phone.request("DELETE", path, undefined, headers),
    query: (name, input = undefined) => callTrpc(phone.request, "query", name, input),
    mutate: (name, input = undefined, headers = {}) =>
      callTrpc(phone.request, "mutation", name, input, headers),

    /** Another client with these tokens: for a lost response, a copied token or a second server. */
    clone: (changes = {}) => {
      const { url: at, appToken, userToken } = phone;
      return createPhone(changes.url ?? at, { ...credentials, appToken, userToken, ...changes });
    },

    /** The new case, with its data. */
    async create(configuration, data, more = {}) {
      return {
        ...succeeded(await phone.post(`/cases/${configuration}`, { data, ...more })).case,
        data,
      };
    },
    read: async (known, query = "") => succeeded(await phone.get(casePath(known, query))).case,
    /** Sends the whole case, edited from the revision that `base` has. */
    upload: (base, data, more = {}, headers = {}) =>
      phone.post(casePath(base), { baseRevision: base.revision, data, ...more }, headers),
    patch: (base, patch, more = {}, headers = {}) =>
      phone.post(casePath(base), { baseRevision: base.revision, patch, ...more }, headers),
    /** Follows the feed to its end. */
    async follow(from = "", limit = 100) {
      const changes = [];
      for (let cursor = from; ; ) {
        const page = succeeded(await phone.get(`/changes?limit=${limit}&cursor=${cursor}`));
        changes.push(...page.changes);
        cursor = page.cursor;
        if (!page.more) return { changes, cursor };
      }
    },
    /** Submits, publishes or returns the revision that `seen` has. */
    step: (step, seen, more = {}) =>
      phone.post(casePath(seen, `/${step}`), { revision: seen.revision, ...more }),
  };
  return phone;
}

/** A dashboard tab: it keeps its cookie and sends `Origin`. */
export function createBrowser(url) {
  const browser = {
    cookie: undefined,
    async request(method, path, body = undefined, headers = {}) {
      const answer = await send(
        url + path,
        method,
        { Cookie: browser.cookie, Origin: url, ...headers },
        body,
      );
      browser.cookie = answer.headers.get("Set-Cookie")?.split(";")[0] ?? browser.cookie;
      return answer;
    },
    query: (name, input = undefined, headers = {}) =>
      callTrpc(browser.request, "query", name, input, headers),
    mutate: (name, input = undefined, headers = {}) =>
      callTrpc(browser.request, "mutation", name, input, headers),
  };
  return browser;
}
