import { __, sprintf } from '@wordpress/i18n';
import type { Api, Finding } from '#omobile';
import { API_URL } from '../parts/api-url';

const TIMEOUT_MS = 15_000;

/** Calls the API as an app does: with its headers, and without the admin's cookies. */
export async function testFromBrowser(): Promise< Finding > {
	const id = 'browser';
	let arrived: Api[ 'ping' ][ 'output' ];
	try {
		const response = await fetch( `${ API_URL }ping`, {
			credentials: 'omit',
			cache: 'no-store',
			signal: AbortSignal.timeout( TIMEOUT_MS ),
			headers: { Authorization: 'Bearer connection-test' },
		} );
		if ( ! response.ok ) {
			throw new Error( `HTTP ${ response.status }` );
		}
		arrived = await response.json();
	} catch ( error ) {
		return {
			id,
			status: 'critical',
			title: __(
				'This browser cannot call the API as an app does',
				'omobile'
			),
			detail: sprintf(
				/* translators: %s: an error message. */
				__(
					'Without your sign-in cookies the request failed: %s',
					'omobile'
				),
				( error as Error ).message
			),
			remedy: __(
				'Exempt omobile/v1 from any firewall, site-wide password or plugin that closes the REST API to guests.',
				'omobile'
			),
		};
	}

	return arrived.authorization
		? {
				id,
				status: 'good',
				title: __(
					'This browser can call the API as an app does',
					'omobile'
				),
				detail: __(
					'It sent a request without cookies, and its Authorization header arrived.',
					'omobile'
				),
				remedy: '',
			}
		: {
				id,
				status: 'warning',
				title: __(
					'This browser’s Authorization header was lost',
					'omobile'
				),
				detail: __(
					'The API answered, but the server or a proxy removed the header.',
					'omobile'
				),
				remedy: __(
					'Have your app send its token as X-Om-Authorization too, as the SDK does.',
					'omobile'
				),
			};
}
