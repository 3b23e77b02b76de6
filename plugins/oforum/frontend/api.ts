import apiFetch from '@wordpress/api-fetch';
import { __, setLocaleData } from '@wordpress/i18n';
import { ApiError, connect, createClient } from '#client';
import { routes, type Api } from '#oforum';
import { languageHeader } from './globals';

export type Thread = Api[ 'getThread' ][ 'output' ];
export type Reply = Api[ 'getReply' ][ 'output' ];
export type Member = Thread[ 'author' ];

setLocaleData( window.oforumBoot.translations, 'oforum' );
connect( {
	restUrl: window.oforumBoot.restRoot,
	nonce: window.OF.nonce,
	nonceUrl: `${ window.OF.ajaxUrl }?action=rest-nonce`,
} );
apiFetch.use( ( options, next ) =>
	next( { ...options, headers: { ...options.headers, ...languageHeader() } } )
);

export const { call } = createClient< Api >( routes );

export const isSignedOut = ( error: unknown ): boolean =>
	error instanceof ApiError &&
	( error.status === 401 || error.code === 'rest_cookie_invalid_nonce' );

export function messageOf( error: unknown ): string {
	return isSignedOut( error )
		? __(
				'You are signed out. Sign in again, then try once more.',
				'oforum'
			)
		: ( error as Error ).message;
}
