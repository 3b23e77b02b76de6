import { UserError } from '../shell/cli';
import { LAYERS, prepareAll } from '../test/layers';
import { runAndReport } from '../test/report';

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
	await runAndReport(
		Object.keys( LAYERS ).map( ( title ) => [ title, [] ] )
	);
}
