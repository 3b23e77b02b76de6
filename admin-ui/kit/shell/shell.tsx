import { ThemeProvider } from '@wordpress/theme';
import { lazy, Suspense, useEffect, useMemo } from 'react';
import { Toasts } from '../parts/toast';
import { Loading } from '../states/states';
import { AddOnScreen } from './add-on-screen';
import { AllTabs } from './all-tabs';
import { BrandBar } from './brand-bar';
import { CrashGuard } from './crash-guard';
import { useUrlParam } from './location';
import { markInSubmenu } from './submenu';
import { TabBar } from './tab-bar';
import { groupedTabs } from './tabs';
import type { App, Tab } from './types';
import { useDarkMode } from './use-dark-mode';

const BACKGROUND = { light: '#f7f8fa', dark: '#17181b' };
const PAGE_TITLE = document.title;

const contentOf = ( tab: Tab ) =>
	'render' in tab ? () => <AddOnScreen tab={ tab } /> : lazy( tab.load );

export function Shell( { app }: { app: App } ) {
	const [ dark, toggleDark ] = useDarkMode( app );
	const [ wanted ] = useUrlParam( 'tab' );
	const [ wantedGroup ] = useUrlParam( 'group' );
	const groups = useMemo( () => groupedTabs( app ), [ app ] );
	const tabs = useMemo(
		() =>
			groups
				.flatMap( ( group ) => group.tabs )
				.map( ( tab ) => ( { ...tab, Content: contentOf( tab ) } ) ),
		[ groups ]
	);
	const tab =
		tabs.find( ( { id } ) => id === wanted ) ??
		tabs.find( ( { group } ) => group === wantedGroup ) ??
		tabs[ 0 ]!;
	const mode = dark ? 'dark' : 'light';

	useEffect( () => {
		document.title = `${ tab.label } ‹ ${ PAGE_TITLE }`;
		markInSubmenu( tab.group, groups[ 0 ]!.id );
	}, [ tab, groups ] );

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
				<div className="kit-nav">
					<TabBar groups={ groups } current={ tab.id } />
					<AllTabs groups={ groups } current={ tab.id } />
				</div>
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
