import { say, UserError } from '../shell/cli';
import { LAYERS, prepareAll } from '../test/layers';

/** With no arguments runs every layer; otherwise the named layer, which gets the remaining arguments. */
export default async function test( [
	name,
	...args
]: string[] ): Promise< void > {
	if ( name ) {
		const layer = LAYERS[ name ];
		if ( ! layer ) {
			throw new UserError(
				`There is no test layer "${ name }". The layers are: ${ Object.keys( LAYERS ).join( ', ' ) }.`
			);
		}
		return layer( args );
	}

	await prepareAll();
	const results: string[] = [];
	for ( const [ title, layer ] of Object.entries( LAYERS ) ) {
		say( `\n== ${ title }` );
		const started = Date.now();
		const outcome = await layer( [] ).then(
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
		results.push(
			`${ title.padEnd( 10 ) } ${ outcome.padEnd( 7 ) } ${ Math.round( ( Date.now() - started ) / 1000 ) } s`
		);
	}
	say( `\n${ results.join( '\n' ) }` );
}
