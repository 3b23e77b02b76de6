import { ThemeProvider } from '@wordpress/theme';
import { lazy, Suspense, useEffect, useMemo } from 'react';
import { Toasts } from '../parts/toast';
import { Loading } from '../states/states';
import { BrandBar } from './brand-bar';
import { CrashGuard } from './crash-guard';
import { useUrlParam } from './location';
import { TabBar } from './tab-bar';
import type { App } from './types';
import { useDarkMode } from './use-dark-mode';

const BACKGROUND = { light: '#f7f8fa', dark: '#17181b' };
const PAGE_TITLE = document.title;

export function Shell( { app }: { app: App } ) {
	const [ dark, toggleDark ] = useDarkMode( app );
	const [ wanted ] = useUrlParam( 'tab' );
	const tabs = useMemo(
		() =>
			app.groups
				.flatMap( ( group ) => group.tabs )
				.map( ( tab ) => ( { ...tab, Content: lazy( tab.load ) } ) ),
		[ app ]
	);
	const tab = tabs.find( ( { id } ) => id === wanted ) ?? tabs[ 0 ]!;
	const mode = dark ? 'dark' : 'light';

	useEffect( () => {
		document.title = `${ tab.label } ‹ ${ PAGE_TITLE }`;
	}, [ tab ] );

	return (
		<ThemeProvider
			isRoot
			color={ {
				primary: app.accent[ mode ],
				background: BACKGROUND[ mode ],
			} }
			cornerRadius="moderate"
		>
			<div className="kit-header">
				<BrandBar app={ app } dark={ dark } onToggle={ toggleDark } />
				<TabBar groups={ app.groups } current={ tab.id } />
			</div>
			<div className="kit-main">
				<CrashGuard key={ tab.id }>
					<Suspense fallback={ <Loading /> }>
						<tab.Content />
					</Suspense>
				</CrashGuard>
			</div>
			<Toasts />
		</ThemeProvider>
	);
}
