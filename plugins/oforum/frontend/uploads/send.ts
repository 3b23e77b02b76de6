import apiFetch, { type APIFetchOptions } from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';
import { readJson, type Transport } from '#client';
import type { Transfer } from './kinds';

function responseOf( { status, responseText }: XMLHttpRequest ): Response {
	// A web server or a proxy refuses a large body with a page of its own.
	const isCutOff = status === 413 && ! responseText.startsWith( '{' );
	const message = __(
		'That file is larger than this site’s web server takes. Make it smaller, or ask the site’s owner to raise the server’s limit.',
		'oforum'
	);

	return new Response(
		isCutOff ? JSON.stringify( { message } ) : responseText,
		{ status }
	);
}

/** fetch() does not tell how much of a body has been sent. */
const withProgress =
	( { signal, onProgress }: Transfer ): Transport =>
	( { url, method, headers, body } ) =>
		new Promise( ( resolve, reject ) => {
			const request = new XMLHttpRequest();
			request.open( method!, url! );
			for ( const [ name, value ] of Object.entries( headers ?? {} ) ) {
				request.setRequestHeader( name, value );
			}
			request.upload.onprogress = ( { loaded, total } ) =>
				onProgress( total && loaded / total );
			request.onload = () =>
				( request.status < 300 ? resolve : reject )(
					responseOf( request )
				);
			request.onerror = reject;
			request.onabort = reject;
			signal.addEventListener( 'abort', () => request.abort() );

			return signal.aborted
				? reject( signal.reason )
				: request.send( body as XMLHttpRequestBodyInit );
		} );

export async function send< Output >(
	request: Pick< APIFetchOptions, 'method' | 'path' | 'headers' | 'body' >,
	transfer: Transfer
): Promise< Output > {
	const options = { ...request, transport: withProgress( transfer ) };

	return readJson( await apiFetch< Response >( options ) );
}
