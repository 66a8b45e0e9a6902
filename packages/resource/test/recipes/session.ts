/** A `fetch` for a gateway that answers with its sign-in page, and the status 200, once the session has expired. */
export async function fetchBehindGateway(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  const isPage = response.status === 200 && response.headers.get('Content-Type')?.includes('text/html');
  return isPage ? new Response('Your session has expired.', { status: 401 }) : response;
}
