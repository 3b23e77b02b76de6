import { useEffect, useState } from 'react';
import { useSettled } from '../../../../admin-ui/kit/form/use-settled';

/** Suggestions for what is being typed. They are a help, so a failure only leaves them out. */
export function useLookup< Item >(
	typed: string,
	find: ( text: string ) => Promise< Item[] >
): Item[] {
	const text = useSettled( typed.trim() );
	const [ items, setItems ] = useState< Item[] >( [] );

	useEffect( () => {
		let isCurrent = true;
		( text ? find( text ) : Promise.resolve( [] ) ).then(
			( found ) => isCurrent && setItems( found ),
			() => {}
		);

		return () => void ( isCurrent = false );
	}, [ text, find ] );

	return items;
}
