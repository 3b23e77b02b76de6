import { useEffect, useState } from 'react';

/** The value once typing has paused. */
export function useSettled< Value >( value: Value ): Value {
	const json = JSON.stringify( value );
	const [ settled, setSettled ] = useState( json );

	useEffect( () => {
		const timer = setTimeout( () => setSettled( json ), 300 );

		return () => clearTimeout( timer );
	}, [ json ] );

	return JSON.parse( settled );
}
