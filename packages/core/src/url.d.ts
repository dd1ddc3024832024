// Core has neither Node's types nor the DOM's, so that it can reach no I/O. Both platforms have these.

declare class URL {
  static canParse(text: string): boolean;
  static parse(text: string): URL | null;
  constructor(text: string);
  readonly origin: string;
  readonly protocol: string;
  readonly hostname: string;
  readonly username: string;
  readonly password: string;
}

declare class URLSearchParams {
  set(name: string, value: string): void;
}
