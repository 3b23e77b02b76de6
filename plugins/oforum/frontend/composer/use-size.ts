import { useState, type CSSProperties } from 'react';
import { recall, remember } from '../page/storage';

/** In pixels. The stylesheet keeps the composer inside the window. */
export const MIN_HEIGHT = 260;

/** How large the writer has made the composer. A height is remembered; filling the screen is not. */
export function useSize() {
	const [ height, setHeight ] = useState( () =>
		recall< number >( 'composer-height' )
	);
	const [ fillsScreen, setFillsScreen ] = useState( false );

	return {
		fillsScreen,
		setFillsScreen,
		/** Null lets it grow with the text again. */
		resize( wanted: number | null ) {
			const next =
				wanted === null
					? null
					: Math.round(
							Math.min(
								window.innerHeight,
								Math.max( MIN_HEIGHT, wanted )
							)
						);
			setHeight( next );
			remember( 'composer-height', next );
		},
		height,
		className: [
			'of-composer',
			fillsScreen && 'of-composer--full',
			( height || fillsScreen ) && 'of-composer--sized',
		]
			.filter( Boolean )
			.join( ' ' ),
		style: {
			'--_height': height ? `${ height }px` : undefined,
		} as CSSProperties,
	};
}

export type Size = ReturnType< typeof useSize >;
