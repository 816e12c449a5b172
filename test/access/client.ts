// Talks to a running Finmark as a browser or a script would, with every header under the test's control.
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';

export const PASSWORD = 'a long enough password';

export function send(url, path, { method = 'GET', headers = {}, body = undefined } = {}) {
  return new Promise((resolve, reject) => {
    // A kept connection may be closed by the server while a test computes.
    request(url + path, { method, headers, agent: false }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

/** Every server action in the built pages, wherever it is declared. */
export function serverActions() {
  const { node } = JSON.parse(readFileSync('.next/server/server-reference-manifest.json', 'utf8'));
  return Object.entries(node).map(([id, { filename, exportedName, workers }]) => ({
    id,
    file: filename,
    name: exportedName,
    pages: Object.keys(workers).map(addressOf),
  }));
}

/** "/account" for "app/(home)/account/page.tsx". */
export const addressOf = (file) =>
  file.replace(/^app|\/\([^)]+\)|\/(page|route|actions)(\.tsx?)?$/g, '') || '/';

export function callAction(url, path, id, args, headers = {}) {
  return send(url, path, {
    method: 'POST',
    headers: { 'next-action': id, accept: 'text/x-component', origin: url, ...headers },
    body: JSON.stringify(args),
  });
}

/** Calls one of the actions of the entrance, from the page at `path`. */
export function enter(url, path, name, args, headers) {
  const { id } = serverActions().find((action) => action.name === name && action.file.includes('(entrance)'));
  return callAction(url, path, id, args, headers);
}

export const cookieOf = ({ headers }) => headers['set-cookie']?.[0].split(';')[0];

export async function signIn(url, email, password = PASSWORD, headers = {}) {
  return enter(url, '/sign-in', 'signIn', [null, { email, password }], headers);
}
