/** The site of `npm start` and `npm run wp`. */
import { basename, join } from 'node:path';
import { UserError } from '../shell/cli';
import { LOCAL, PLUGINS } from '../shell/paths';
import { ensure, NEEDS } from '../shell/system';
import { wordpressCore } from './core';
import { Site } from './site';
import { sqlite } from './sqlite';

/** Each WordPress has its own data, since an older one cannot open a newer one's database. */
async function localDir(): Promise< string > {
	return join( LOCAL, basename( await wordpressCore() ) );
}

export const localRoot = async (): Promise< string > =>
	join( await localDir(), 'wordpress' );

export function localPort(): number {
	const port = Number( process.env.PORT || 8888 );
	if ( ! Number.isInteger( port ) || port < 1 || port > 65535 ) {
		throw new UserError(
			`PORT must be a number from 1 to 65535, not "${ process.env.PORT }".`
		);
	}

	return port;
}

/** Adds extensions to the host's PHP, but never installs PHP itself. */
export async function ensureLocalPhp(): Promise< void > {
	if ( ! ( await NEEDS.php.isMet() ) ) {
		throw new UserError( `This machine has no ${ NEEDS.php.name }.` );
	}
	await ensure( NEEDS.sqlite, NEEDS.xml, NEEDS.mbstring, NEEDS.curl );
}

export async function localSite( port: number ): Promise< Site > {
	const dir = await localDir();
	const site = new Site( {
		dir,
		core: await wordpressCore(),
		database: sqlite( join( dir, 'database' ) ),
		port,
		plugins: PLUGINS,
	} );

	site.layOut();
	await site.install( { sample: true } );
	// On another port it is still the same site, and no copy.
	await site.php(
		PLUGINS.map(
			( slug ) => `delete_option( '${ slug }_live_site' );`
		).join( '' )
	);

	return site;
}
