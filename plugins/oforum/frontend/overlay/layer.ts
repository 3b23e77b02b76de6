import type { ReactNode } from 'react';
import type { Root } from 'react-dom/client';
import { reactRoot } from '../page/react-root';
import './overlay.css';

/** A React root at the end of the body, where no theme's overflow or transform can clip it. */
export function layer(): ( content: ReactNode ) => void {
	let root: Root | undefined;

	return ( content ) => {
		root ??= reactRoot(
			document.body.appendChild(
				Object.assign( document.createElement( 'div' ), {
					className: 'of-root of-layer',
				} )
			)
		);
		root.render( content );
	};
}
