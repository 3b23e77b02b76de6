import { useLayoutEffect, useState } from 'react';
import type { App } from './types';

function startsDark( storageKey: string ): boolean {
	try {
		const chosen = window.localStorage.getItem( storageKey );
		if ( chosen ) {
			return chosen === 'dark';
		}
	} catch {
		// A browser may refuse storage; the system's choice then holds.
	}

	return window.matchMedia( '(prefers-color-scheme: dark)' ).matches;
}

export function useDarkMode( { rootId, theme }: App ): [ boolean, () => void ] {
	const [ dark, setDark ] = useState( () => startsDark( theme.storageKey ) );

	useLayoutEffect( () => {
		( theme.on === 'body'
			? document.body
			: document.getElementById( rootId )
		)?.classList.toggle( theme.darkClass, dark );
		// Dialogs and menus render outside the app's root.
		document.body.dataset.kitTheme = dark ? 'dark' : 'light';
	}, [ dark, rootId, theme ] );

	const toggle = () => {
		setDark( ! dark );
		try {
			window.localStorage.setItem(
				theme.storageKey,
				dark ? 'light' : 'dark'
			);
		} catch {
			// The choice then lasts until the page is left.
		}
	};

	return [ dark, toggle ];
}
