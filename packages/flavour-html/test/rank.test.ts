import { expect, test } from "vitest";
import { rank, rankNear, toSearchables } from "../browser/rank.js";

const items = toSearchables([
  ["mbedtls_ssl_read_record", "function", 0, 0, "Fetches a record."],
  ["mbedtls_ssl_write", "function", 0, 0, "The opposite of ssl_read."],
  ["mbedtls_ssl_read", "function", 0, 0, "Takes bytes from the peer."],
  ["MBEDTLS_SSL_READ", "macro", 0, 0, ""],
  ["openssl_reader", "type", 0, 0, ""],
  ["<T>Box", "type", 0, 0, "", ["Box"]],
  ["Boxes", "page", 0, "", ""],
  ["task:get_header", "method", 0, 0, ""],
  ["struct oid", "type", 0, 0, ""],
  ["oid.id", "member", 0, 0, "Part of a struct."],
]);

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
  ["task.get_header", ["task:get_header"]],
  ["task:get_header(name)", ["task:get_header"]],
  ["mbedtls_ssl_write();", ["mbedtls_ssl_write"]],
  ["mbedtls_ssl_write (ssl, &buf);", ["mbedtls_ssl_write"]],
  ["oid", ["struct oid", "oid.id"]],
  ["const struct oid *", ["struct oid", "oid.id"]],
  ["error = mbedtls_ssl_write(&ssl, buf);", ["mbedtls_ssl_write"]],
  ["if ((n = mbedtls_ssl_write (ssl, size(buf))) < 0) {", ["mbedtls_ssl_write"]],
  ["local h = task:get_header('a')", ["task:get_header"]],
  ['"mbedtls_ssl_write"', ["mbedtls_ssl_write"]],
  ["`mbedtls_ssl_write()`", ["mbedtls_ssl_write"]],
  ["'peer bytes'", ["mbedtls_ssl_read"]],
  ["const openssl_reader *id", ["openssl_reader"]],
  ["const openssl_reader id", ["openssl_reader"]],
  ["openssl_reader r = {0};", ["openssl_reader"]],
  ["int mode = openssl_reader;", ["openssl_reader"]],
  ["return openssl_reader;", ["openssl_reader"]],
  ["oid->id", ["oid.id"]],
  ["struct", ["oid.id"]],
])("%j", (query, names) => {
  expect(rank(items, query).map(([name]) => name)).toEqual(names);
});

test.each([
  ["mbedtls_ssl_wrote", ["mbedtls_ssl_write"]],
  ["mbedtls_sl_write", ["mbedtls_ssl_write"]],
  ["mbeddtls_ssl_write", ["mbedtls_ssl_write"]],
  ["ssl_raed", ["mbedtls_ssl_read", "MBEDTLS_SSL_READ", "mbedtls_ssl_read_record"]],
  ["mine:get_header()", ["task:get_header"]],
  ["mbedtls_ssl_wroto", []],
  ["case 1: x = y ? openssl_reader : 0", ["openssl_reader"]],
  ["oix", []],
  ["a[b(\\", []],
])("near %j", (query, names) => {
  expect(rankNear(items, query).map(([name]) => name)).toEqual(names);
});
