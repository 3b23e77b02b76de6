/** Serves a site with another PHP than the host's, compiled to WebAssembly. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { createNodeFsMountHandler, loadNodeRuntime } from '@php-wasm/node';
import {
	PHP,
	PHPRequestHandler,
	setPhpIniEntries,
	type HTTPMethod,
	type SupportedPHPVersion,
} from '@php-wasm/universal';
import { ROOT } from '../shell/paths';
import type { Server } from '../shell/processes';
import type { Site } from './site';

/** It sees the site and the plugins at the host's own paths. */
export async function wasmPhp(
	version: SupportedPHPVersion,
	siteDir: string
): Promise< PHP > {
	const php = new PHP(
		await loadNodeRuntime( version, {
			emscriptenOptions: { processId: 1 },
		} )
	);
	for ( const folder of [ siteDir, join( ROOT, 'plugins' ) ] ) {
		php.mkdir( folder );
		await php.mount( folder, createNodeFsMountHandler( folder ) );
	}

	return php;
}

/** One request at a time, on loopback. The site must be on SQLite. `prepend` is a file that runs before WordPress. */
export async function serveWithWasm(
	site: Site,
	version: SupportedPHPVersion,
	prepend: string
): Promise< Server > {
	const php = await wasmPhp( version, site.options.dir );
	await setPhpIniEntries( php, { auto_prepend_file: prepend } );
	const handler = new PHPRequestHandler( {
		php,
		documentRoot: site.root,
		absoluteUrl: site.url,
		// Or else all visitors would share one set of cookies.
		cookieStore: false,
		getFileNotFoundAction: () => ( {
			type: 'internal-redirect',
			uri: '/index.php',
		} ),
	} );

	const server = createServer( async ( request, response ) => {
		const reply = await handler.request( {
			url: request.url!,
			method: request.method as HTTPMethod,
			headers: request.headers as Record< string, string >,
			body: await buffer( request ),
		} );
		response
			.writeHead( reply.httpStatusCode, reply.headers )
			.end( reply.bytes );
	} );
	await once( server.listen( site.options.port, '127.0.0.1' ), 'listening' );

	return {
		async stop() {
			server.close();
			server.closeAllConnections();
			await handler[ Symbol.asyncDispose ]();
		},
	};
}
