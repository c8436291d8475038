import { createHash } from 'node:crypto';
import type { OutgoingHttpHeaders } from 'node:http';
import type { AwsAccess } from './target.js';

export interface Outgoing {
  method: string;
  host: string;
  path: string;
  headers: OutgoingHttpHeaders;
  /** As it is sent, so after packing. */
  body?: Buffer;
}

/** The request with AWS Signature Version 4. The library loads with the first one. */
export async function signed(request: Outgoing, { region, service, credentials }: AwsAccess): Promise<Outgoing> {
  const { default: aws4 } = await import('aws4');
  const { method, host, body = '' } = request;
  // Given a bracket, the library would escape the path's escapes once more, and sign another path than is sent.
  const path = request.path.replace(/[[\]]/g, encodeURIComponent);
  // OpenSearch Serverless insists on this header, and the other services accept it.
  const digest = createHash('sha256').update(body).digest('hex');
  // With the digest given, the body can stay out, and the library then invents no content type for it.
  const unsigned = { ...request.headers, 'x-amz-content-sha256': digest };
  const { headers = {} } = aws4.sign({ method, host, path, region, service, headers: unsigned }, credentials);
  return { ...request, path, headers: headers as OutgoingHttpHeaders };
}
