/** What is kept of each release in e2e/releases/, and how its database is opened. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createConnection, type RowDataPacket } from 'mysql2/promise';
import type { TestSite } from '#e2e';
import { ROOT } from '../../tools/shell/paths';

export const RELEASES = join( ROOT, 'e2e/releases' );

export const releasedVersions = (): string[] => readdirSync( RELEASES );

export const releaseFile = ( version: string, name: string ): string =>
	readFileSync( join( RELEASES, version, name ), 'utf8' );

/** The push credentials in a release's database are sealed with these. */
export const SALTS = {
	AUTH_KEY: 'the auth key of a recorded release',
	AUTH_SALT: 'the auth salt of a recorded release',
};

/** Stand for the two ports. They are as long as real ones, so serialised values keep their lengths. */
export const SITE_HOST = '127.0.0.1:00001';
export const RECEIVER_HOST = '127.0.0.1:00002';

/** What the site's people and apps held outside its database. */
export interface Held {
	/** The day from which the recorded replies were read. */
	read_on: string;
	[ name: string ]: ReturnType< typeof JSON.parse >;
}

const DAY = 86_400_000;

export const dayOf = ( time: number ): string =>
	new Date( time ).toISOString().slice( 0, 10 );

/** Moves every date in a text by whole days. */
export const shiftDates = ( text: string, days: number ): string =>
	text.replace( /\b2\d{3}-\d\d-\d\d(?!\d)/g, ( day ) =>
		dayOf( Date.parse( day ) + days * DAY )
	);

/** Reports count back from today, so a date must not change between loading a database and reading it. */
export async function waitOutMidnight(): Promise< void > {
	const left = DAY - ( Date.now() % DAY );
	await sleep( left < 60_000 ? left : 0 );
}

/** Gives a function that makes recorded text fit this site and this day, so that a recording never ages. */
export function localiser( held: Held, site: TestSite, receiverUrl: string ) {
	const days = Math.floor(
		( Date.now() - Date.parse( held.read_on ) ) / DAY
	);

	return ( text: string ): string =>
		shiftDates( text, days )
			.replaceAll( SITE_HOST, new URL( site.url ).host )
			.replaceAll( RECEIVER_HOST, new URL( receiverUrl ).host );
}

/** Works on a site's database without WordPress, which would update it. */
export async function withDatabase< Result >(
	site: TestSite,
	work: (
		query: ( sql: string ) => Promise< RowDataPacket[] >
	) => Promise< Result >
): Promise< Result > {
	const { DB_HOST, DB_NAME } = site.host.options.database.constants;
	const connection = await createConnection( {
		socketPath: DB_HOST.replace( 'localhost:', '' ),
		user: 'root',
		database: DB_NAME,
		charset: 'utf8mb4',
		dateStrings: true,
		multipleStatements: true,
	} );
	try {
		// WordPress's own date columns default to zero, which the server's default mode refuses.
		await connection.query( "SET sql_mode = ''" );

		return await work(
			async ( sql ) =>
				( await connection.query< RowDataPacket[] >( sql ) )[ 0 ]
		);
	} finally {
		await connection.end();
	}
}

/** Every row, by table. */
export const rowsOf = (
	site: TestSite
): Promise< Record< string, RowDataPacket[] > > =>
	withDatabase( site, async ( query ) => {
		const rows = {};
		for ( const row of await query( 'SHOW TABLES' ) ) {
			const [ table ] = Object.values( row );
			rows[ table ] = await query( `SELECT * FROM ${ table }` );
		}

		return rows;
	} );

/** Puts a dump in place of all that a site has. No PHP runs, so no activation hook does. */
export async function loadDump( site: TestSite, sql: string ): Promise< void > {
	const tables = Object.keys( await rowsOf( site ) );

	await withDatabase( site, ( query ) =>
		query( `DROP TABLE ${ tables.join() }; ${ sql }` )
	);
}
