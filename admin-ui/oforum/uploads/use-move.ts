import { useEffect, useState } from 'react';
import { change } from '../api';

/** Asks for one step of the move after another, which is quicker than leaving it to WP-Cron. */
export function useMove() {
	const [ isRunning, setIsRunning ] = useState( false );
	const [ hasEnded, setHasEnded ] = useState( false );
	const [ error, setError ] = useState< Error >();

	useEffect( () => {
		let isWanted = isRunning;

		async function work() {
			while ( isWanted ) {
				isWanted =
					( await change( 'moveUploads' ) ).is_moving && isWanted;
			}
			setHasEnded( true );
		}
		if ( isRunning ) {
			work()
				.catch( setError )
				.finally( () => setIsRunning( false ) );
		}

		return () => {
			isWanted = false;
		};
	}, [ isRunning ] );

	function start() {
		setError( undefined );
		setHasEnded( false );
		setIsRunning( true );
	}

	return { start, isRunning, hasEnded, error };
}
