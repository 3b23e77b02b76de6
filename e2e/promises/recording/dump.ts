import { escape } from 'mysql2';
import type { TestSite } from '#e2e';
import { rowsOf, withDatabase } from '../release';

/** A site's database as SQL, one row a line. Fails unless each of the plugins' tables has a row. */
export async function dumpOf( site: TestSite ): Promise< string > {
	// Core's own caches are large, and hold paths.
	await withDatabase( site, ( query ) =>
		query(
			`DELETE FROM t7_options WHERE option_name LIKE '%transient%' AND option_name NOT LIKE '%omobile%'`
		)
	);
	const tables = Object.entries( await rowsOf( site ) );
	const empty = tables
		.filter(
			( [ name, rows ] ) => /_(of|omobile)_/.test( name ) && ! rows.length
		)
		.map( ( [ name ] ) => name );
	if ( empty.length ) {
		throw new Error(
			`Nothing was stored in ${ empty.join( ', ' ) }. Use the feature in e2e/promises/recording/.`
		);
	}

	return withDatabase( site, async ( query ) => {
		const statements: string[] = [];
		for ( const [ name, rows ] of tables ) {
			const [ table ] = await query( `SHOW CREATE TABLE ${ name }` );
			const values = rows.map(
				( row ) => `(${ escape( Object.values( row ) ) })`
			);
			statements.push( table[ 'Create Table' ] );
			if ( values.length ) {
				statements.push(
					`INSERT INTO ${ name } VALUES\n${ values.join( ',\n' ) }`
				);
			}
		}

		return `${ statements.join( ';\n\n' ) };\n`;
	} );
}
