import { useEffect, useRef, useState } from 'react';
import { Screen } from '../parts/screen';
import { ErrorState } from '../states/states';
import type { AddOnTab } from './types';

/** Gives an add-on an empty element to fill, and shows its failure in that element's place. */
export function AddOnScreen( { tab }: { tab: AddOnTab } ) {
	const place = useRef< HTMLDivElement >( null );
	const [ error, setError ] = useState< Error >();

	useEffect( () => {
		if ( error ) {
			return;
		}
		const element = document.createElement( 'div' );
		place.current!.append( element );
		const rendered = Promise.resolve( element )
			.then( tab.render )
			.catch( ( thrown ) =>
				setError( new Error( thrown?.message ?? String( thrown ) ) )
			);

		return () => {
			element.remove();
			rendered.then(
				( leave ) => typeof leave === 'function' && leave()
			);
		};
	}, [ tab, error ] );

	return (
		<Screen title={ tab.label }>
			{ error && (
				<ErrorState
					error={ error }
					onRetry={ () => setError( undefined ) }
				/>
			) }
			<div ref={ place } />
		</Screen>
	);
}
