import type { UseQueryResult } from '@tanstack/react-query';
import {
	DataViews,
	filterSortAndPaginate,
	type Action,
	type Field,
	type View,
} from '@wordpress/dataviews';
import { __ } from '@wordpress/i18n';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Page } from '../api/client';
import { Loaded } from '../states/states';
import { Stacking } from './stacking';

interface Props< Item > {
	/** The first is the row's title. */
	fields: Field< Item >[];
	actions?: Action< Item >[];
	getId: ( item: Item ) => string | number;
	/** Makes the title a button. */
	onOpen?: ( item: Item ) => void;
	/** Leave out for no search box. */
	searchLabel?: string;
	/** Shown instead of the table while there is nothing to list. */
	empty: ReactNode;
}

/** DataViews makes `getItemId` optional for items with an id, which TypeScript cannot settle for a generic item. */
const Views = DataViews as < Item >(
	props: Omit<
		Parameters< typeof DataViews< object > >[ 0 ],
		'data' | 'fields' | 'actions' | 'getItemId' | 'onClickItem'
	> &
		Pick< Props< Item >, 'fields' | 'actions' > & {
			data: Item[];
			getItemId: ( item: Item ) => string;
			onClickItem?: ( item: Item ) => void;
		}
) => ReactNode;

const FIRST_VIEW: View = {
	type: 'table',
	page: 1,
	perPage: 20,
	search: '',
	filters: [],
};

function Table< Item >( {
	page,
	view,
	onChangeView,
	fields,
	actions,
	getId,
	onOpen,
	searchLabel,
	empty,
}: Props< Item > & {
	page: Page< Item[] >;
	view: View;
	onChangeView: ( view: View ) => void;
} ) {
	const [ title, ...others ] = fields.map( ( { id } ) => id );
	// Once searched or filtered it stays a table, or clearing the search would take the box away mid-typing.
	const [ narrowed, setNarrowed ] = useState( false );
	const change = ( next: View ) => {
		setNarrowed( narrowed || !! next.search || !! next.filters?.length );
		onChangeView( next );
	};

	// Deleting a last page's only row leaves that page empty.
	const lastPage = Math.max( 1, page.pages );
	useEffect( () => {
		if ( ( view.page ?? 1 ) > lastPage ) {
			onChangeView( { ...view, page: lastPage } );
		}
	}, [ view, lastPage, onChangeView ] );

	if (
		! page.total &&
		! narrowed &&
		! view.search &&
		! view.filters?.length
	) {
		return <div className="kit-card">{ empty }</div>;
	}

	return (
		<Stacking className="kit-table">
			<Views< Item >
				data={ page.items }
				paginationInfo={ {
					totalItems: page.total,
					totalPages: page.pages,
				} }
				view={ { titleField: title, fields: others, ...view } }
				onChangeView={ change }
				fields={ fields }
				actions={ actions }
				getItemId={ ( item ) => String( getId( item ) ) }
				onClickItem={ onOpen }
				isItemClickable={ () => !! onOpen }
				search={ !! searchLabel }
				searchLabel={ searchLabel }
				defaultLayouts={ { table: {} } }
				empty={
					<p className="kit-muted">
						{ __( 'Nothing matches.', 'plugin-slug' ) }
					</p>
				}
			/>
		</Stacking>
	);
}

/** A list that arrives whole, and is searched, sorted and paged in the browser. */
export function DataTable< Item >( {
	query,
	...props
}: Props< Item > & { query: UseQueryResult< Item[] > } ) {
	const [ view, setView ] = useState( FIRST_VIEW );
	const { data, paginationInfo } = useMemo(
		() => filterSortAndPaginate( query.data ?? [], view, props.fields ),
		[ query.data, view, props.fields ]
	);
	const page = {
		items: data,
		total: paginationInfo.totalItems,
		pages: paginationInfo.totalPages,
	};

	return (
		<Loaded query={ query }>
			{ () => (
				<Table
					{ ...props }
					page={ page }
					view={ view }
					onChangeView={ setView }
				/>
			) }
		</Loaded>
	);
}

/** The state of a PagedTable, and the route input that follows from it. */
export function usePagedView(
	initial: Partial< Pick< View, 'filters' | 'sort' | 'perPage' > > = {}
) {
	const [ view, setView ] = useState< View >( { ...FIRST_VIEW, ...initial } );

	return {
		view,
		setView,
		paging: { page: view.page, per_page: view.perPage },
		search: view.search || undefined,
		/** The value of a field's filter, if one is set. */
		filter: < Value = string, >( field: string ): Value | undefined =>
			view.filters?.find( ( filter ) => filter.field === field )?.value,
	};
}

/** A list that the server searches, sorts and pages. */
export function PagedTable< Item >( {
	query,
	state,
	...props
}: Props< Item > & {
	query: UseQueryResult< Page< Item[] > >;
	state: ReturnType< typeof usePagedView >;
} ) {
	return (
		<Loaded query={ query }>
			{ ( page ) => (
				<Table
					{ ...props }
					page={ page }
					view={ state.view }
					onChangeView={ state.setView }
				/>
			) }
		</Loaded>
	);
}
