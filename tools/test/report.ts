import { say, UserError } from '../shell/cli';
import { LAYERS } from './layers';

/** Runs each layer with its arguments, also after one has failed, and ends with a line for each. */
export async function runAndReport(
	layers: [ title: string, args: string[] ][]
): Promise< void > {
	const results: string[] = [];

	for ( const [ title, args ] of layers ) {
		say( `\n== ${ title }` );
		const started = Date.now();
		const outcome = await LAYERS[ title ]!( args ).then(
			() => 'ok',
			( error: Error ) => {
				say(
					error instanceof UserError
						? error.message
						: String( error.stack )
				);
				process.exitCode = 1;
				return 'FAILED';
			}
		);
		const seconds = Math.round( ( Date.now() - started ) / 1000 );
		results.push(
			`${ title.padEnd( 10 ) } ${ outcome.padEnd( 7 ) } ${ seconds } s`
		);
	}
	say( `\n${ results.join( '\n' ) }` );
}
