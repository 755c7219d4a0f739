import { expect, test } from "vitest";
import { rank, toSearchable } from "../browser/rank.js";

const items = [
  ["mbedtls_ssl_read_record", "function", 0, 0, "Fetches a record."],
  ["mbedtls_ssl_write", "function", 0, 0, "The opposite of ssl_read."],
  ["mbedtls_ssl_read", "function", 0, 0, "Takes bytes from the peer."],
  ["MBEDTLS_SSL_READ", "macro", 0, 0, ""],
  ["openssl_reader", "type", 0, 0, ""],
  ["<T>Box", "type", 0, 0, "", ["Box"]],
  ["Boxes", "page", 0, "", ""],
].map(toSearchable);

test.each([
  [
    "ssl_read",
    ["mbedtls_ssl_read", "MBEDTLS_SSL_READ", "mbedtls_ssl_read_record", "openssl_reader", "mbedtls_ssl_write"],
  ],
  ["MBEDTLS_SSL_READ", ["MBEDTLS_SSL_READ", "mbedtls_ssl_read", "mbedtls_ssl_read_record"]],
  [" mbedtls_ssl_write() ", ["mbedtls_ssl_write"]],
  ["peer bytes", ["mbedtls_ssl_read"]],
  ["record ssl", ["mbedtls_ssl_read_record"]],
  ["Box", ["<T>Box", "Boxes"]],
  ["<t>", ["<T>Box"]],
  [" ", []],
])("%j", (query, names) => {
  expect(rank(items, query).map(([name]) => name)).toEqual(names);
});
