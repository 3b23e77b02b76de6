import { useEffect, useState } from 'react';
import type { Api } from '#oforum';
import { call } from '../api';

export type Run = Api[ 'startImport' ][ 'output' ];

/** A step answers at once while another process has the import. */
const SHORTEST_STEP_MS = 1000;

/** Asks for one step after another, until the run is over or a request fails. */
export function useSteps( started: Run, onDone: () => unknown ) {
	const [ run, setRun ] = useState( started );
	const [ error, setError ] = useState< Error >();

	useEffect( () => {
		let isWanted = ! error;

		async function work() {
			while ( isWanted ) {
				const pause = new Promise( ( resolve ) =>
					setTimeout( resolve, SHORTEST_STEP_MS )
				);
				const { run: next } = await call( 'stepImport' );
				if ( next?.id === started.id && ! next.finished_at ) {
					setRun( next );
				} else {
					await onDone();
				}
				await pause;
			}
		}
		work().catch( ( failure ) => isWanted && setError( failure ) );

		return () => {
			isWanted = false;
		};
	}, [ started.id, onDone, error ] );

	return { run, error, retry: () => setError( undefined ) };
}
