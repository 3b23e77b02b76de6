import { expect } from '#e2e';
import { test } from './opened';
import { releasedVersions } from './release';
import { breaks, surfaceOf } from './surface';

for ( const version of releasedVersions() ) {
	test( `all that a program for ${ version } may use is still there`, async ( {
		open,
	} ) => {
		const { site, held, recorded } = await open( version );

		expect(
			breaks( recorded( 'surface.json' ), await surfaceOf( site, held ) )
		).toEqual( [] );
	} );
}

test( 'a lost subject, a lost field and a new demand are breaks, and an addition is none', () => {
	expect(
		breaks(
			{ hook: [], route: [ 'a', 'b' ], 'route requires': [ 'a', 'b' ] },
			{ route: [ 'a', 'c' ], 'route requires': [ 'c' ], other: [] }
		)
	).toEqual( [ 'hook is gone', 'route lost b', 'route requires c too' ] );
} );
