import { expect, test } from 'vitest';
import { judge } from './judge';
import { results } from './report';

const sample = ( ms, queries = 0 ) => ( {
	ms,
	queries,
	bytes: 0,
	peakBytes: 2 ** 20,
} );
/** One stall on each side, which a median ignores. */
const run = ( ms, queries = 0 ) => ( {
	subject: [ ms, 900, ms ].map( ( time ) => sample( time, queries ) ),
	floor: [ 10, 10, 500 ].map( ( time ) => sample( time ) ),
} );

test( 'of several runs the median one counts, neither the best nor the last', () => {
	const row = judge( 'Page', [ run( 14 ), run( 15 ), run( 11 ) ], {
		ratio: 1.3,
	} );

	expect( results( [ row ], true ).split( '\n' )[ 2 ] ).toBe(
		'| Page | 14.0 ms | 10.0 ms | 1.40x, +0 queries | 1.0 MB | 1.30x | NO | 1.10x to 1.50x, 1 of 3 met |'
	);
} );

test( 'a target is met only if each of its parts is', () => {
	const target = { ratio: 1.3, queries: 15 };

	expect(
		[ run( 13, 15 ), run( 13.1, 15 ), run( 13, 16 ) ].map(
			( one ) => judge( 'Page', [ one ], target ).isMet
		)
	).toEqual( [ true, false, false ] );
} );
