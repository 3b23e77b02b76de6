/** Reads what a test site wrote down about itself. */
import { existsSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { declared, ErrorReply, z, type Plugin } from '#contract';
import { statusOf } from '../compiler/emit/routes';
import { readIfPresent } from '../shell/files';

/** The lines of a log in wp-content since the last call. */
export function takeLines( contentDir: string, name: string ): string[] {
	const path = join( contentDir, name );
	const lines = readIfPresent( path ).split( '\n' ).filter( Boolean );
	if ( existsSync( path ) ) {
		truncateSync( path );
	}

	return lines;
}

export interface SeenReply {
	plugin: string;
	route: string;
	status: number;
	body: unknown;
}

/** How a reply departs from the contract, if it does. */
export function replyFault(
	contract: Plugin,
	{ route: name, status, body }: SeenReply
): string | undefined {
	const route = declared( contract, 'route' ).find(
		( { id } ) => id === name
	);
	if ( ! route ) {
		return `${ name } is not in the contract.`;
	}
	const subject = `${ route.method } ${ route.path } answered ${ status }`;
	if (
		status < 300 &&
		status !== statusOf( route ) &&
		! route.otherStatuses?.includes( status )
	) {
		return `${ subject }, not ${ statusOf( route ) }.`;
	}

	const success = status === 304 ? z.null() : ( route.output ?? z.null() );
	const parsed = (
		status >= 400 ? ( route.error ?? ErrorReply ) : success
	).safeParse( body );
	if ( ! parsed.success ) {
		return `${ subject } with ${ JSON.stringify( body ).slice( 0, 500 ) }\n${ z.prettifyError( parsed.error ) }`;
	}

	// Parsing drops undeclared fields, and one of those could be a leak.
	return isDeepStrictEqual( parsed.data, body )
		? undefined
		: `${ subject } with fields that the contract does not declare: ${ JSON.stringify( body ).slice( 0, 500 ) }`;
}

export function takeReplyFaults(
	contentDir: string,
	contracts: Plugin[]
): string[] {
	const faults = takeLines( contentDir, 'replies.log' ).map( ( line ) => {
		const reply: SeenReply = JSON.parse( line );

		return replyFault(
			contracts.find( ( { slug } ) => slug === reply.plugin )!,
			reply
		);
	} );

	return [ ...new Set( faults ) ].filter( ( fault ) => fault !== undefined );
}
