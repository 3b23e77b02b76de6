import type { ComponentProps } from 'react';

function labelCells( box: HTMLElement ): void {
	for ( const table of box.querySelectorAll( 'table' ) ) {
		const headings = [ ...( table.tHead?.rows[ 0 ]?.cells ?? [] ) ];

		for ( const cell of table.querySelectorAll( 'td' ) ) {
			const heading = headings[ cell.cellIndex ]?.textContent ?? '';
			// DataViews puts an arrow after the heading that it sorts by.
			cell.dataset.label = heading.replace( /[↑↓]/g, '' );
		}
	}
}

/** DataViews draws its own cells, so they are labelled after each change to them. */
function keepLabelled( box: HTMLDivElement ): () => void {
	const observer = new MutationObserver( () => labelCells( box ) );
	observer.observe( box, {
		childList: true,
		characterData: true,
		subtree: true,
	} );
	labelCells( box );

	return () => observer.disconnect();
}

/** Holds a table that is too wide for a phone. There, each row becomes a list of its cells, each with its column's heading. */
export function Stacking( {
	className = '',
	...props
}: ComponentProps< 'div' > ) {
	return (
		<div
			{ ...props }
			className={ `kit-stacking ${ className }` }
			ref={ keepLabelled }
		/>
	);
}
