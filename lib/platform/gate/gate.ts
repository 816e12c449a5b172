// Every request passes here before Next sees it. Next's own place for this would cut uploads off at 10 MB.
import { randomUUID } from 'node:crypto';
import type { RequestListener, ServerResponse } from 'node:http';
import { refuseAddress, type Refusal } from './address';
import { admit, type Site } from './admission';
import { contentPolicy, protectiveHeaders } from './policy';
import { ADDRESS_HEADER, CLIENT_HEADER, LOCAL_HEADER } from './site';

const PASS_HEADER = 'x-finmark-pass';

function refuse(response: ServerResponse, { status, error, headers }: Refusal): void {
  response
    .writeHead(status, { ...headers, 'Content-Type': 'application/json' })
    .end(JSON.stringify({ error }));
}

export function behindGate(site: Site, pages: RequestListener): RequestListener {
  // To finish an action, Next sends the request on to itself with its headers. That one has been judged already.
  const pass = randomUUID();
  const protection = new Map(Object.entries(protectiveHeaders(site.publicUrl)));
  return (request, response) => {
    const { method = 'GET', url = '/', headers, socket } = request;
    headers[ADDRESS_HEADER] = url;
    if (headers[PASS_HEADER] === pass) return pages(request, response);

    const policy = contentPolicy(url);
    response.setHeaders(protection).setHeader('Content-Security-Policy', policy);
    const admission = admit({ method, headers, peer: socket.remoteAddress ?? 'unknown' }, site);
    if ('error' in admission) return refuse(response, admission);
    const refusal = refuseAddress(method, url);
    if (refusal) return refuse(response, refusal);
    Object.assign(headers, {
      [PASS_HEADER]: pass,
      [CLIENT_HEADER]: admission.client,
      [LOCAL_HEADER]: admission.isLocal ? 'yes' : 'no',
      // Next reads the nonce for its scripts from here.
      'content-security-policy': policy,
      'x-forwarded-host': admission.host,
      // Told of HTTPS, Next would try to reach itself by it.
      'x-forwarded-proto': 'http',
    });
    pages(request, response);
  };
}
