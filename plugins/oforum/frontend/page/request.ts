/** For the loader, which cannot afford the typed client. A request that fails resolves to undefined. */
export function request(
	method: string,
	path: string
): Promise< Response | undefined > {
	const { restUrl, nonce } = window.OF;

	return fetch( restUrl + path, {
		method,
		headers: nonce ? { 'X-WP-Nonce': nonce } : {},
		keepalive: method === 'POST',
	} ).catch( () => undefined );
}
