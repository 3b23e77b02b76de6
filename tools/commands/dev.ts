import { watch } from 'node:fs';
import { join } from 'node:path';
import { interrupted, say } from '../shell/cli';
import { ROOT } from '../shell/paths';
import { capture } from '../shell/processes';

const WATCHED = [ 'admin-ui', 'plugins', 'tools/compiler' ];
const NOT_SOURCE =
	/^(omobile|oforum)[\\/](build|generated|languages|tests)([\\/]|$)/;

export default async function dev(): Promise< void > {
	let builds = Promise.resolve();
	let timer: NodeJS.Timeout | undefined;

	const rebuild = () => {
		builds = builds.then( async () => {
			// A new process each time, because Node never reloads a contract that it has imported.
			const { code } = await capture(
				process.execPath,
				[ 'tools/run.js', 'build' ],
				{ stdio: 'inherit' }
			);
			say(
				code === 0
					? 'Built. Waiting for changes.'
					: 'The build failed. Waiting for changes.'
			);
		} );
	};
	const watchers = WATCHED.map( ( folder ) =>
		watch( join( ROOT, folder ), { recursive: true }, ( _, path ) => {
			if ( ! ( folder === 'plugins' && NOT_SOURCE.test( path ?? '' ) ) ) {
				clearTimeout( timer );
				timer = setTimeout( rebuild, 150 );
			}
		} )
	);

	rebuild();
	await interrupted();
	clearTimeout( timer );
	watchers.forEach( ( watcher ) => watcher.close() );
}
