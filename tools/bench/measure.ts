import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../shell/cli';
import { readIfPresent, remove } from '../shell/files';
import type { Profile } from './profile';
import { send, type Call } from './stack/http';
import { phpLog } from './stack/web';

export const ROUNDS = 30;
const WARM_UP = 4;
/** How many different requests a case needs. */
export const REQUESTS = WARM_UP + ROUNDS;

/** One side of a comparison. */
export interface Side {
	origin: string;
	runDir: string;
	/** The nth request, with a check that throws if its reply is wrong. */
	request: ( n: number ) => Promise< Checked > | Checked;
}

export interface Checked extends Call {
	check: ( text: string ) => unknown;
}

export interface Target {
	ratio?: number;
	queries?: number;
	bytes?: number;
}

export interface Sample {
	ms: number;
	bytes: number;
	queries: number;
	peakBytes: number;
	profile?: Profile;
}

export interface Samples {
	subject: Sample[];
	floor: Sample[];
}

export function median( values: number[] ): number {
	const sorted = values.toSorted( ( a, b ) => a - b );
	const middle = ( sorted.length - 1 ) / 2;

	return (
		( sorted[ Math.floor( middle ) ]! + sorted[ Math.ceil( middle ) ]! ) / 2
	);
}

async function sample(
	side: Side,
	n: number,
	mode: string
): Promise< Sample > {
	const probe = join( side.runDir, 'probe.json' );
	const call = await side.request( n );
	remove( probe );
	const { status, text, ms } = await send( side.origin, {
		...call,
		headers: { ...call.headers, 'x-bench': mode },
	} );

	try {
		if ( status >= 300 ) {
			throw new Error( `Status ${ status }: ${ text.slice( 0, 500 ) }` );
		}
		await call.check( text );
	} catch ( error ) {
		throw new UserError(
			`The reply to ${ call.path } is wrong. ${ ( error as Error ).message }\n${ readIfPresent( phpLog( side.runDir ) ) }`
		);
	}

	// PHP may go on after it has answered.
	for ( let waited = 0; waited < 5000 && ! existsSync( probe ); waited++ ) {
		await sleep( 1 );
	}
	const cost = JSON.parse( readFileSync( probe, 'utf8' ) );
	if ( ! cost.opcache ) {
		throw new UserError(
			'PHP-FPM runs without opcache. Install it; on Debian it is php-opcache.'
		);
	}

	return { ms, bytes: Buffer.byteLength( text ), ...cost };
}

/** The sides take turns, also at going first, so that whatever else the machine does falls on both. */
export async function interleave(
	sides: Record< keyof Samples, Side >,
	mode: 'count' | 'profile'
): Promise< Samples > {
	const samples: Samples = { subject: [], floor: [] };
	for ( let n = 0; n < REQUESTS; n++ ) {
		for ( const name of n % 2
			? ( [ 'subject', 'floor' ] as const )
			: ( [ 'floor', 'subject' ] as const ) ) {
			samples[ name ].push( await sample( sides[ name ], n, mode ) );
		}
	}

	return {
		subject: samples.subject.slice( WARM_UP ),
		floor: samples.floor.slice( WARM_UP ),
	};
}
