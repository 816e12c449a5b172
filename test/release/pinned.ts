// A release's study, and how to ask it questions through the command and HTTP alone.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { callAction, cookieOf, serverActions, signIn } from '../access/client';
import { finmark, serve } from '../command';
import { read } from './answers';
import { CORRECTIONS } from './corrections';

export const PINNED = readdirSync('test/reference')
  .filter((name) => name.endsWith('-full'))
  .map((name) => path.join('test/reference', name));

export const jsonIn = (release, name) => JSON.parse(readFileSync(path.join(release, name), 'utf8'));

/** The release's answers, corrected where they were wrong. */
export function answersOf(release) {
  const answers = JSON.parse(gunzipSync(readFileSync(path.join(release, 'answers.json.gz'))).toString());
  for (const correct of CORRECTIONS[path.basename(release)] ?? []) correct(answers);
  return answers;
}

async function succeed(args) {
  const { code, stdout, stderr } = await finmark(args);
  if (code !== 0) throw new Error(`finmark ${args.join(' ')} ended with ${code}: ${stderr}`);
  return stdout;
}

export const restore = (release, folder) =>
  succeed(['restore', path.join(release, 'study.backup'), '--data', path.join(folder, 'data')]);

/** Lays out the files that the commands of the release's report read. */
export function unpackReport(release, folder) {
  for (const [name, content] of Object.entries(unzipSync(readFileSync(path.join(release, 'report.zip'))))) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}

/** Runs a command line with its files in `folder`. Returns what it wrote with `--out`, or else its JSON. */
export async function answerOfCommand(line, folder) {
  const args = line
    .split(' ')
    .map((arg) => (/^(inputs\/|out\.|data$)/.test(arg) ? path.join(folder, arg) : arg));
  const printed = JSON.parse(await succeed([...args, '--json']));
  const out = args.includes('--out') && args[args.indexOf('--out') + 1];
  return out ? read(path.basename(out), readFileSync(out)) : printed;
}

const EXTENSIONS = {
  'application/json': 'json',
  'application/zip': 'zip',
  'text/csv': 'csv',
  'text/plain': 'txt',
  'image/svg+xml': 'txt',
};

/** What a reader sees, with what is filled in on forms. */
const visibleText = (html) =>
  html
    .replace(/<(script|style|head)\b[^]*?<\/\1>|<!-- -->/g, '')
    .replace(/<input\b[^>]* value="([^"]*)"[^>]*>/g, (tag, value) =>
      /type="(radio|checkbox|hidden)"/.test(tag) ? '' : ` ${value} `,
    )
    .replace(/<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ');

/** Serves the restored study. In an address, `{name}` stands for that id of study.json. */
export async function openStudy(release, folder, ...options) {
  const { password, token, ids } = jsonIn(release, 'study.json');
  const server = await serve(path.join(folder, 'data'), ...options);
  const cookies = {};
  for (const who of ['owner', 'researcher', 'contributor', 'viewer'])
    cookies[who] = cookieOf(await signIn(server.url, `${who}@example.org`, password));

  const filled = (text) => text.replace(/\{(\w+)}/g, (_, name) => ids[name]);

  /** A request is an address, perhaps after a role. An address without a leading slash is within the study. */
  function get(request) {
    const [address, who = 'owner'] = request.split(' ').reverse();
    const whole = address.startsWith('/') ? address : path.posix.join('/studies/{study}', address);
    const headers = address.startsWith('/api/v1/')
      ? { authorization: `Bearer ${token[who]}` }
      : { cookie: cookies[who] };
    return fetch(server.url + filled(whole), { headers });
  }

  async function answerOf(request) {
    const response = await get(request);
    const extension = EXTENSIONS[response.headers.get('content-type')?.split(';')[0]];
    return {
      status: response.status,
      body: await read(`body.${extension}`, new Uint8Array(await response.arrayBuffer())),
    };
  }

  async function pageAt(request) {
    const response = await get(request);
    const html = await response.text();
    // A part that fails after the status has been sent leaves only a digest.
    return {
      status: response.status,
      hasFailed: html.includes('data-dgst='),
      url: response.url,
      text: visibleText(html),
    };
  }

  /** Presses a button as the researcher. Returns the outcome of its server action. */
  async function act(name, page, ...args) {
    const { id } = serverActions().find((action) => action.name === name);
    const address = filled(`/studies/{study}/${page}`);
    const { body } = await callAction(server.url, address, id, [ids.study, ...args.map(filled)], {
      cookie: cookies.researcher,
    });
    return JSON.parse(/^1:(\{.*)$/m.exec(body)[1]);
  }

  return { ...server, get, answerOf, pageAt, act, undo: () => act('undo', 'bin') };
}
