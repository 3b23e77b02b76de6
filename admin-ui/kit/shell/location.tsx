import {
	useSyncExternalStore,
	type ComponentProps,
	type MouseEvent,
} from 'react';

function subscribe( onChange: () => void ): () => void {
	window.addEventListener( 'popstate', onChange );

	return () => window.removeEventListener( 'popstate', onChange );
}

function go( url: string ): void {
	window.history.pushState( null, '', url );
	window.dispatchEvent( new PopStateEvent( 'popstate' ) );
}

const currentParams = () => new URLSearchParams( window.location.search );

/** State that lives in the URL, so that reloading, going back and sharing a link all work. */
export function useUrlParam(
	name: string
): [ string | null, ( value: string | null ) => void ] {
	const value = useSyncExternalStore( subscribe, () =>
		currentParams().get( name )
	);
	const set = ( next: string | null ) => {
		const params = currentParams();
		if ( next === null ) {
			params.delete( name );
		} else {
			params.set( name, next );
		}
		go( `?${ params }` );
	};

	return [ value, set ];
}

/** A real link to a tab, followed without a page load. */
export function TabLink( {
	tab,
	params,
	children,
	onClick,
	...props
}: {
	tab: string;
	params?: Record< string, string >;
} & ComponentProps< 'a' > ) {
	const href = `?${ new URLSearchParams( { page: currentParams().get( 'page' ) ?? '', tab, ...params } ) }`;
	const follow = ( event: MouseEvent< HTMLAnchorElement > ) => {
		onClick?.( event );
		if (
			! event.metaKey &&
			! event.ctrlKey &&
			! event.shiftKey &&
			! event.altKey
		) {
			event.preventDefault();
			go( href );
		}
	};

	return (
		<a { ...props } href={ href } onClick={ follow }>
			{ children }
		</a>
	);
}
