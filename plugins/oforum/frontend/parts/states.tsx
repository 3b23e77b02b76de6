import type { UseQueryResult } from '@tanstack/react-query';
import { __, sprintf } from '@wordpress/i18n';
import { useEffect, type ReactNode } from 'react';

export function Loaded< Data >( {
	query,
	children,
}: {
	query: UseQueryResult< Data >;
	children: ( data: Data ) => ReactNode;
} ) {
	if ( query.data === undefined && ! query.error ) {
		return <Empty>{ __( 'Loading…', 'oforum' ) }</Empty>;
	}

	return (
		<>
			{ query.error && <Problem>{ query.error.message }</Problem> }
			{ query.data !== undefined && children( query.data ) }
		</>
	);
}

export const Empty = ( { children }: { children: ReactNode } ) => (
	<p className="of-blank">{ children }</p>
);

export const Problem = ( { children }: { children?: ReactNode } ) =>
	children ? (
		<p className="of-error" role="alert">
			{ children }
		</p>
	) : null;

export function Pager( {
	page,
	pages,
	onChange,
}: {
	page: number;
	pages: number;
	onChange: ( page: number ) => void;
} ) {
	// Clearing a last page leaves it empty.
	useEffect( () => {
		if ( page > Math.max( 1, pages ) ) {
			onChange( Math.max( 1, pages ) );
		}
	}, [ page, pages, onChange ] );
	const step = ( to: number, label: string ) => (
		<button
			type="button"
			className="of-tool"
			disabled={ to < 1 || to > pages }
			onClick={ () => onChange( to ) }
		>
			{ label }
		</button>
	);

	return pages > 1 ? (
		<div className="of-paging">
			{ step( page - 1, __( 'Previous', 'oforum' ) ) }
			{ sprintf(
				/* translators: 1: a page number, 2: the number of pages. */
				__( 'Page %1$d of %2$d', 'oforum' ),
				page,
				pages
			) }
			{ step( page + 1, __( 'Next', 'oforum' ) ) }
		</div>
	) : null;
}
