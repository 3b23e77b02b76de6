import { join } from 'node:path';
import { buildPlugins } from '../build';
import { interrupted, say, UserError } from '../shell/cli';
import { LOCAL } from '../shell/paths';
import { freePort, type Server } from '../shell/processes';
import { ACCOUNTS, PASSWORD } from '../site/accounts';
import { wordpressCore, wordpressVersion } from '../site/core';
import { ensureLocalPhp, localPort, localSite } from '../site/local';
import { startWpEnv } from '../site/wp-env';

async function onHostPhp( port: number ): Promise< Server & { url: string } > {
	const site = await localSite( port );

	return { url: site.url, ...( await site.serve() ) };
}

async function inWpEnv(
	port: number,
	reason: string
): Promise< Server & { url: string } > {
	say( `${ reason }\nStarting in wp-env instead, which is slower.` );
	say(
		'WARNING: wp-env is reachable from the network, and signs every visitor in as admin. Use it only on a network that you trust.'
	);

	return startWpEnv( {
		dir: join( LOCAL, 'wp-env' ),
		core: await wordpressCore(),
		port,
		sample: true,
	} );
}

export default async function start(): Promise< void > {
	const wanted = localPort();
	const port = await freePort( wanted );
	if ( port !== wanted ) {
		throw new UserError(
			`Port ${ wanted } is in use, perhaps by another npm start. Stop that, or run: PORT=${ port } npm start`
		);
	}

	await buildPlugins();
	const noPhp = await ensureLocalPhp().then(
		() => undefined,
		( error: Error ) => error.message
	);
	const stopping = interrupted();
	const { url, stop } = noPhp
		? await inWpEnv( port, noPhp )
		: await onHostPhp( port );

	console.log( `
WordPress ${ wordpressVersion( await wordpressCore() ) } is running. Ctrl-C stops it; its data stays in .local/.

  Forum          ${ url }/forum/
  OForum admin   ${ url }/wp-admin/admin.php?page=oforum
  OMobile admin  ${ url }/wp-admin/admin.php?page=omobile
  OMobile API    ${ url }/wp-json/omobile/v1/

  Logins, each with the password "${ PASSWORD }":
${ Object.entries( ACCOUNTS )
	.map( ( [ login, { role } ] ) => `    ${ login.padEnd( 12 ) } ${ role }` )
	.join( '\n' ) }
` );

	// wp-env's server is not our child, so nothing else would keep this process alive.
	const keepAlive = setInterval( () => {}, 60_000 );
	await stopping;
	clearInterval( keepAlive );
	await stop();
	say( '\nStopped.' );
}
