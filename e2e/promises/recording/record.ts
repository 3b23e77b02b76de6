/** Records the checkout's version in e2e/releases/. `npm run record-release` runs this. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { write } from '../../../tools/shell/files';
import { pluginDir } from '../../../tools/shell/paths';
import { startMariaDb } from '../../../tools/site/mariadb';
import { Providers } from '../../stand-ins';
import { Receiver } from '../../stand-ins/receiver';
import { startOnHost } from '../../support/targets';
import {
	dayOf,
	loadDump,
	RECEIVER_HOST,
	RELEASES,
	SALTS,
	shiftDates,
	SITE_HOST,
} from '../release';
import { answers, questions } from '../replies';
import { surfaceOf } from '../surface';
import { fillApp } from './app';
import { dumpOf } from './dump';
import { fillForum } from './forum';

/** Past the edit window and every "last 24 hours", so that the time of day changes no reply. */
const AGE_IN_DAYS = 2;

const version = /Version:\s*(\S+)/.exec(
	readFileSync( join( pluginDir( 'oforum' ), 'oforum.php' ), 'utf8' )
)![ 1 ];
const folder = join( RELEASES, version );
if ( existsSync( folder ) ) {
	throw new Error( `${ version } is recorded already, and must not change.` );
}

/** One entry a line, which keeps the file short and a difference readable. */
const asLines = ( entries: object ) =>
	`{\n${ Object.entries( entries )
		.map( ( entry ) =>
			entry.map( ( part ) => JSON.stringify( part ) ).join( ': ' )
		)
		.join( ',\n' ) }\n}\n`;

const mariadb = await startMariaDb();
const providers = await new Providers().start();
const receiver = await new Receiver().start();
const site = await startOnHost( {
	database: await mariadb.createDatabase(),
	constants: SALTS,
} );

try {
	providers.serve( site );
	// WordPress's own sample texts are not ours to keep.
	await site.php(
		`array_map( fn( $id ) => wp_delete_post( $id, true ), array( 1, 2, 3 ) );`
	);

	const held = {
		read_on: dayOf( Date.now() ),
		app: await fillApp( site, receiver.url ),
		forum: await fillForum( site ),
	};
	const database = shiftDates( await dumpOf( site ), -AGE_IN_DAYS );
	await loadDump( site, database );

	const files = {
		'database.sql': database,
		'held.json': `${ JSON.stringify( held, null, '\t' ) }\n`,
		'replies.json': asLines( await answers( site, questions( held ) ) ),
		'surface.json': asLines( await surfaceOf( site, held ) ),
	};
	for ( const [ name, text ] of Object.entries( files ) ) {
		write(
			join( folder, name ),
			text
				.replaceAll( new URL( site.url ).host, SITE_HOST )
				.replaceAll( new URL( receiver.url ).host, RECEIVER_HOST )
		);
	}
} finally {
	providers.stop();
	receiver.stop();
	await site.stop();
	await mariadb.stop();
}
